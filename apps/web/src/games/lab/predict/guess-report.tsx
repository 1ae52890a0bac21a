import type { PredictionStatus } from '@puckroom/game/view';
import type { Standing } from '@puckroom/protocol';

interface GuessReportProps {
  prediction: PredictionStatus;
  slot: number;
  standings: readonly Standing[] | undefined;
}

/** Tells a student what to do now, and how they did. */
export default function GuessReport({ prediction, slot, standings }: GuessReportProps) {
  const total = standings?.find((standing) => standing.slot === slot)?.points;
  return (
    <p role="status" className="text-center font-bold">
      {wordsFor(prediction, slot)}{' '}
      {total && <span className="whitespace-nowrap text-sun">Your total: {total}</span>}
    </p>
  );
}

function wordsFor({ phase, guessed, guesses }: PredictionStatus, slot: number): string {
  switch (phase) {
    case 'guessing':
      return guessed.includes(slot)
        ? 'Your guess is in. You can still move it.'
        : 'Tap or click the spot, or use the arrow keys.';
    case 'shown':
      return 'Here is what the class thinks.';
    case 'running':
      return 'Watch the ringed puck.';
    case 'scored': {
      const own = guesses.find((guess) => guess.slot === slot);
      if (own?.miss === undefined) return 'You made no guess this time.';
      const praise = own.miss === guesses[0]?.miss ? 'Closest! ' : '';
      return `${praise}You were ${own.miss.toFixed(2)} m away, for ${own.points} points.`;
    }
  }
}
