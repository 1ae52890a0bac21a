'use client';

import type { HostSession } from '@puckroom/net';
import { useStore } from 'zustand';
import { StageCanvas } from '../stage/stage-canvas';
import { hostGameOf } from './host-game';

/** Fills its parent. The game runs for as long as the session, whether or not this is shown. */
export function HostStage({ session }: { session: HostSession }) {
  const game = hostGameOf(session);
  const fault = useStore(game.state, (state) => state.fault);
  return (
    <div className="relative size-full">
      <StageCanvas stage={game.stage} />
      {fault && (
        <p
          role="alert"
          className="bg-sun text-night absolute inset-x-0 top-3 mx-auto w-fit max-w-[90%] rounded-xl px-4 py-2 font-bold"
        >
          {fault}
        </p>
      )}
    </div>
  );
}
