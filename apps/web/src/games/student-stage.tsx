'use client';

import type { StudentSession } from '@puckroom/net';
import { useStore } from 'zustand';
import { VideoView } from '@/video/video-view';
import { GameFrame } from './game-frame';
import { studentStageOf } from './student-game';
import { useViewChoice } from './view-choice';

/** Fills its parent. */
export function StudentStage({ session }: { session: StudentSession }) {
  const stage = studentStageOf(session);
  const game = useStore(session.room, ({ scene }) => scene?.game);
  const video = useViewChoice(({ view }) => view === 'video');
  return (
    <GameFrame
      stage={stage}
      game={game}
      overlay={video && <VideoView link={session.link} stage={stage} />}
    >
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
