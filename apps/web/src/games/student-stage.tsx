'use client';

import type { StudentSession } from '@puckroom/net';
import { StageCanvas } from '../stage/stage-canvas';
import { studentStageOf } from './student-game';

/** Fills its parent. */
export function StudentStage({ session }: { session: StudentSession }) {
  return <StageCanvas stage={studentStageOf(session)} />;
}
