import { PREDICTION_SECONDS } from '@puckroom/game/view';
import type { BodyView } from '@puckroom/protocol';
import clsx from 'clsx';
import { Button } from '@/ui/button';
import { CONTROL_CLASS } from '@/ui/field';

interface AskBarProps {
  pucks: readonly BodyView[];
  puck: string;
  onChoose: (puck: string) => void;
  onAsk: (seconds: number) => void;
  onCancel: () => void;
}

/** The teacher's question, before the class is asked it. */
export function AskBar({ pucks, puck, onChoose, onAsk, onCancel }: AskBarProps) {
  return (
    <form
      className="flex flex-wrap items-center justify-center gap-x-3 gap-y-1.5 font-bold"
      onSubmit={(event) => {
        event.preventDefault();
        onAsk(Number(new FormData(event.currentTarget).get('seconds')));
      }}
    >
      <label className="flex flex-wrap items-center justify-center gap-x-2">
        Click a puck, or choose
        <select
          autoFocus
          value={puck}
          className={clsx(CONTROL_CLASS, 'w-40!')}
          onChange={({ target }) => onChoose(target.value)}
        >
          {pucks.map(({ id }) => (
            <option key={id}>{id}</option>
          ))}
        </select>
      </label>
      <label className="flex items-center gap-2 whitespace-nowrap">
        Seconds to run
        <input
          required
          name="seconds"
          type="number"
          step={0.1}
          defaultValue={2}
          {...PREDICTION_SECONDS}
          className={clsx(CONTROL_CLASS, 'w-22!')}
        />
      </label>
      <Button type="submit" variant="primary">
        Ask the class
      </Button>
      <Button variant="quiet" onClick={onCancel}>
        Cancel
      </Button>
    </form>
  );
}
