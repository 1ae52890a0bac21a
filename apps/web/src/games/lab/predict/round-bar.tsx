import { practiceName, type LabStatus, type PredictionStatus } from '@puckroom/game/view';
import type { Member, Standing } from '@puckroom/protocol';
import { Eye, Play } from 'lucide-react';
import { useState } from 'react';
import { SlotIcon } from '@/stage/slot-icon';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { ShowOptions } from '../host/options';
import type { LabRemote } from '../host/remote';

/** The projector names the best few, and never the worst. */
const PLACES_SHOWN = 3;

interface RoundBarProps {
  remote: LabRemote;
  lab: LabStatus;
  prediction: PredictionStatus;
  standings: readonly Standing[];
  students: readonly Member[];
  /** The slots of those who can guess just now. */
  guessers: readonly number[];
  onAskAgain: () => void;
}

/** The teacher's controls from the class's guesses to their scores. */
export function RoundBar(props: RoundBarProps) {
  const { remote, lab, prediction, students, guessers, onAskAgain } = props;
  const { phase, guessed } = prediction;
  const present = students.filter(({ slot }) => guessers.includes(slot) || guessed.includes(slot));
  // One button throughout, so that the keyboard's focus stays on it.
  const next = {
    guessing: {
      icon: Eye,
      children: 'Show guesses',
      onClick: () => remote.send({ type: 'show-guesses' }),
    },
    shown: { icon: Play, children: 'Run', onClick: () => remote.send({ type: 'run-prediction' }) },
    running: { children: 'Running…', 'aria-disabled': true },
    scored: { children: 'Ask another', onClick: onAskAgain },
  }[phase];

  return (
    <>
      {phase === 'scored' ? (
        <Scores {...props} />
      ) : (
        <p role="status" className="px-2 text-xl font-black">
          {guessed.length} of {present.length + lab.practicePlayers} have guessed
        </p>
      )}
      <ShowOptions remote={remote} lab={lab} />
      <Button autoFocus variant="primary" {...next} />
      <Button variant="quiet" onClick={() => remote.send({ type: 'end-prediction' })}>
        {phase === 'scored' ? 'Done' : 'Cancel'}
      </Button>
    </>
  );
}

function Scores({ remote, prediction, standings, students }: RoundBarProps) {
  const [clearing, setClearing] = useState(false);
  const closest = prediction.guesses.map(({ slot, miss = 0, points = 0 }) => ({
    slot,
    figure: `${miss.toFixed(2)} m, +${points}`,
  }));
  const totals = standings.map(({ slot, points }) => ({ slot, figure: String(points) }));
  return (
    <>
      <div className="flex basis-full flex-wrap justify-center gap-x-12 gap-y-2 py-1 text-lg">
        <Places title="Closest" rows={closest} students={students} />
        <Places title="Total points" rows={totals} students={students} />
      </div>
      <Button variant="quiet" disabled={totals.length === 0} onClick={() => setClearing(true)}>
        Clear totals
      </Button>
      {clearing && (
        <FormDialog
          title="Clear everyone’s totals?"
          description="The rounds so far stay in the lesson report."
          submit="Clear totals"
          danger
          onSubmit={() => remote.command({ type: 'clear-scores' })}
          onClose={() => setClearing(false)}
        />
      )}
    </>
  );
}

interface PlacesProps {
  title: string;
  rows: { slot: number; figure: string }[];
  students: readonly Member[];
}

function Places({ title, rows, students }: PlacesProps) {
  return (
    <section className="w-76 max-w-full">
      <h2 className="text-sm font-black text-sun">{title}</h2>
      {rows.length === 0 && <p className="text-muted">No one yet</p>}
      <ol aria-label={title}>
        {rows.slice(0, PLACES_SHOWN).map(({ slot, figure }) => (
          <li key={slot} className="flex items-center gap-2 font-bold">
            <SlotIcon slot={slot} />
            <bdi className="min-w-0 flex-1 truncate">
              {students.find((student) => student.slot === slot)?.name ?? practiceName(slot)}
            </bdi>
            <span className="tabular-nums">{figure}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
