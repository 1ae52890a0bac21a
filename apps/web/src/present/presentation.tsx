import type { StudentTree } from '@puckroom/net';
import { MonitorPlay } from 'lucide-react';
import { useCallback, useEffect } from 'react';
import { useStore } from 'zustand';
import type { Stage } from '@/stage/stage';
import { Badge } from '@/ui/badge';
import { Notice } from '@/ui/notice';
import { whyNoCodecs } from './picture';
import { canShowPresentations, type Presented } from './use-presented';

/** The teacher's screen, over the whole game. */
export function PresentedScreen({ canvas }: Presented) {
  return (
    <div className="absolute inset-0 z-10 flex flex-col items-center gap-1 bg-night pb-1">
      <Picture canvas={canvas} />
      <Caption />
    </div>
  );
}

/** The teacher's stage, over the student's own. Their controls stay, and a press goes through. */
export function PresentedStage({ canvas, stage }: Presented & { stage: Stage }) {
  useEffect(() => stage.keepWhole(), [stage]);
  return (
    <div className="pointer-events-none absolute inset-0 flex flex-col items-center bg-night">
      <Picture canvas={canvas} />
      <div className="absolute bottom-1 flex rounded-full bg-night">
        <Caption />
      </div>
    </div>
  );
}

/** Says why a presentation does not show, on a page that cannot decode one. */
export function MissedPresentation({ tree }: { tree: StudentTree }) {
  const presenting = useStore(tree.state, (state) => state.presenting);
  if (!presenting || canShowPresentations()) return null;
  return (
    <div className="pointer-events-none absolute inset-x-2 top-2 z-30 mx-auto w-fit rounded-xl bg-card">
      <Notice tone="warn">
        Your teacher is presenting, but you cannot see it here: {whyNoCodecs()}
      </Notice>
    </div>
  );
}

function Picture({ canvas }: Pick<Presented, 'canvas'>) {
  const hold = useCallback(
    (frame: HTMLDivElement | null) => {
      canvas.setAttribute('data-testid', 'presentation');
      frame?.replaceChildren(canvas);
    },
    [canvas],
  );
  return (
    <div
      ref={hold}
      role="img"
      aria-label="Your teacher’s presentation"
      className="min-h-0 w-full flex-1 *:size-full *:object-contain"
    />
  );
}

function Caption() {
  return (
    <p role="status" className="flex">
      <Badge tone="brand" icon={MonitorPlay}>
        Your teacher is presenting
      </Badge>
    </p>
  );
}
