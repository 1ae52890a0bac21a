import type { SceneView, Shape, Vector } from '@puckroom/protocol';
import { clamp, outerRadius, TURN, wrapAngle } from '../geometry';
import { bitsFor, MalformedSnapshot, type BitReader, type BitWriter } from './bits';
import { MAX_VALUE, MAX_VALUES, type BodyState, type Cursor } from './picture';

export const SNAPSHOT_VERSION = 1;
export const HEADER_BITS = { version: 3, key: 16, timeMs: 32 } as const;
export const SPRITE_BITS = { id: 16, look: 6 } as const;

/**
 * The grid, in pixels at 1080p. Rounding moves a centre by at most 0.18 of a pixel and a rim by
 * 0.16 more, which leaves room within half a pixel for a drift too small to be sent.
 */
const POSITION_STEP_PX = 0.25;
const RIM_STEP_PX = 0.32;
const UNSEEN_DRIFT_PX = 0.15;

const OFF_STAGE_BITS = 24;
const VALUE_BITS = bitsFor(MAX_VALUE + 1);
const SLOT_BITS = 9;
const HOLD_BITS = 16;

/** Speeds go on a log scale: steps of 0.5 mm/s near rest, and of 0.1% when fast. */
const SPEED_BITS = 14;
const packSpeed = (speed: number) => Math.round(Math.asinh(2 * speed) * 1000);
const unpackSpeed = (packed: number) => Math.sinh(packed / 1000) / 2;

/** How each part of a snapshot is written and read. The precision follows from the view. */
export class Fields {
  private readonly pixel: number;
  private readonly step: number;
  private readonly xBits: number;
  private readonly yBits: number;
  private readonly bodyCount: number;

  constructor({ size, bodies }: SceneView) {
    this.pixel = Math.max(size.width / 1920, size.height / 1080);
    this.step = this.pixel * POSITION_STEP_PX;
    this.xBits = bitsFor(size.width / this.step + 2);
    this.yBits = bitsFor(size.height / this.step + 2);
    this.bodyCount = bodies.length;
  }

  /** Whether a student could tell the two apart. */
  differ(a: BodyState, b: BodyState, shape: Shape): boolean {
    const turned = Math.abs(wrapAngle(a.angle - b.angle)) * outerRadius(shape);
    const speedsDiffer = (axis: keyof Vector) =>
      packSpeed(a.velocity?.[axis] ?? 0) !== packSpeed(b.velocity?.[axis] ?? 0);
    return (
      Math.hypot(a.x - b.x, a.y - b.y) + turned > UNSEEN_DRIFT_PX * this.pixel ||
      !a.velocity !== !b.velocity ||
      speedsDiffer('x') ||
      speedsDiffer('y') ||
      a.values?.join() !== b.values?.join()
    );
  }

  writeBody(out: BitWriter, body: BodyState, shape: Shape): void {
    const { velocity, values } = body;
    const angleBits = this.angleBits(shape);
    this.writePoint(out, body);
    out.uint(Math.round((wrapAngle(body.angle) / TURN) * 2 ** angleBits), angleBits);
    if (!out.flag(Boolean(velocity ?? values))) return;

    out.flag(Boolean(velocity));
    if (velocity) {
      out.int(packSpeed(velocity.x), SPEED_BITS);
      out.int(packSpeed(velocity.y), SPEED_BITS);
    }
    const kept = values?.slice(0, MAX_VALUES) ?? [];
    out.uint(kept.length, bitsFor(MAX_VALUES + 1));
    for (const value of kept) out.uint(clamp(Math.round(value), 0, MAX_VALUE), VALUE_BITS);
  }

  readBody(from: BitReader, shape: Shape): BodyState {
    const angleBits = this.angleBits(shape);
    const { x, y } = this.readPoint(from);
    const body: BodyState = { x, y, angle: (from.uint(angleBits) / 2 ** angleBits) * TURN };
    if (!from.flag()) return body;

    const readSpeed = () => unpackSpeed(from.int(SPEED_BITS));
    if (from.flag()) body.velocity = { x: readSpeed(), y: readSpeed() };
    const length = from.uint(bitsFor(MAX_VALUES + 1));
    if (length > 0) body.values = Array.from({ length }, () => from.uint(VALUE_BITS));
    return body;
  }

  writeCursor(out: BitWriter, cursor: Cursor): void {
    const { slot, pressed, hold } = cursor;
    out.uint(slot, SLOT_BITS);
    this.writePoint(out, cursor);
    out.flag(pressed);
    out.flag(hold !== null);
    if (!hold) return;
    out.uint(hold.body, bitsFor(this.bodyCount));
    out.int(hold.at.x / this.step, HOLD_BITS);
    out.int(hold.at.y / this.step, HOLD_BITS);
  }

  readCursor(from: BitReader): Cursor {
    const cursor = { slot: from.uint(SLOT_BITS), ...this.readPoint(from), pressed: from.flag() };
    if (!from.flag()) return { ...cursor, hold: null };
    const body = from.uint(bitsFor(this.bodyCount));
    if (body >= this.bodyCount) throw new MalformedSnapshot();
    const at = { x: from.int(HOLD_BITS) * this.step, y: from.int(HOLD_BITS) * this.step };
    return { ...cursor, hold: { body, at } };
  }

  private angleBits(shape: Shape): number {
    return clamp(bitsFor((TURN * outerRadius(shape)) / this.pixel / RIM_STEP_PX), 8, 20);
  }

  private writePoint(out: BitWriter, point: Vector): void {
    const x = Math.round(point.x / this.step);
    const y = Math.round(point.y / this.step);
    if (out.flag(x >= 0 && y >= 0 && x < 2 ** this.xBits && y < 2 ** this.yBits)) {
      out.uint(x, this.xBits);
      out.uint(y, this.yBits);
    } else {
      out.int(x, OFF_STAGE_BITS);
      out.int(y, OFF_STAGE_BITS);
    }
  }

  private readPoint(from: BitReader): Vector {
    const onStage = from.flag();
    const x = onStage ? from.uint(this.xBits) : from.int(OFF_STAGE_BITS);
    const y = onStage ? from.uint(this.yBits) : from.int(OFF_STAGE_BITS);
    return { x: x * this.step, y: y * this.step };
  }
}
