'use client';

import type { StudentSession } from '@puckroom/net';
import { useStore } from 'zustand';
import { PresentedScreen, PresentedStage } from '@/present/presentation';
import { usePresented } from '@/present/use-presented';
import { useLater } from '@/ui/use-later';
import { GameFrame } from './game-frame';
import { studentStageOf } from './student-game';
import { useViewChoice } from './view-choice';

const loadVideo = () => import('@/video/video-view');

/** Fills its parent, which must be positioned. */
export function StudentStage({ session }: { session: StudentSession }) {
  const stage = studentStageOf(session);
  const game = useStore(session.room, ({ scene }) => scene?.game);
  const wantsVideo = useViewChoice(({ view }) => view === 'video');
  const video = useLater(loadVideo, wantsVideo);
  const presented = usePresented(session.tree);

  const overlay = (
    <>
      {wantsVideo && video && <video.VideoView link={session.link} stage={stage} />}
      {presented?.isStage && <PresentedStage {...presented} stage={stage} />}
    </>
  );

  return (
    <>
      <GameFrame stage={stage} game={game} overlay={overlay}>
        {({ StudentScreen }, canvas) =>
          StudentScreen && (
            <StudentScreen session={session} stage={stage}>
              {canvas}
            </StudentScreen>
          )
        }
      </GameFrame>
      {presented && !presented.isStage && <PresentedScreen {...presented} />}
    </>
  );
}
