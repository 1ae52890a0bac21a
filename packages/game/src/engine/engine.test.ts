import { describe, expect, it } from 'vitest';
import { disc, inputOf, sceneOf, seatOf, STAGE } from '../../test/fixtures';
import { TestRoom } from '../../test/room';
import { GAMES, isGameId } from '../games/registry';
import { distance, toWorld } from '../geometry';
import { toPlayerSeat } from './players';

const press = (x, y) => ({ pointer: { x, y }, pressed: true });

function roomWithPuck(puck = {}, options = {}) {
  const room = new TestRoom(options);
  const pucks = [disc('puck', 4, 4, { shape: { kind: 'circle', radius: 1 }, ...puck })];
  room.engine.command({ type: 'load', scene: sceneOf({ pucks }) });
  return room;
}

function drag(room, slot, from = press(4, 4)) {
  room.inputs.set(slot, from);
  room.play(0.1);
  room.inputs.set(slot, press(10, 6));
  room.play(3);
}

describe('a cursor spring', () => {
  it.each([0.001, 1, 1e6])('brings the touched point of a %d kg puck to the cursor', (mass) => {
    const room = roomWithPuck({ mass });
    drag(room, 1, press(4, 4.8));
    const [{ hold }] = room.picture.cursors;
    expect(distance(hold.at, { x: 0, y: 0.8 })).toBeLessThan(0.01);
    expect(distance(toWorld(room.body('puck'), hold.at), { x: 10, y: 6 })).toBeLessThan(0.02);
  });

  it('catches a fast puck where a student saw it a moment ago', () => {
    const room = roomWithPuck({ shape: { kind: 'circle', radius: 0.2 }, velocity: { x: 8, y: 0 } });
    room.play(0.1);
    drag(room, 1);
    expect(room.body('puck').y).toBeCloseTo(6, 1);
  });

  it('takes nothing from empty space, nor a puck that is not to be grabbed', () => {
    const [missed, fixed] = [roomWithPuck(), roomWithPuck({ grabbable: false })];
    drag(missed, 1, press(7, 4));
    drag(fixed, 1);
    for (const room of [missed, fixed]) expect(room.body('puck').x).toBeCloseTo(4, 2);
  });

  it('holds steady with 500 students on one puck', () => {
    const room = roomWithPuck({}, { students: 500 });
    for (let slot = 1; slot <= 500; slot++)
      room.inputs.set(slot, { ...press(4, 4.5), strength: 'strong' });
    room.play(0.1);
    for (let slot = 1; slot <= 500; slot++) room.inputs.get(slot).pointer.x = slot % 2 ? 6 : 10;
    room.play(1);
    expect(room.picture.cursors.filter(({ hold }) => hold)).toHaveLength(500);
    expect(distance(room.body('puck'), { x: 8, y: 4.5 })).toBeLessThan(1);
  });

  it('lets go after a second of silence, which junk does not break', () => {
    const room = roomWithPuck();
    drag(room, 1);
    room.inputs.clear();
    room.play(0.8);
    room.engine.input('seat-1', Uint8Array.of(1, 2, 3));
    room.play(0.1);
    expect(room.picture.cursors[0].hold).not.toBeNull();
    room.play(0.2);
    expect(room.picture.cursors).toEqual([]);
  });

  it('lets go at once when its seat may no longer play', () => {
    const room = roomWithPuck();
    drag(room, 1);
    room.engine.seat([seatOf(1, { mayPlay: false })]);
    room.inputs.set(1, press(1, 1));
    room.play(0.5);
    expect(room.picture.cursors).toEqual([]);
    expect(room.body('puck').x).toBeCloseTo(10, 1);
  });

  it('ignores a seat that is not in the room', () => {
    expect(roomWithPuck().engine.input('stranger', inputOf(press(4, 4)))).toBe(false);
  });
});

describe('who may play', () => {
  const student = { id: 's', role: 'student', slot: 1, team: null, connected: true };
  const mayPlay = (seat, frozen = false) =>
    toPlayerSeat({ ...student, ...seat }, { frozen }).mayPlay;

  it.each([{ waiting: true }, { frozen: true }, { spectator: true }, { connected: false }])(
    'leaves out a seat with %o',
    (seat) => expect(mayPlay(seat)).toBe(false),
  );

  it('is only the host in a frozen room', () => {
    expect([mayPlay({}), mayPlay({}, true), mayPlay({ role: 'host' }, true)]).toEqual([
      true,
      false,
      true,
    ]);
  });
});

describe('a checkpoint', () => {
  it('lets a new engine carry on as the old one would have', () => {
    const old = new TestRoom();
    old.engine.command({ type: 'set', settings: { speed: 0.5 } });
    old.play(6);
    const next = new TestRoom({ checkpoint: old.checkpoint(), seed: 2 });
    for (const room of [old, next]) room.play(1);
    expect(next.views[0].key).not.toBe(old.views[0].key);
    next.picture.bodies.forEach((body, index) =>
      expect(distance(body, old.picture.bodies[index])).toBeLessThan(0.01),
    );
  });

  it.each([
    ['another version', (saved) => (saved.version = 2)],
    ['an unknown game', (saved) => (saved.game = 'constructor')],
    ['no scene', (saved) => delete saved.state.scene],
    ['a body that the scene lacks', (saved) => (saved.state.state.bodies[0].id = 'ghost')],
    ['a position that is no number', (saved) => (saved.state.state.bodies[0].x = null)],
  ])('with %s gives a fresh start', (_, damage) => {
    const checkpoint = roomWithPuck().checkpoint();
    damage(checkpoint);
    expect(new TestRoom({ checkpoint }).checkpoint()).toEqual(new TestRoom().checkpoint());
  });
});

describe('another game', () => {
  const buzzer = {
    start: (context) => ({
      layout: { size: STAGE, bodies: [], connectors: [], looks: [] },
      step() {},
      picture: () => ({ bodies: [], sprites: [], cursors: [] }),
      status: () => ({ phase: 'lobby', title: `${context.players.length} players` }),
      action: ({ seatId, team }) =>
        context.finishRound({
          id: 'first',
          round: 1,
          scores: [{ seatId, team, points: 1, rank: 1 }],
        }),
      save: () => ({}),
    }),
  };
  const games = { ...GAMES, buzzer };

  it('takes over with the same players, and a checkpoint returns to it', () => {
    const room = new TestRoom({ games });
    room.engine.changeGame('buzzer');
    room.play(0.5);
    expect(room.views.map(({ game }) => game)).toEqual(['lab', 'buzzer']);
    expect(room.statuses.slice(1)).toEqual([
      { game: 'buzzer', phase: 'lobby', title: '3 players' },
    ]);
    expect(new TestRoom({ games, checkpoint: room.checkpoint() }).views[0].game).toBe('buzzer');
  });

  it('hears actions only from those who may play, and reports its results', () => {
    const room = new TestRoom({ games, game: 'buzzer' });
    room.engine.seat([seatOf(1, { mayPlay: false }), seatOf(2, { team: 1 })]);
    for (const seatId of ['seat-1', 'seat-2', 'stranger'])
      room.engine.action(seatId, { type: 'buzz' });
    expect(room.results).toEqual([
      {
        id: 'first',
        game: 'buzzer',
        round: 1,
        scores: [{ seatId: 'seat-2', team: 1, points: 1, rank: 1 }],
      },
    ]);
  });

  it('must be in the registry', () => {
    expect([isGameId('lab'), isGameId('toString')]).toEqual([true, false]);
    expect(() => new TestRoom().engine.changeGame('chess')).toThrow('no game called "chess"');
  });
});
