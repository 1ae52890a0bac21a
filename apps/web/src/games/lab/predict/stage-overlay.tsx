import { keepOnStage } from '@puckroom/game/view';
import type { StageSize, Vector } from '@puckroom/protocol';
import type { ComponentProps, PointerEvent } from 'react';
import { Camera } from '@/stage/camera';

type StageOverlayProps = ComponentProps<'svg'> & {
  size: StageSize;
  /** Called on a press, and all through a drag. */
  onPoint: (point: Vector) => void;
};

/** Covers the canvas and takes its input. What it holds is drawn in metres, with y up. */
export function StageOverlay({ size, onPoint, children, ...svg }: StageOverlayProps) {
  function point(event: PointerEvent<SVGSVGElement>) {
    if (!event.isPrimary || event.buttons !== 1) return;
    const box = event.currentTarget.getBoundingClientRect();
    const at = { x: event.clientX - box.left, y: event.clientY - box.top };
    onPoint(keepOnStage(new Camera(size, box).toStage(at), size));
  }

  return (
    <svg
      viewBox={`0 0 ${size.width} ${size.height}`}
      className="absolute inset-0 size-full cursor-crosshair touch-none -outline-offset-3 select-none"
      onPointerDown={point}
      onPointerMove={point}
      {...svg}
    >
      <g transform={`translate(0 ${size.height}) scale(1 -1)`}>{children}</g>
    </svg>
  );
}
