import { limitLength } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import clsx from 'clsx';
import { useEffect, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { setButton, type ButtonName } from './buttons';
import type { Controls } from './controls';

/** How far a thumb goes for a full tilt. */
const THROW_PX = 40;
/** A quicker tap could fall between two of the host's steps. */
const MIN_PRESS_MS = 80;
const CENTRE = { x: 0, y: 0 };

interface ThumbProps {
  controls: Controls;
  label: string;
  className?: string;
}

/** Follows the first finger to land on an element, whatever other fingers do elsewhere. */
function useThumb(onChange: (drag: Vector | null) => void) {
  const thumb = useRef<{ id: number; x: number; y: number }>(null);
  const [drag, setDrag] = useState<Vector | null>(null);
  const change = (next: Vector | null) => {
    setDrag(next);
    onChange(next);
  };
  const lift = ({ pointerId }: PointerEvent) => {
    if (thumb.current?.id !== pointerId) return;
    thumb.current = null;
    change(null);
  };
  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (thumb.current) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      thumb.current = { id: event.pointerId, x: event.clientX, y: event.clientY };
      change(CENTRE);
    },
    onPointerMove({ pointerId, clientX, clientY }: PointerEvent) {
      const start = thumb.current;
      if (start?.id === pointerId) change({ x: clientX - start.x, y: clientY - start.y });
    },
    onPointerUp: lift,
    onPointerCancel: lift,
    // Taking the focus would take the keys from the game, and a long press would open a menu.
    onMouseDown: preventDefault,
    onContextMenu: preventDefault,
  };
  return { drag, handlers };
}

const preventDefault = (event: { preventDefault(): void }) => event.preventDefault();

const SURFACE =
  'pointer-events-auto grid touch-none place-items-center border-2 font-black select-none [-webkit-touch-callout:none]';

/** Its centre is wherever the thumb lands, so it can be worked without looking. */
export function ThumbStick(props: ThumbProps & { stick: 'move' | 'aim'; holds?: ButtonName }) {
  const { controls, label, className, stick, holds } = props;
  const { drag, handlers } = useThumb((to) => {
    const tilt = limitLength(to ? { x: to.x / THROW_PX, y: -to.y / THROW_PX } : CENTRE, 1);
    controls.set({ [stick]: tilt });
    if (holds) setButton(controls, holds, to !== null);
  });
  useEffect(() => () => controls.release(), [controls]);

  const knob = limitLength(drag ?? CENTRE, THROW_PX);
  return (
    <div
      role="application"
      aria-label={label}
      className={clsx(SURFACE, 'rounded-[2.5rem] border-white/20 bg-white/5', className)}
      {...handlers}
    >
      <span
        className={clsx(
          'grid size-18 place-items-center rounded-full',
          drag ? 'bg-sun text-night' : 'bg-well/90 ring-2 ring-white/40',
        )}
        style={{ translate: `${knob.x}px ${knob.y}px` }}
      >
        {label}
      </span>
    </div>
  );
}

export function ThumbButton(props: ThumbProps & { button: ButtonName; icon?: ReactNode }) {
  const { controls, label, className, button, icon } = props;
  const press = useRef({ sinceMs: 0, lifting: 0 });
  const hold = (down: boolean) => {
    const nowMs = performance.now();
    clearTimeout(press.current.lifting);
    if (down) {
      press.current.sinceMs = nowMs;
      setButton(controls, button, true);
    } else {
      const delayMs = press.current.sinceMs + MIN_PRESS_MS - nowMs;
      press.current.lifting = window.setTimeout(() => setButton(controls, button, false), delayMs);
    }
  };
  const { drag, handlers } = useThumb((to) => hold(to !== null));

  return (
    <button
      type="button"
      className={clsx(
        SURFACE,
        'min-h-12 grid-flow-col place-content-center gap-1.5 rounded-[2.5rem] px-3',
        drag ? 'border-sun bg-sun text-night' : 'border-white/40 bg-well/80',
        className,
      )}
      {...handlers}
      onClick={({ detail }) => {
        // A key or a screen reader clicks without a pointer.
        if (detail === 0) for (const down of [true, false]) hold(down);
      }}
    >
      {icon}
      {label}
    </button>
  );
}
