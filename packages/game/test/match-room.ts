import { roundScoreSchema } from '@puckroom/protocol';
import { BOT_THOUGHTS_PER_SECOND, GAMES, seededRandom } from '../src';
import { playersIn } from '../src/match/view';
import { seatOf } from './fixtures';
import { TestRoom } from './room';

/** A room that plays a class game. Its bots see decoded snapshots and send encoded input. */
export class MatchRoom extends TestRoom {
  private bots = new Map();

  constructor(game, { students = 2, settings = {}, ...options } = {}) {
    super({ game, students, ...options });
    if (!options.checkpoint) this.engine.command({ type: 'set', settings });
    this.play(0.2);
  }

  get status() {
    return this.statuses.at(-1);
  }

  get layout() {
    return this.views.at(-1);
  }

  get players() {
    return playersIn(this.picture);
  }

  player(slot) {
    return this.players.find((player) => player.slot === slot);
  }

  pointsOf(slot) {
    return this.status.standings.find((standing) => standing.slot === slot)?.points;
  }

  /** `changes` gives what is unusual about a slot's seat. */
  seat(students, changes = () => ({}), room = {}) {
    const seats = Array.from({ length: students + 1 }, (_, slot) => seatOf(slot, changes(slot)));
    this.engine.seat(seats, room);
    this.play(0.2);
  }

  command(type) {
    this.engine.command({ type });
    this.play(0.2);
  }

  startRound() {
    this.command('start');
    this.playUntil(() => this.status.phase === 'playing');
  }

  /** Hands the students' slots to the game's bots. */
  script(students) {
    for (let slot = 1; slot <= students; slot++) {
      this.bots.set(slot, GAMES[this.layout.game].bot(slot, seededRandom(slot)));
    }
  }

  playUntil(done, maxSeconds = 120) {
    for (let thought = 0; !done(); thought++) {
      if (thought > maxSeconds * BOT_THOUGHTS_PER_SECOND) throw new Error(`Never came: ${done}`);
      for (const [slot, bot] of this.bots) this.inputs.set(slot, bot(this));
      this.play(1 / BOT_THOUGHTS_PER_SECOND - 1e-9);
    }
  }

  /** As the server checks them, but for the fixtures' seat ids. */
  scoresOf(index) {
    const { scores } = this.results[index];
    for (const score of scores) roundScoreSchema.omit({ seatId: true }).parse(score);
    return scores;
  }
}
