import { FRAME_HEADER_BYTES, LIMITS, type SceneView, type Shape } from '@puckroom/protocol';
import { SNAPSHOTS_PER_SECOND } from '../timing';
import { BitWriter } from './bits';
import { Fields, HEADER_BITS, SNAPSHOT_VERSION, SPRITE_BITS } from './fields';
import { MEASURES, type BodyState, type Picture } from './picture';

/** A body that has stopped is still sent this many times, in case its last move was lost. */
const REPEATS = 8;
/** Every body is sent at least once in this many snapshots, so any gap heals. */
export const REFRESH_SNAPSHOTS = 64;
/** Cursors and sprites stop here, with room for the one being written and the end marks. */
const BYTE_BUDGET = LIMITS.snapshotBytes - FRAME_HEADER_BYTES - 32;

interface Track {
  index: number;
  shape: Shape;
  sent: BodyState;
  repeatsLeft: number;
}

/**
 * Turns pictures of one view into snapshots. Every value in a snapshot is absolute, so nothing is
 * acknowledged and all students get the same bytes. Bytes are saved by leaving out what is at rest.
 *
 * After the header come the measures, the bodies as alternating runs of left out and sent, the
 * cursors and the sprites.
 */
export class SnapshotEncoder {
  private readonly fields: Fields;
  private readonly tracks: Track[];
  private count = 0;

  constructor(private readonly view: SceneView) {
    this.fields = new Fields(view);
    this.tracks = view.bodies.flatMap(({ moves, shape, pose }, index) =>
      moves ? [{ index, shape, sent: pose, repeatsLeft: 0 }] : [],
    );
  }

  /** Sends every body for the next second, for someone who has just arrived. */
  sendAll(): void {
    for (const track of this.tracks) track.repeatsLeft = SNAPSHOTS_PER_SECOND;
  }

  /** An `extra` snapshot reaches only some students, so it counts as no repeat and no refresh. */
  encode(picture: Picture, timeMs: number, { extra = false } = {}): Uint8Array {
    const { bodies, cursors, sprites, measures } = picture;
    const out = new BitWriter();
    out.uint(SNAPSHOT_VERSION, HEADER_BITS.version);
    out.uint(this.view.key, HEADER_BITS.key);
    out.uint(Math.round(timeMs), HEADER_BITS.timeMs);

    out.flag(measures !== undefined);
    if (measures) for (const name of MEASURES) out.float(measures[name]);

    this.writeBodies(out, bodies);
    writeList(out, cursors, (cursor) => this.fields.writeCursor(out, cursor));
    writeList(out, sprites, (sprite) => {
      const look = this.view.looks[sprite.look];
      if (!look) throw new Error(`The view has no look ${sprite.look}.`);
      out.uint(sprite.id, SPRITE_BITS.id);
      out.uint(sprite.look, SPRITE_BITS.look);
      this.fields.writeBody(out, sprite, look.shape);
    });
    if (!extra) this.countSnapshot();
    return out.finish();
  }

  private countSnapshot(): void {
    this.count++;
    for (const track of this.tracks) track.repeatsLeft--;
  }

  private writeBodies(out: BitWriter, bodies: Picture['bodies']): void {
    const turn = this.count % REFRESH_SNAPSHOTS;
    const due = this.tracks.map((track, order) => {
      const body = bodies[track.index];
      if (body && this.fields.differ(body, track.sent, track.shape)) {
        track.sent = body;
        track.repeatsLeft = Math.max(track.repeatsLeft, 1 + REPEATS);
      }
      const refreshed = Math.floor((order * REFRESH_SNAPSHOTS) / this.tracks.length) === turn;
      return track.repeatsLeft > 0 || refreshed;
    });

    for (let start = 0, sending = false; start < due.length; sending = !sending) {
      const next = due.indexOf(!sending, start);
      const end = next < 0 ? due.length : next;
      out.count(end - start);
      for (const { sent, shape } of sending ? this.tracks.slice(start, end) : []) {
        this.fields.writeBody(out, sent, shape);
      }
      start = end;
    }
  }
}

function writeList<Item>(out: BitWriter, items: readonly Item[], write: (item: Item) => void) {
  for (const item of items) {
    if (out.byteLength > BYTE_BUDGET) break;
    out.flag(true);
    write(item);
  }
  out.flag(false);
}
