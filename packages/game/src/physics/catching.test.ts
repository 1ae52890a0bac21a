import { expect, it } from 'vitest';
import { disc, sceneOf } from '../../test/fixtures';
import { TestRoom } from '../../test/room';

const pointer = { x: 4, y: 4 };
const pressOn = (body, at = { x: 0, y: 0 }) => ({ pointer, pressed: true, seen: { body, at } });

/** One puck has left the spot that is pressed, and another lies there now. */
function crossedRoom() {
  const room = new TestRoom();
  const pucks = [
    disc('gone', 12, 7),
    disc('here', 4, 4),
    disc('fixed', 2, 7, { grabbable: false }),
  ];
  room.engine.command({ type: 'load', scene: sceneOf({ pucks }), settings: { paused: true } });
  room.play(0.1);
  return room;
}

function holdAfter(room, input) {
  room.inputs.set(1, input);
  room.play(0.1);
  const [{ hold }] = room.picture.cursors;
  return { ...hold, body: room.views.at(-1).bodies[hold.body].id };
}

it.each([false, true])('catches the puck that the student saw (slingshot: %s)', (slingshot) => {
  const room = crossedRoom();
  expect(holdAfter(room, { ...pressOn('gone'), slingshot }).body).toBe('gone');
  // The release between the two presses never arrives.
  expect(holdAfter(room, { ...pressOn('here'), slingshot }).body).toBe('here');
});

it.each(['fixed', 'constructor'])('takes no student’s word that "%s" can be grabbed', (body) => {
  expect(holdAfter(crossedRoom(), pressOn(body)).body).toBe('here');
});

it('keeps the point that is held on the puck', () => {
  const { at } = holdAfter(crossedRoom(), pressOn('gone', { x: 30, y: 0 }));
  expect(at.x).toBeCloseTo(0.25, 2);
});

it('does not carry a hold on a puck over a reset', () => {
  const room = crossedRoom();
  holdAfter(room, pressOn('gone'));
  room.engine.command({ type: 'reset' });
  expect(holdAfter(room, pressOn('gone')).body).toBe('here');
});
