import { labStatusOf, mayTouch } from '@puckroom/game/view';
import { lazy, Suspense } from 'react';
import { useStore } from 'zustand';
import type { StudentScreenProps } from '../front';
import { CloseUp } from './close-up';
import { LabLayout } from './lab-layout';
import { ToolPicker } from './tool-picker';

const GuessPad = lazy(() => import('./predict/guess-pad'));
const GuessReport = lazy(() => import('./predict/guess-report'));

export function StudentScreen({ session, stage, children }: StudentScreenProps) {
  const status = useStore(session.room, (state) => state.status);
  const you = useStore(session.room, (state) => state.you);
  const lab = labStatusOf(status);
  const prediction = lab?.prediction;

  function bar() {
    if (!lab) return null;
    if (prediction) {
      return <GuessReport {...{ prediction }} slot={you.slot} standings={status?.standings} />;
    }
    if (!mayTouch(lab.touch, { seatId: you.id, team: you.team, isHost: false })) {
      return <p className="font-bold text-muted">Watch for now. It is not your turn to touch.</p>;
    }
    return (
      <>
        {lab.paused && <p className="font-bold text-sun">Paused</p>}
        <div className="w-72 max-w-full">
          <ToolPicker stage={stage} hideLabel />
        </div>
      </>
    );
  }

  return (
    <LabLayout hasSmallBar stage={stage} status={status} bar={<Suspense>{bar()}</Suspense>}>
      <CloseUp>
        {children}
        {prediction?.phase === 'guessing' && !you.spectator && !you.frozen && (
          <Suspense>
            <GuessPad key={prediction.round} session={session} round={prediction.round} />
          </Suspense>
        )}
      </CloseUp>
    </LabLayout>
  );
}
