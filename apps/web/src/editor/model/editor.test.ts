import { parseScene, SCENE_LIMITS, SCENE_RANGES } from '@puckroom/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { resizeStage } from './arrange';
import { blankScene } from './build';
import { add } from './commands';
import { Editor, isUnsaved } from './editor';
import { currentHandles, startGesture } from './gestures';
import { partsById, spanOf } from './parts';
import { readQuantity, setValue, sharedProperties, sharedValue } from './properties';
import { pressKeys } from './shortcuts';
import { Trial } from './trial';

const REACH = 0.15;

/** An editor on the blank scene, with a hand to work it. Points are `[x, y]` in metres. */
function bench(scene = blankScene()) {
  const editor = new Editor(scene);
  const press = ([x, y], shift = false) =>
    startGesture(editor, { point: { x, y }, reach: REACH, shift });

  function drag(from, [x, y] = from, shift = false) {
    const gesture = press(from, shift);
    gesture.drag({ x: (from[0] + x) / 2, y: (from[1] + y) / 2 });
    gesture.drag({ x, y });
    gesture.lift({ x, y });
  }
  return {
    editor,
    press,
    drag,
    click: (at, shift = false) => drag(at, at, shift),
    part: (id) => partsById(editor.state.scene).get(id),
    set: (path, value) =>
      editor.change((now) => setValue(now, editor.state.selection, path, value)),
    use(tool, from, to) {
      editor.set({ tool });
      drag(from, to);
    },
    pull(kind, to) {
      const { at } = currentHandles(editor, REACH).find((handle) => handle.kind === kind);
      drag([at.x, at.y], to);
    },
    keys(key, held = {}) {
      pressKeys(editor, { key, code: '', ...held }, { onStage: true });
    },
  };
}

describe('with a pointer', () => {
  it('places a puck on the grid, and goes back to selecting', () => {
    const { editor, use, part } = bench();
    use('puck', [3.02, 4.29]);
    expect(part('puck1').position).toEqual({ x: 3, y: 4.3 });
    expect(editor.state).toMatchObject({ tool: 'select', selection: ['puck1'] });
  });

  it('draws a wall from end to end', () => {
    const { use, part } = bench();
    use('wall', [2, 2], [5, 6]);
    expect(part('wall1')).toMatchObject({ width: 5, angle: expect.closeTo(Math.atan2(4, 3)) });
  });

  it('undoes a whole drag at once, and a cancelled one leaves no trace', () => {
    const { editor, use, drag, press, part } = bench();
    use('puck', [3, 4]);
    drag([3.1, 4], [6.1, 5]);
    expect(part('puck1').position).toEqual({ x: 6, y: 5 });
    editor.undo();
    const gesture = press([3, 4]);
    gesture.drag({ x: 9, y: 1 });
    gesture.cancel();
    expect(part('puck1').position).toEqual({ x: 3, y: 4 });
    editor.redo();
    expect(part('puck1').position).toEqual({ x: 6, y: 5 });
  });

  it('selects by box and by Shift-click, and moves the selection together', () => {
    const { editor, use, drag, click, part } = bench();
    for (const x of [2, 4, 6]) use('puck', [x, 4]);
    drag([1, 6], [5, 2]);
    click([6, 4], true);
    click([2, 4], true);
    expect(editor.state.selection).toEqual(['puck2', 'puck3']);
    drag([4, 4], [4, 7]);
    expect(['puck1', 'puck2', 'puck3'].map((id) => part(id).position.y)).toEqual([4, 7, 7]);
  });

  it('sizes, turns and throws a block by its grips', () => {
    const { use, pull, part } = bench();
    use('block', [8, 4]);
    pull('size', [9.225, 3.275]);
    pull('turn', [5, 4]);
    pull('velocity', [10, 5]);
    expect(part('puck1')).toMatchObject({
      shape: { width: 2, height: 1 },
      angle: expect.closeTo(Math.PI / 2),
      velocity: { x: 4, y: 2 },
    });
  });

  it('hangs a spring from a new pin, and stretches it by moving the puck', () => {
    const { editor, use, drag, part } = bench();
    use('puck', [4, 4]);
    use('spring', [4.05, 4], [4, 7]);
    drag([4.3, 4], [4.3, 3]);
    expect(part('spring1')).toMatchObject({ b: { body: 'pin1' }, restLength: 3 });
    expect(spanOf(editor.state.scene, part('spring1'))).toBe(4);
  });

  it('turns a hinged bar about its hinge', () => {
    const { use, click, keys, part } = bench();
    use('block', [8, 4]);
    use('hinge', [7.5, 4]);
    click([8.3, 4]);
    for (let step = 0; step < 6; step++) keys('r');
    expect(part('puck1').position).toEqual({ x: expect.closeTo(7.5), y: expect.closeTo(4.5) });
  });
});

it('keeps a rod as long as its ends are apart, whichever of the two is changed', () => {
  const { use, drag, click, set, part } = bench();
  use('puck', [4, 4]);
  use('rod', [4, 7], [4, 4]);
  set('length', 2);
  expect(part('puck1').position).toEqual({ x: 4, y: 5 });
  click([12, 5]);
  drag([4, 5], [8, 4]);
  expect(part('rod1').length).toBe(5);
});

it('builds, copies and deletes a pair on a spring by keyboard alone', () => {
  const { editor, keys, part } = bench();
  add(editor, 'puck');
  add(editor, 'puck');
  keys('ArrowRight', { shiftKey: true });
  editor.set({ selection: ['puck1'] });
  keys('N', { shiftKey: true });
  add(editor, 'spring');
  expect(part('spring1')).toMatchObject({ restLength: 2.5 });

  editor.set({ selection: ['puck1', 'puck2'] });
  keys('c', { ctrlKey: true });
  keys('м', { code: 'KeyV', metaKey: true });
  expect(part('spring2')).toMatchObject({ a: { body: 'puck3' }, b: { body: 'puck4' } });
  editor.set({ selection: ['puck1'] });
  keys('Delete');
  expect(editor.state.scene.springs).toEqual([part('spring2')]);
});

it('sets what several parts share', () => {
  const { editor, use, set } = bench();
  use('puck', [2, 4]);
  use('block', [5, 4]);
  editor.set({ selection: ['puck1', 'puck2'] });
  set('mass', 3);
  expect(sharedProperties(editor.selected).map(({ label }) => label)).not.toContain('Radius');
  expect(sharedValue(editor.selected, 'mass')).toBe(3);
  expect(sharedValue(editor.selected, 'position.x')).toBeUndefined();
});

it.each([
  ['0,5', 0.5],
  [' 2e3 ', 2000],
  ['1,500', expect.stringContaining('thousands')],
  ['', 'must be a number from 0.001 to 1000000 kg'],
  ['0x10', expect.stringContaining('must be')],
  ['0', expect.stringContaining('must be')],
])('reads the typed mass %j', (text, expected) => {
  expect(readQuantity(text, 'mass')).toEqual(expected);
});

it('moves the fence with the edge of the stage', () => {
  const { walls } = resizeStage(blankScene(), { width: 20, height: 9 });
  expect(walls.find(({ id }) => id === 'right-wall').position.x).toBeCloseTo(20.4);
});

it('refuses one pin too many, and says so', () => {
  const { editor } = bench();
  for (let pin = 0; pin <= SCENE_LIMITS.pins; pin++) add(editor, 'pin');
  expect(editor.state.scene.pins).toHaveLength(SCENE_LIMITS.pins);
  expect(editor.state.problem).toBe('A scene holds at most 100 pins.');
});

it('after any work, holds a scene that runs, and can undo all of it', () => {
  const point = fc.tuple(...[8, 5].map((max) => fc.nat(2 * max).map((half) => half / 2)));
  const tool = fc.constantFrom('select', 'puck', 'block', 'pin', 'wall', 'spring', 'rod', 'hinge');
  const key = fc.constantFrom('r', 'n', 'ArrowUp', 'Delete', 'a', 'c', 'v', 'd', 'z', 'y');
  const extreme = (hand, [index, end]) => {
    const properties = sharedProperties(hand.editor.selected);
    const property = properties[index % properties.length];
    if (property) hand.set(property.path, SCENE_RANGES[property.quantity][end]);
  };
  const step = fc.oneof(
    fc.tuple(tool, point, point).map((args) => (hand) => hand.use(...args)),
    fc.tuple(key, fc.boolean()).map(
      ([name, ctrlKey]) =>
        (hand) =>
          hand.keys(name, { ctrlKey }),
    ),
    fc.tuple(fc.nat(), fc.constantFrom('min', 'max')).map((args) => (hand) => extreme(hand, args)),
  );
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 30 }), (steps) => {
    const hand = bench();
    for (const act of steps) act(hand);
    const { editor } = hand;
    const trial = new Trial(parseScene(editor.state.scene));
    trial.advance(0.1);
    for (const { x, y, angle } of trial.poses) expect(x + y + angle).toSatisfy(Number.isFinite);

    while (editor.state.past.length > 0) editor.undo();
    expect(isUnsaved(editor.state)).toBe(false);
  });
  fc.assert(property, { seed: 3, numRuns: 30, endOnFailure: true });
});

it('reads whatever is typed as a number in range, or gives a reason', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'0159.,e+-− x∞'), maxLength: 6 });
  const outcomes = fc.sample(typed, { seed: 2, numRuns: 1000 }).map((text) => {
    const read = readQuantity(text, 'mass');
    return typeof read === 'string' ? 'reason' : read >= 0.001 && read <= 1e6 ? 'number' : text;
  });
  expect(new Set(outcomes)).toEqual(new Set(['reason', 'number']));
});
