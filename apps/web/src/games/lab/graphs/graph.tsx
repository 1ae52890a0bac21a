import type { Measures } from '@puckroom/game/view';
import { useEffect, useRef } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { THEME } from '@/stage/paint/theme';
import { formatQuantity } from '@/stage/quantities';

export const WINDOW_SECONDS = 15;

export interface GraphSpec {
  title: string;
  unit: string;
  lines: { label: string; colour: string; dash?: number[]; read: (sample: Measures) => number }[];
}

/** Always takes in zero, or a conserved quantity's rounding errors would fill the graph. */
function valueRange(_plot: UPlot, min: number | null, max: number | null): UPlot.Range.MinMax {
  const [low, high] = [Math.min(0, min ?? 0), Math.max(0, max ?? 0)];
  return high - low < 1e-3 ? [-1, 1] : UPlot.rangeNum(low, high, 0.1, true);
}

/** Not from the `max` that uPlot offers, which it pads while there is only one sample. */
function timeRange({ data: [times] }: UPlot): UPlot.Range.MinMax {
  const end = Math.max(WINDOW_SECONDS, times[times.length - 1] ?? 0);
  return [end - WINDOW_SECONDS, end];
}

function createPlot(box: HTMLElement, { lines }: GraphSpec): UPlot {
  const axis = (unit: string): UPlot.Axis => ({
    stroke: THEME.spring,
    font: `700 12px ${getComputedStyle(box).fontFamily}`,
    grid: { stroke: 'rgb(150 180 255 / 12%)', width: 1 },
    ticks: { show: false },
    values: (_plot, ticks) => ticks.map((tick) => formatQuantity(tick, unit, 6)),
  });
  const series = lines.map(({ colour, dash }) => ({
    stroke: colour,
    dash,
    width: 2,
    points: { show: false },
  }));
  const options: UPlot.Options = {
    width: box.clientWidth,
    height: box.clientHeight,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: timeRange }, y: { range: valueRange } },
    axes: [
      { ...axis('s'), size: 22 },
      { ...axis(''), size: 48, space: 22 },
    ],
    series: [{}, ...series],
  };
  return new UPlot(options, [[], ...lines.map(() => [])], box);
}

/** Lines against time, under a key that gives each one's value now. */
export function Graph({ spec, samples }: { spec: GraphSpec; samples: readonly Measures[] }) {
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<UPlot>(null);

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const created = createPlot(element, spec);
    plot.current = created;
    const resizes = new ResizeObserver(() =>
      created.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    resizes.observe(element);
    return () => {
      resizes.disconnect();
      created.destroy();
    };
  }, [spec]);

  useEffect(() => {
    const times = samples.map(({ seconds }) => seconds);
    plot.current?.setData([times, ...spec.lines.map(({ read }) => samples.map(read))]);
  }, [spec, samples]);

  const now = samples.at(-1);
  return (
    <figure aria-label={spec.title} className="min-w-0">
      <figcaption className="flex gap-2 pl-2 text-xs leading-tight font-bold @4xl:text-sm">
        <span className="w-20 shrink-0 font-black">
          {spec.title} <span className="block text-muted">({spec.unit})</span>
        </span>
        {spec.lines.map(({ label, colour, dash, read }) => (
          <span
            key={label}
            className="max-w-20 min-w-0 flex-1 truncate border-l-3 pl-1.5"
            style={{ color: colour, borderLeftStyle: dash ? 'dotted' : 'solid' }}
          >
            {label}{' '}
            <span className="block tabular-nums">{now ? formatQuantity(read(now), '') : '…'}</span>
          </span>
        ))}
      </figcaption>
      <div ref={box} aria-hidden className="h-[clamp(4.5rem,14dvh,12rem)] overflow-hidden" />
    </figure>
  );
}
