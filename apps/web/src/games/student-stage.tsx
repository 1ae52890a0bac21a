'use client';

import type { StudentSession } from '@puckroom/net';
import { useStore } from 'zustand';
import { GameFrame } from './game-frame';
import { studentStageOf } from './student-game';

/** Fills its parent. */
export function StudentStage({ session }: { session: StudentSession }) {
  const stage = studentStageOf(session);
  const game = useStore(session.room, ({ scene }) => scene?.game);
  return (
    <GameFrame stage={stage} game={game}>
      {({ StudentScreen }, canvas) =>
        StudentScreen && (
          <StudentScreen session={session} stage={stage}>
            {canvas}
          </StudentScreen>
        )
      }
    </GameFrame>
  );
}
