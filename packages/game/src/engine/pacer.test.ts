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
  const emit = ({ view }) => view && (decoder = new SnapshotDecoder(view));
  const engine = new Engine({ game: 'lab', seed: 1, emit });
  engine.seat([seatOf(1)]);
  engine.command({ type: 'set', settings: { graphs: true } });
  const pacer = new Pacer(engine, (snapshot) => pictures.push(decoder.decode(snapshot)), clock);
  const wait = (ms, tickMs = 1) => {
    for (const endMs = nowMs + ms; nowMs < endMs;) {
      nowMs += tickMs;
      if (timer?.dueMs <= nowMs) timer.call();
    }
  };
  return { pacer, pictures, wait };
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

it('cannot be made to run fast or to flood by a student who hammers the button', () => {
  const { pacer, pictures, wait } = setUp();
  for (let n = 0; n < 1000; n++) {
    pacer.input('seat-1', inputOf({ buttons: n % 2 }));
    wait(5);
  }
  expect(pictures.length).toBeLessThanOrEqual(5 * 40);
  expect(pictures.at(-1).measures.seconds).toBeCloseTo(5, 1);
});

it('sends nothing once stopped', () => {
  const { pacer, pictures, wait } = setUp();
  pacer.stop();
  wait(500);
  expect(pictures).toEqual([]);
});
