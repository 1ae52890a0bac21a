import { FRAME_HEADER_BYTES, LIMITS, SCENE_LIMITS } from '@puckroom/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { disc, gas, run, sceneOf, STAGE } from '../../test/fixtures';
import { distance, wrapAngle } from '../geometry';
import { seededRandom } from '../random';
import { fence } from '../scene/fence';
import { Table } from '../scene/table';
import { SnapshotDecoder } from './decoder';
import { REFRESH_SNAPSHOTS, SnapshotEncoder } from './encoder';
import { MEASURES } from './picture';

const PIXELS_PER_METRE = 1080 / STAGE.height;
const RADIUS = 0.25;
const looks = [{ kind: 'pellet', shape: { kind: 'circle', radius: 0.05 } }];

function setUp(pucks) {
  const table = new Table(sceneOf({ pucks, walls: fence(STAGE) }));
  const view = { ...table.layout, looks, key: 7, game: 'lab' };
  const encoder = new SnapshotEncoder(view);
  let timeMs = 2 ** 32 - 200;
  const encode = (parts = {}) =>
    encoder.encode({ bodies: table.bodies(), cursors: [], sprites: [], ...parts }, (timeMs += 33));
  const advance = () => {
    run(table.simulation, 1 / 30);
    return encode();
  };
  return { table, view, encoder, encode, advance, decoder: new SnapshotDecoder(view) };
}

/** The furthest that any point of any puck is drawn from where it is. */
function worstErrorPx(picture, bodies) {
  const errors = bodies.map((body, index) => {
    const drawn = picture.bodies[index];
    return distance(drawn, body) + RADIUS * Math.abs(wrapAngle(drawn.angle - body.angle));
  });
  return Math.max(...errors) * PIXELS_PER_METRE;
}

const meanBytes = (count, next) =>
  Array.from({ length: count }, () => next().length + FRAME_HEADER_BYTES).reduce((a, b) => a + b) /
  count;

describe('size', () => {
  it('fits 100 moving, spinning pucks in 550 bytes, within half a pixel at 1080p', () => {
    const { table, advance, decoder } = setUp(gas(100, seededRandom(1)));
    for (let n = 0; n < 60; n++) {
      const snapshot = advance();
      expect(snapshot.length + FRAME_HEADER_BYTES).toBeLessThanOrEqual(550);
      expect(worstErrorPx(decoder.decode(snapshot), table.bodies())).toBeLessThanOrEqual(0.5);
    }
  });

  it('spends at most a twentieth as much on the same scene at rest', () => {
    const { advance, encode } = setUp(gas(100, seededRandom(1)));
    const moving = meanBytes(30, advance);
    meanBytes(10, encode);
    expect(meanBytes(REFRESH_SNAPSHOTS, encode) / moving).toBeLessThanOrEqual(0.05);
  });

  describe('of the largest scene in a full room', () => {
    const pucks = Array.from({ length: SCENE_LIMITS.pucks }, (_, n) => disc(`p${n}`, n / 30, 4));
    const cursors = Array.from({ length: LIMITS.maxCapacity + 1 }, (_, slot) => ({
      slot,
      x: 3,
      y: 4,
      pressed: true,
      hold: { body: slot % 400, at: { x: 0.1, y: -0.1 } },
    }));

    it.each([0, 5000])(
      'is within the limit with every cursor, and %d sprites on offer',
      (length) => {
        const { table, encoder, encode, decoder } = setUp(pucks);
        const sprites = Array.from({ length }, (_, id) => ({ id, look: 0, x: 1, y: 1, angle: 0 }));
        encoder.sendAll();
        const snapshot = encode({ bodies: table.bodies({ velocities: true }), cursors, sprites });
        expect(snapshot.length + FRAME_HEADER_BYTES).toBeLessThanOrEqual(LIMITS.snapshotBytes);
        expect(decoder.decode(snapshot).cursors).toHaveLength(501);
      },
    );
  });
});

it('carries sprites, values, velocities, cursors, measures and bodies off the stage', () => {
  const { table, encode, decoder } = setUp([disc('p', 1, 1)]);
  const near = (value) => expect.closeTo(value, 2);
  const measures = Object.fromEntries(MEASURES.map((name, index) => [name, index - 2.5]));
  const body = { x: -40, y: 300, angle: 1, velocity: { x: -3, y: 0.02 }, values: [0, 1023, 5000] };
  const picture = decoder.decode(
    encode({
      bodies: table.bodies().with(4, body),
      sprites: [{ id: 65_535, look: 0, x: 2, y: 3, angle: 0, values: [12] }],
      cursors: [
        { slot: 500, x: 16, y: 9, pressed: true, hold: { body: 4, at: { x: -0.2, y: 0 } } },
      ],
      measures,
    }),
  );
  expect(picture.bodies[4]).toMatchObject({
    x: near(-40),
    y: near(300),
    velocity: { x: near(-3), y: near(0.02) },
    values: [0, 1023, 1023],
  });
  expect(picture).toMatchObject({
    measures,
    sprites: [{ id: 65_535, look: 0, x: near(2), y: near(3), values: [12] }],
    cursors: [{ slot: 500, x: near(16), y: near(9), hold: { body: 4, at: { x: near(-0.2) } } }],
  });
  expect(decoder.decode(encode())).toMatchObject({ sprites: [], cursors: [], measures: undefined });
});

it('sends the class the same snapshots, however many extra ones others were sent', () => {
  const afterAMove = (extras) => {
    const { table, encoder, encode } = setUp([disc('p', 1, 1), disc('q', 3, 1)]);
    table.simulation.place('p', { x: 2 });
    const picture = { bodies: table.bodies(), cursors: [], sprites: [] };
    for (let n = 0; n < extras; n++) encoder.encode(picture, 0, { extra: true });
    return Array.from({ length: REFRESH_SNAPSHOTS }, () => encode());
  };
  expect(afterAMove(20)).toEqual(afterAMove(0));
});

it('ignores a snapshot of another view', () => {
  const { view, advance } = setUp(gas(5, seededRandom(1)));
  expect(new SnapshotDecoder({ ...view, key: 8 }).decode(advance())).toBeNull();
});

describe('a scene that moves and then comes to rest', () => {
  const { table, view, advance } = setUp(gas(70, seededRandom(3), { drag: 12, spinDrag: 12 }));
  const history = Array.from({ length: 60 }, advance);
  const atRest = Array.from({ length: 2 * REFRESH_SNAPSHOTS }, advance);
  const errorAfter = (snapshots) => {
    const decoder = new SnapshotDecoder(view);
    const pictures = snapshots.map((snapshot) => decoder.decode(snapshot)).filter(Boolean);
    return worstErrorPx(pictures.at(-1), table.bodies());
  };

  it('reaches a late joiner in full, though not at once', () => {
    expect(errorAfter(atRest.slice(0, 1))).toBeGreaterThan(5);
    expect(errorAfter(atRest.slice(0, REFRESH_SNAPSHOTS))).toBeLessThanOrEqual(0.5);
  });

  it('converges after any loss, repeat or reordering, and no straggler undoes that', () => {
    const anyOrder = fc.array(fc.constantFrom(...history, ...atRest.slice(0, REFRESH_SNAPSHOTS)), {
      size: 'medium',
    });
    const property = fc.property(anyOrder, anyOrder, (before, stragglers) => {
      const snapshots = [...before, ...atRest.slice(REFRESH_SNAPSHOTS), ...stragglers];
      expect(errorAfter(snapshots)).toBeLessThanOrEqual(0.5);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('needs no refresh when fewer than eight snapshots in a row are lost', () => {
    const property = fc.property(fc.nat(7), (offset) => {
      expect(errorAfter(history.filter((_, n) => n % 8 === offset))).toBeLessThanOrEqual(0.5);
    });
    fc.assert(property, { seed: 2, numRuns: 20 });
  });
});

it('never throws on junk, and never makes a number that is not finite', () => {
  const { view, encoder, encode } = setUp(gas(5, seededRandom(4)));
  encoder.sendAll();
  const valid = encode({
    sprites: [{ id: 1, look: 0, x: 2, y: 3, angle: 0, values: [12] }],
    cursors: [{ slot: 1, x: 1, y: 1, pressed: true, hold: { body: 4, at: { x: 0, y: 0 } } }],
    measures: Object.fromEntries(MEASURES.map((name) => [name, 1])),
  });
  const place = fc.nat(valid.length - 1);
  const junk = fc.oneof(
    fc.uint8Array(),
    fc.tuple(place, fc.nat(255)).map(([index, byte]) => valid.with(index, byte)),
    fc
      .tuple(place, fc.uint8Array())
      .map(([end, tail]) => Uint8Array.of(...valid.slice(0, end), ...tail)),
  );
  const property = fc.property(junk, (bytes) => {
    JSON.stringify(new SnapshotDecoder(view).decode(bytes), (_, value) => {
      if (typeof value === 'number') expect(value).toSatisfy(Number.isFinite);
      return value;
    });
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
