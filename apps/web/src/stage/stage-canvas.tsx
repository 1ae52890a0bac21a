'use client';

import { useEffect, useId, useRef, useState } from 'react';
import { KEYBOARD_HELP } from './controls/keyboard';
import type { Stage } from './stage';

/** Fills its parent, which must have a size of its own. */
export function StageCanvas({ stage, help = KEYBOARD_HELP }: { stage: Stage; help?: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const helpId = useId();
  const [words, say] = useState('');
  useEffect(() => (canvas.current ? stage.attach(canvas.current, say) : undefined), [stage]);

  return (
    <div className="relative size-full">
      <canvas
        ref={canvas}
        data-testid="stage"
        role="application"
        aria-label="Stage"
        aria-describedby={helpId}
        tabIndex={0}
        onContextMenu={(event) => event.preventDefault()}
        className="peer absolute inset-0 size-full cursor-crosshair touch-none -outline-offset-3 select-none"
      />
      <p
        id={helpId}
        className="pointer-events-none absolute inset-x-0 bottom-3 mx-auto hidden w-fit max-w-[90%] rounded-xl bg-night/85 px-3 py-1.5 text-center text-sm text-white peer-focus-visible:block"
      >
        {help}
      </p>
      <p aria-live="polite" className="sr-only">
        {words}
      </p>
    </div>
  );
}
