'use client';

import type { HostSession } from '@puckroom/net';
import { useStore } from 'zustand';
import { GameFrame } from './game-frame';
import { hostGameOf } from './host-game';

/** Fills its parent. The game runs for as long as the session, whether or not this is shown. */
export function HostStage({ session }: { session: HostSession }) {
  const game = hostGameOf(session);
  const fault = useStore(game.state, (state) => state.fault);
  const id = useStore(game.state, ({ view }) => view?.game);
  return (
    <div className="relative size-full">
      <GameFrame stage={game.stage} game={id}>
        {({ HostScreen }, canvas) =>
          HostScreen && (
            <HostScreen session={session} game={game}>
              {canvas}
            </HostScreen>
          )
        }
      </GameFrame>
      {fault && (
        <p
          role="alert"
          className="absolute inset-x-0 top-3 mx-auto w-fit max-w-[90%] rounded-xl bg-sun px-4 py-2 font-bold text-night"
        >
          {fault}
        </p>
      )}
    </div>
  );
}
