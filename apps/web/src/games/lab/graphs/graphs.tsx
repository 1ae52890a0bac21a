import type { Measures } from '@puckroom/game/view';
import { ChevronDown, ChevronUp, Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { THEME } from '@/stage/paint/theme';
import type { Stage } from '@/stage/stage';
import { IconButton } from '@/ui/button';
import { downloadCsv } from '@/ui/csv';
import { Graph, WINDOW_SECONDS, type GraphSpec } from './graph';
import { Recording, totalEnergy } from './recording';

const REDRAW_MS = 100;
const DASHED = [6, 6];

const ENERGY: GraphSpec = {
  title: 'Energy',
  unit: 'J',
  lines: [
    { label: 'Kinetic', colour: '#8dffb0', read: (m) => m.kineticEnergy },
    { label: 'Spring', colour: '#ffc940', read: (m) => m.springEnergy },
    { label: 'Gravity', colour: '#54c7fc', read: (m) => m.gravityEnergy },
    { label: 'Total', colour: THEME.chalk, dash: DASHED, read: totalEnergy },
  ],
};

const MOMENTUM: GraphSpec = {
  title: 'Momentum',
  unit: 'kg·m/s',
  lines: [
    { label: 'Right', colour: '#ff9fdc', read: (m) => m.momentumX },
    { label: 'Up', colour: '#b39bff', dash: DASHED, read: (m) => m.momentumY },
  ],
};

/** The totals of all the pucks, recorded for as long as this is shown, folded or not. */
export default function Graphs({ stage, title }: { stage: Stage; title: string }) {
  const [recording] = useState(() => new Recording());
  const [samples, setSamples] = useState<Measures[]>([]);
  const [open, setOpen] = useState(true);

  useEffect(
    () => stage.onPicture(({ measures }) => measures && recording.add(measures)),
    [stage, recording],
  );

  useEffect(() => {
    if (!open) return;
    const timer = setInterval(() => setSamples(recording.latest(WINDOW_SECONDS)), REDRAW_MS);
    return () => clearInterval(timer);
  }, [open, recording]);

  return (
    <section aria-label="Graphs" className="flex items-center border-t border-line p-1">
      {open ? (
        <div className="grid min-w-0 flex-1 gap-1 pt-1 @xl:grid-cols-2">
          <Graph spec={ENERGY} samples={samples} />
          <Graph spec={MOMENTUM} samples={samples} />
        </div>
      ) : (
        <p className="flex-1 pl-2 font-bold text-muted">Graphs</p>
      )}
      <div className={open ? 'grid self-start' : 'flex'}>
        <IconButton
          size="sm"
          icon={open ? ChevronDown : ChevronUp}
          label={open ? 'Fold the graphs away' : 'Unfold the graphs'}
          onClick={() => setOpen(!open)}
        />
        <IconButton
          size="sm"
          icon={Download}
          label="Download as CSV"
          onClick={() => downloadCsv(title, recording.toRows())}
        />
      </div>
    </section>
  );
}
