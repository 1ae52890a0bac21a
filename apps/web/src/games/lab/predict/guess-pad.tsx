import { keepOnStage } from '@puckroom/game/view';
import type { StudentSession } from '@puckroom/net';
import type { Vector } from '@puckroom/protocol';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import { THEME } from '@/stage/paint/theme';
import { slotStyle } from '@/stage/slot-style';
import { toastError } from '@/ui/toast';
import { offerGuess } from './offer-guess';
import { StageOverlay } from './stage-overlay';

/** In stage widths, for an arrow key alone and with Shift. */
const KEY_STEP = { coarse: 1 / 64, fine: 1 / 320 };
const DIRECTIONS: Partial<Record<string, Vector>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** Where a student marks a guess. Only they see it. */
export default function GuessPad({ session, round }: { session: StudentSession; round: number }) {
  const size = useStore(session.room, ({ scene }) => scene?.size);
  const { colour, outline } = slotStyle(useStore(session.room, ({ you }) => you.slot));
  const frozen = useStore(session.room, ({ room }) => room.settings.frozen);
  const [mark, setMark] = useState<Vector | null>(null);
  const pad = useRef<SVGSVGElement>(null);

  useEffect(() => {
    // Someone in the middle of a message keeps the keyboard.
    if (!document.activeElement?.matches('textarea, input:not([type=radio])')) pad.current?.focus();
  }, []);

  useEffect(() => {
    // The host takes no guess from a frozen room, so one made then waits.
    if (mark && !frozen) return offerGuess(session, { type: 'guess', round, ...mark }, toastError);
  }, [session, round, mark, frozen]);

  if (!size) return null;

  const nudge = (event: KeyboardEvent) => {
    const direction = DIRECTIONS[event.code];
    if (!direction) return;
    event.preventDefault();
    const { x, y } = mark ?? { x: size.width / 2, y: size.height / 2 };
    const metres = size.width * (event.shiftKey ? KEY_STEP.fine : KEY_STEP.coarse);
    setMark(keepOnStage({ x: x + direction.x * metres, y: y + direction.y * metres }, size));
  };

  const scale = size.width / 700;
  return (
    <StageOverlay
      ref={pad}
      size={size}
      role="application"
      aria-label="Your guess. Arrow keys move it, and Shift makes the steps smaller."
      tabIndex={0}
      onPoint={setMark}
      onKeyDown={nudge}
    >
      {mark && (
        <g transform={`translate(${mark.x} ${mark.y}) scale(${scale} ${-scale})`}>
          {/* The lines show where the mark is while a finger hides it. */}
          <path d="M-60 0H60M0-60V60" stroke={colour} strokeWidth={1.5} strokeDasharray="4 4" />
          <path d={outline} fill={colour} stroke={THEME.ink} strokeWidth={2} />
        </g>
      )}
    </StageOverlay>
  );
}
