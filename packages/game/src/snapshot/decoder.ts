import type { SceneView, Shape } from '@puckroom/protocol';
import { BitReader, MalformedSnapshot } from './bits';
import { Fields, HEADER_BITS, SNAPSHOT_VERSION, SPRITE_BITS } from './fields';
import { MEASURES, type BodyState, type Measures, type Sprite, type TimedPicture } from './picture';

/** Rebuilds whole pictures of one view from whichever of its snapshots arrive. */
export class SnapshotDecoder {
  private readonly fields: Fields;
  private readonly moving: { index: number; shape: Shape }[];
  private latest: TimedPicture | null = null;

  constructor(private readonly view: SceneView) {
    this.fields = new Fields(view);
    this.moving = view.bodies.flatMap(({ moves, shape }, index) =>
      moves ? [{ index, shape }] : [],
    );
  }

  /** Returns null, and changes nothing, for junk and for a snapshot that is stale or not ours. */
  decode(bytes: Uint8Array): TimedPicture | null {
    try {
      const picture = this.read(new BitReader(bytes));
      this.latest = picture ?? this.latest;
      return picture;
    } catch (error) {
      if (error instanceof MalformedSnapshot) return null;
      throw error;
    }
  }

  private read(from: BitReader): TimedPicture | null {
    if (from.uint(HEADER_BITS.version) !== SNAPSHOT_VERSION) return null;
    if (from.uint(HEADER_BITS.key) !== this.view.key) return null;

    let timeMs = from.uint(HEADER_BITS.timeMs);
    if (this.latest) {
      // As a signed 32-bit difference, which is right when the clock wraps too.
      const elapsedMs = (timeMs - this.latest.timeMs) | 0;
      if (elapsedMs <= 0) return null;
      timeMs = this.latest.timeMs + elapsedMs;
    }

    const measures = from.flag()
      ? (Object.fromEntries(MEASURES.map((name) => [name, from.float()])) as Measures)
      : undefined;
    const bodies = this.readBodies(from);
    const cursors = readList(from, () => this.fields.readCursor(from));
    const sprites = readList(from, () => this.readSprite(from));
    from.finish();
    return { timeMs, measures, bodies, cursors, sprites };
  }

  private readBodies(from: BitReader): BodyState[] {
    const bodies = this.latest?.bodies.slice() ?? this.view.bodies.map(({ pose }) => pose);
    for (let start = 0, sent = false; start < this.moving.length; sent = !sent) {
      const end = start + from.count();
      if (end > this.moving.length) throw new MalformedSnapshot();
      for (const { index, shape } of sent ? this.moving.slice(start, end) : []) {
        bodies[index] = this.fields.readBody(from, shape);
      }
      start = end;
    }
    return bodies;
  }

  private readSprite(from: BitReader): Sprite {
    const id = from.uint(SPRITE_BITS.id);
    const look = from.uint(SPRITE_BITS.look);
    const shape = this.view.looks[look]?.shape;
    if (!shape) throw new MalformedSnapshot();
    return { id, look, ...this.fields.readBody(from, shape) };
  }
}

function readList<Item>(from: BitReader, read: () => Item): Item[] {
  const items = [];
  while (from.flag()) items.push(read());
  return items;
}
