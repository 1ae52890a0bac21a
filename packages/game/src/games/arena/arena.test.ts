import { describe, expect, it } from 'vitest';
import { MatchRoom } from '../../../test/match-room';
import { sceneOf } from '../../../test/fixtures';
import { BUTTONS, IDLE_INPUT, Simulation, STEPS_PER_SECOND } from '../..';
import { Fighter } from './fighter';
import { Pellets } from './pellets';
import { ARENA_LOOK } from './view';

const FIRE = { buttons: BUTTONS.primary };
const SHIELD = { buttons: BUTTONS.secondary };

/** Two fighters 2 m apart, past their first moments of safety. */
function faceToFace(teams = [null, null]) {
  const simulation = new Simulation(sceneOf({}));
  const fighters = teams.map(
    (team, n) => new Fighter(simulation, `p${n}`, { x: 7 + 2 * n, y: 4 }, n, team),
  );
  const points = [0, 0];
  const nothing = () => 0;
  const award = (slot, gain) => (points[slot] += gain);
  const pellets = new Pellets({ award, awardTeam: nothing, burst: nothing, nextSpriteId: nothing });
  const play = (seconds, ...inputs) => {
    for (let step = 0; step < seconds * STEPS_PER_SECOND; step++) {
      for (const [n, fighter] of fighters.entries()) {
        const headings = fighter.obey({ ...IDLE_INPUT, ...inputs[n] }, () => fighters[1 - n]);
        for (const heading of headings) pellets.fire(fighter, heading);
      }
      simulation.step();
      for (const fighter of fighters) fighter.locate();
      pellets.step(fighters, []);
    }
  };
  play(2.1);
  return { fighters, points, play };
}

describe('Arena', () => {
  it('pops a puck in three hits, and brings it back within three seconds', () => {
    const { fighters, points, play } = faceToFace();
    play(1.3, FIRE);
    expect([fighters[1].alive, points]).toEqual([false, [7, 0]]);
    play(2.5);
    expect(fighters[1]).toMatchObject({ health: 3, guarded: true });
  });

  it('pushes the shooter back', () => {
    const { fighters, play } = faceToFace();
    play(0.3, FIRE);
    expect(fighters[0].x).toBeLessThan(6.9);
  });

  it('bounces a pellet off a shield, back at the shooter', () => {
    const { fighters, points, play } = faceToFace();
    play(0.1, FIRE, SHIELD);
    play(0.6, {}, SHIELD);
    expect([fighters.map(({ health }) => health), points]).toEqual([
      [2, 3],
      [0, 1],
    ]);
  });

  it('runs a held shield down', () => {
    const { fighters, play } = faceToFace();
    play(1.9, {}, SHIELD);
    expect(fighters[1].guarded).toBe(true);
    play(0.5, {}, SHIELD);
    expect(fighters[1].guarded).toBe(false);
  });

  it('spares team-mates', () => {
    const { fighters, points, play } = faceToFace([1, 1]);
    play(2, FIRE);
    expect([fighters[1].health, points]).toEqual([3, [0, 0]]);
  });

  it('sends drones after a player who stands still', () => {
    const room = new MatchRoom('arena', { students: 1 });
    room.playUntil(() => room.player(1).extras[0] < 3, 30);
    expect(room.picture.sprites.filter(({ look }) => look === ARENA_LOOK.drone)).toHaveLength(3);
  });
});
