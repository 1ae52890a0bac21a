import { expect, it } from 'vitest';
import { inputOf, seatOf } from '../../test/fixtures';
import { SnapshotDecoder } from '../snapshot/decoder';
import { Engine } from './engine';
import { Pacer } from './pacer';

/** A paced lab on a clock whose timers fire 3 ms late. */
function setUp() {
  let nowMs = 0;
  let timer = null;
  const clock = {
    nowMs: () => nowMs,
    after(delayMs, call) {
      timer = { dueMs: nowMs + delayMs + 3, call };
      return () => (timer = null);
    },
  };
  let decoder;
  const pictures = [];
  const extras = [];
  const emit = ({ view }) => view && (decoder = new SnapshotDecoder(view));
  const engine = new Engine({ game: 'lab', seed: 1, emit });
  engine.seat(Array.from({ length: 31 }, (_, slot) => seatOf(slot)));
  engine.command({ type: 'set', settings: { graphs: true } });
  const send = (snapshot, seatIds) => {
    const picture = decoder.decode(snapshot);
    if (seatIds) extras.push({ seatIds, picture });
    else pictures.push(picture);
  };
  const pacer = new Pacer(engine, send, clock);
  const wait = (ms, tickMs = 1) => {
    for (const endMs = nowMs + ms; nowMs < endMs;) {
      nowMs += tickMs;
      if (timer?.dueMs <= nowMs) timer.call();
    }
  };
  return { pacer, pictures, extras, wait };
}

it('sends 30 snapshots a second and keeps real time, though timers fire late', () => {
  const { pictures, wait } = setUp();
  wait(5000);
  expect(pictures).toHaveLength(150);
  expect(pictures.at(-1).measures.seconds).toBeCloseTo(5, 1);
});

it('catches up only a little after a stall, and sends no burst', () => {
  const { pictures, wait } = setUp();
  wait(60_000, 60_000);
  wait(100);
  expect(pictures.length).toBeLessThanOrEqual(5);
  expect(pictures.at(-1).measures.seconds).toBeLessThan(0.25);
});

it('shows a press at once', () => {
  const { pacer, pictures, wait } = setUp();
  wait(110);
  pacer.input('seat-1', inputOf({ pointer: { x: 8, y: 4.7 }, pressed: true }));
  expect(pictures.at(-1).cursors).toMatchObject([{ slot: 1, hold: expect.anything() }]);
});

it('sends extra snapshots to a student who drags, and not to one who points or to the host', () => {
  const { pacer, pictures, extras, wait } = setUp();
  for (let n = 0; n < 200; n++) {
    const pointer = { x: 8 + n / 100, y: 4.7 };
    for (const slot of [0, 1, 2]) {
      pacer.input(`seat-${slot}`, inputOf({ pointer, pressed: slot < 2 }));
    }
    wait(10);
  }
  expect(pictures).toHaveLength(60);
  expect(extras.map(({ seatIds }) => seatIds)).toEqual(Array(60).fill(['seat-1']));
  const xOf = ({ cursors }) => cursors.find(({ slot }) => slot === 1)?.x ?? 0;
  extras.forEach(({ picture }, n) => expect(xOf(picture)).toBeGreaterThan(xOf(pictures[n])));
  expect(pictures.at(-1).measures.seconds).toBeCloseTo(2, 1);
});

it('sends extra snapshots while a stick moves, and none while it is only held', () => {
  const { pacer, extras, wait } = setUp();
  const tilt = (xOf) => {
    for (let n = 0; n < 50; n++) {
      pacer.input('seat-1', inputOf({ move: { x: xOf(n), y: 0 } }));
      wait(10);
    }
    return extras.splice(0).length;
  };
  expect(tilt((n) => n / 49)).toBeGreaterThan(12);
  expect(tilt(() => 1)).toBeLessThanOrEqual(1);
});

it('sends no extra snapshots while a whole class steers', () => {
  const { pacer, extras, wait } = setUp();
  for (let n = 1; n <= 50; n++) {
    for (let slot = 1; slot <= 30; slot++) {
      pacer.input(`seat-${slot}`, inputOf({ move: { x: n / 50, y: 0 } }));
    }
    wait(10);
  }
  expect(extras).toEqual([]);
});

it('cannot be made to run fast or to flood by a student who hammers the button', () => {
  const { pacer, pictures, extras, wait } = setUp();
  for (let n = 0; n < 1000; n++) {
    pacer.input('seat-1', inputOf({ buttons: n % 2 }));
    wait(5);
  }
  expect(pictures.length).toBeLessThanOrEqual(5 * 40);
  expect(extras.length).toBeLessThanOrEqual(pictures.length);
  expect(pictures.at(-1).measures.seconds).toBeCloseTo(5, 1);
});

it('sends nothing once stopped', () => {
  const { pacer, pictures, wait } = setUp();
  pacer.stop();
  wait(500);
  expect(pictures).toEqual([]);
});
