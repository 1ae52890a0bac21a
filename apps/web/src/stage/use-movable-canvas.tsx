import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Stage } from './stage';
import { StageCanvas } from './stage-canvas';

/**
 * React remounts whatever changes parent, which would blank the canvas and drop the keys being
 * held. So `keeper` mounts it once, in an element of its own that moves to wherever `place` is.
 */
export function useMovableCanvas(
  stage: Stage,
  help?: string,
  overlay?: ReactNode,
): { keeper: ReactNode; place: ReactNode } {
  const [{ home, moveTo }] = useState(createHome);
  return {
    keeper: createPortal(
      <>
        <StageCanvas stage={stage} help={help} />
        {overlay}
      </>,
      home,
    ),
    place: <div ref={moveTo} className="size-full" />,
  };
}

function createHome() {
  const home = Object.assign(document.createElement('div'), { className: 'relative size-full' });
  let hadFocus = false;
  function moveTo(place: HTMLDivElement) {
    place.append(home);
    if (hadFocus) home.querySelector('canvas')?.focus();
    return () => void (hadFocus = home.contains(document.activeElement));
  }
  return { home, moveTo };
}
