import { labStatusOf } from '@puckroom/game/view';
import type { GameStatus } from '@puckroom/protocol';
import clsx from 'clsx';
import { lazy, Suspense, type ReactNode } from 'react';
import type { Stage } from '@/stage/stage';

const Graphs = lazy(() => import('./graphs/graphs'));

const STACKED =
  "grid-cols-1 grid-rows-[auto_1fr_auto] [grid-template-areas:'question'_'stage'_'bar']";
const SIDE_BY_SIDE =
  'sideways:@xl:grid-cols-[1fr_17rem] sideways:@xl:grid-rows-[1fr_auto] ' +
  "sideways:@xl:[grid-template-areas:'stage_question'_'stage_bar']";

interface LabLayoutProps {
  stage: Stage;
  status: GameStatus | null;
  /** The canvas, and whatever lies over it. */
  children: ReactNode;
  bar: ReactNode;
  /** It then fits beside the stage, with the question, where there is little height. */
  hasSmallBar?: boolean;
}

/** From the top: the question, the stage, the graphs and a bar of controls. */
export function LabLayout({ stage, status, children, bar, hasSmallBar }: LabLayoutProps) {
  const lab = labStatusOf(status);
  const question = lab?.prediction
    ? `Where will the centre of the ringed puck be after ${lab.prediction.seconds} s?`
    : status?.prompt;

  return (
    <div className="@container size-full overflow-y-auto">
      <div className={clsx('grid min-h-full', STACKED, hasSmallBar && SIDE_BY_SIDE)}>
        <div
          aria-live="polite"
          className="flex min-h-11 items-center justify-center px-4 py-1.5 [grid-area:question]"
        >
          <p
            dir="auto"
            data-testid="question"
            className="text-center text-[clamp(0.875rem,min(1.75cqw,3.2dvh),2rem)] leading-snug wrap-anywhere"
          >
            <strong className="mr-2 font-black text-sun">
              {lab?.prediction ? 'Predict' : lab && status?.title}
            </strong>{' '}
            <span className="font-bold">{lab && question}</span>
          </p>
        </div>
        <div className="flex min-w-0 flex-col [grid-area:stage]">
          <div className="relative min-h-36 flex-1">
            <div className="absolute inset-0">{children}</div>
            {typeof lab?.collisions === 'number' && <Counter collisions={lab.collisions} />}
          </div>
          {lab?.graphs && (
            <Suspense>
              <Graphs stage={stage} title={status?.title ?? ''} />
            </Suspense>
          )}
        </div>
        <div className="flex min-h-14 flex-wrap items-center justify-center gap-x-3 gap-y-1.5 border-t border-line bg-card px-2 py-1.5 [grid-area:bar]">
          {bar}
        </div>
      </div>
    </div>
  );
}

function Counter({ collisions }: { collisions: number }) {
  return (
    <p className="pointer-events-none absolute inset-x-0 top-[4%] mx-auto w-fit rounded-2xl bg-night/70 px-5 py-1 text-center font-bold text-muted">
      <span
        data-testid="collisions"
        className="block text-[clamp(2rem,6cqw,7rem)] leading-none font-black text-ink tabular-nums"
      >
        {collisions}
      </span>
      {collisions === 1 ? 'collision' : 'collisions'}
    </p>
  );
}
