import type { Vector } from '@puckroom/protocol';
import { BUTTONS } from '../input';
import type { Sprite } from '../snapshot/picture';
import { STEP_SECONDS } from '../timing';
import type { Contestant, FieldContext } from './rules';
import { BURST_SECONDS, burstSprite, FIRST_FREE_ID, MATCH_LOOK, type BurstState } from './view';

const MAX_BURSTS = 48;
const BEACON_SECONDS = 1.5;
/** So that a held button cannot keep a beacon over everyone else's game. */
const BEACON_REST_SECONDS = 1.5;

/** What every game shows besides its field: bursts, and the beacons of "find me". */
export class Effects {
  private bursts: BurstState[] = [];
  private readonly beacons = new Map<number, { id: number; seconds: number }>();
  private lastId = 0;

  nextSpriteId(): number {
    this.lastId = (this.lastId + 1) % (0x10000 - FIRST_FREE_ID);
    return FIRST_FREE_ID + this.lastId;
  }

  burst(at: Vector, burst: Parameters<FieldContext['burst']>[1]): void {
    const blank = { slot: null, team: null, points: 0, progress: 0 };
    this.bursts.push({ ...blank, ...burst, x: at.x, y: at.y, id: this.nextSpriteId() });
    if (this.bursts.length > MAX_BURSTS) this.bursts.shift();
  }

  step(contestants: readonly Contestant[]): void {
    for (const burst of this.bursts) burst.progress += STEP_SECONDS / BURST_SECONDS[burst.kind];
    this.bursts = this.bursts.filter(({ progress }) => progress < 1);

    for (const [slot, beacon] of this.beacons) {
      beacon.seconds += STEP_SECONDS;
      if (beacon.seconds > BEACON_SECONDS + BEACON_REST_SECONDS) this.beacons.delete(slot);
    }
    for (const { slot, input } of contestants) {
      if (input.buttons & BUTTONS.tertiary && !this.beacons.has(slot)) {
        this.beacons.set(slot, { id: this.nextSpriteId(), seconds: 0 });
      }
    }
  }

  sprites(): Sprite[] {
    const nowhere = { look: MATCH_LOOK.beacon, x: 0, y: 0, angle: 0 };
    const beacons = [...this.beacons]
      .filter(([, { seconds }]) => seconds < BEACON_SECONDS)
      .map(([slot, { id }]) => ({ ...nowhere, id, values: [slot] }));
    return [...this.bursts.map(burstSprite), ...beacons];
  }
}
