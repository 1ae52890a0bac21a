import { teamStyle } from '@puckroom/game/view';
import { SlotIcon } from '@/stage/slot-icon';
import { slotStyle } from '@/stage/slot-style';
import type { Placing } from './match-view';

/** In place of the picture: what to look for on the projector. */
export function OwnPuck({ own: { slot, team } }: { own: Placing }) {
  const { colour, description } = slotStyle(slot);
  const side = team === null ? null : teamStyle(team);
  return (
    <div className="flex size-full items-center justify-center gap-4 p-3 font-black portrait:flex-col portrait:text-center">
      <span
        className="rounded-full p-3 portrait:p-5"
        style={{ background: side?.colour ?? colour }}
      >
        <SlotIcon slot={slot} className="size-12 rounded-full portrait:size-24" />
      </span>
      <p className="text-xl leading-tight">
        You are the {description}
        {side && ` of the ${side.name}`}.
        <span className="block text-base text-muted">Watch the big screen.</span>
      </p>
    </div>
  );
}
