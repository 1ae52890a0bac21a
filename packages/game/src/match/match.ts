import { parseOrExplain, PuckroomError } from '@puckroom/protocol';
import type {
  Game,
  GameCommand,
  GameContext,
  GameDefinition,
  Layout,
  Player,
} from '../engine/game';
import { PracticePlayers } from '../engine/practice';
import type { Picture } from '../snapshot/picture';
import { STEP_SECONDS, STEPS_PER_BOT_THOUGHT, STEPS_PER_SECOND } from '../timing';
import { DEFAULT_MATCH_SETTINGS, matchCommandSchema } from './commands';
import { crowdFor, onField } from './crowd';
import { Effects } from './effects';
import { Ledger } from './ledger';
import type { Field, Rules } from './rules';
import { savedMatchSchema, type Progress, type SavedMatch } from './saved-match';
import { formedTeams, Sides } from './sides';
import type { MatchData } from './view';

/** Long enough to find one's puck. */
const COUNTDOWN_SECONDS = 4;
const SCOREBOARD_SECONDS = 10;
/** In a busy round the scores change all the time, and each change goes to the whole room. */
const STEPS_PER_STATUS = STEPS_PER_SECOND / 2;

/** The flow that class games share: a lobby to warm up in, rounds, scoreboards and a podium. */
class Match implements Game {
  private readonly progress: Progress;
  private readonly sides: Sides;
  private readonly effects = new Effects();
  private readonly practice: PracticePlayers;
  private ledger: Ledger;
  private field: Field;
  /** The list of seats that `entrants` was made from. */
  private seated: readonly Player[] | null = null;
  private entrants: readonly Player[] = [];
  private lastStatus: ReturnType<Game['status']> | null = null;
  private steps = 0;

  constructor(
    private readonly rules: Rules,
    private readonly context: GameContext,
    saved?: SavedMatch,
  ) {
    this.progress = saved?.progress ?? {
      settings: DEFAULT_MATCH_SETTINGS,
      phase: 'lobby',
      round: 1,
      roundId: context.newRoundId(),
      secondsLeft: 0,
      secondsToWait: 0,
      crowd: crowdFor(0),
    };
    this.ledger = new Ledger(saved?.ledger);
    this.sides = new Sides(saved?.sides);
    this.practice = new PracticePlayers((slot) => rules.bot(slot, context.random));
    if (!saved) this.sides.draw(this.wantedTeams(), []);
    this.field = this.layOut();
    if (this.progress.phase === 'playing') this.enter('countdown', COUNTDOWN_SECONDS);
  }

  get layout(): Layout {
    return this.field.layout;
  }

  step(): void {
    if (this.seated !== this.context.players) this.takeEntrants();
    if (++this.steps % STEPS_PER_STATUS === 0) this.lastStatus = null;
    if (this.steps % STEPS_PER_BOT_THOUGHT === 0) {
      this.practice.think(() => ({ layout: this.layout, picture: this.picture() }));
    }

    const contestants = onField(this.entrants, this.steps * STEP_SECONDS).map(
      ({ seatId, slot, input }) => ({ slot, input, team: this.sides.teamOf(seatId) }),
    );
    this.field.seat(contestants);
    this.effects.step(contestants);
    if (this.context.frozen) return;
    const { phase } = this.progress;
    if (phase === 'lobby' || phase === 'playing') this.field.step(contestants);
    this.runClock();
  }

  picture(): Picture {
    const { bodies, sprites } = this.field.picture();
    return { bodies, sprites: [...sprites, ...this.effects.sprites()], cursors: [] };
  }

  status(): ReturnType<Game['status']> {
    return (this.lastStatus ??= this.describe());
  }

  command(given: GameCommand): void {
    const command = parseOrExplain(matchCommandSchema, given);
    const progress = this.progress;
    // A button pressed as its phase ends is no fault, and does nothing.
    switch (command.type) {
      case 'set':
        if (progress.phase !== 'lobby') refuse('Go back to the lobby to change the match.');
        progress.settings = { ...progress.settings, ...command.settings };
        this.takeEntrants();
        break;
      case 'start':
        if (progress.phase === 'lobby') this.startMatch();
        break;
      case 'end-round':
        if (progress.phase === 'playing' || progress.phase === 'countdown') this.endRound();
        break;
      case 'next':
        if (progress.phase === 'results') this.leaveScoreboard();
        break;
      case 'lobby':
        this.enter('lobby');
        this.takeEntrants();
        this.fit();
        break;
    }
  }

  save(): SavedMatch {
    return { progress: this.progress, ledger: this.ledger.save(), sides: this.sides.save() };
  }

  private takeEntrants(): void {
    const { settings, phase, crowd } = this.progress;
    this.seated = this.context.players;
    this.practice.keep(settings.practicePlayers, this.seated);
    this.entrants = [...this.seated, ...this.practice.all].filter(
      ({ isHost, takesPart }) => takesPart && (!isHost || settings.teacherPlays),
    );
    const wanted = crowdFor(this.entrants.length);
    if (phase === 'lobby') {
      const teams = this.wantedTeams();
      if (wanted !== crowd || teams.join() !== this.sides.teams.join()) this.fit();
      else this.sides.draw(teams, this.entrants);
      this.ledger = new Ledger();
    } else if (phase === 'playing' && wanted > 2 * crowd) {
      this.fit();
    }
    this.sides.admit(this.entrants);
    this.enrol();
  }

  private enrol(): void {
    const { phase } = this.progress;
    this.lastStatus = null;
    if (phase === 'results' || phase === 'podium') return;
    for (const player of this.entrants) {
      const isStudent = !player.isHost && !this.practice.has(player.seatId);
      this.ledger.enter(player.seatId, this.sides.teamOf(player.seatId), isStudent);
    }
  }

  private wantedTeams(): number[] {
    const formed = formedTeams(this.entrants);
    const inTeams = this.progress.settings.inTeams ?? formed !== null;
    if (this.rules.freeForAll && !inTeams) return [];
    const length = this.rules.teamsFor(this.entrants.length);
    return formed ?? Array.from({ length }, (_, team) => team);
  }

  /** Makes a field, and teams, for those who are here now. */
  private fit(): void {
    this.progress.crowd = crowdFor(this.entrants.length);
    this.sides.draw(this.wantedTeams(), this.entrants);
    this.field = this.layOut();
    this.enrol();
  }

  private layOut(): Field {
    const counting = () => this.progress.phase === 'playing';
    return this.rules.layOut({
      crowd: this.progress.crowd,
      teams: this.sides.teams,
      roundSeconds: this.progress.settings.roundSeconds,
      random: this.context.random,
      award: (slot, points) => {
        const player = this.entrants.find((entrant) => entrant.slot === slot);
        if (player && counting()) this.ledger.award(player.seatId, points);
      },
      awardTeam: (team, points) => {
        if (counting()) this.ledger.awardTeam(team, points);
      },
      teamPoints: (team) => this.ledger.teamTally(team).gain,
      nextSpriteId: () => this.effects.nextSpriteId(),
      burst: (at, burst) => this.effects.burst(at, burst),
    });
  }

  private runClock(): void {
    const progress = this.progress;
    if (progress.phase === 'playing') {
      progress.secondsLeft -= STEP_SECONDS;
      if (this.field.won || progress.secondsLeft <= 0) this.endRound();
    } else if (progress.phase === 'countdown' || progress.phase === 'results') {
      progress.secondsToWait -= STEP_SECONDS;
      if (progress.secondsToWait > 0) return;
      if (progress.phase === 'countdown') this.enter('playing');
      else this.leaveScoreboard();
    }
  }

  private enter(phase: Progress['phase'], secondsToWait = 0): void {
    Object.assign(this.progress, { phase, secondsToWait });
    this.lastStatus = null;
    // From here on, statuses fall in step with the seconds that they show.
    this.steps -= this.steps % STEPS_PER_STATUS;
  }

  private startMatch(): void {
    this.takeEntrants();
    if (this.entrants.length === 0) {
      refuse('No one is here to play yet. Wait for a student, or add practice players.');
    }
    this.startRound(1);
  }

  private startRound(round: number): void {
    const secondsLeft = this.progress.settings.roundSeconds;
    Object.assign(this.progress, { round, roundId: this.context.newRoundId(), secondsLeft });
    this.enter('countdown', COUNTDOWN_SECONDS);
    this.ledger.beginRound();
    this.fit();
  }

  private endRound(): void {
    const { round, roundId, secondsLeft, settings } = this.progress;
    const bonus = this.field.won ? Math.ceil(secondsLeft) : 0;
    for (const { seatId } of this.entrants) this.ledger.award(seatId, bonus);
    this.enter('results', SCOREBOARD_SECONDS);
    const scores = this.ledger.roundScores();
    const wasPlayed = scores.length > 0 && secondsLeft < settings.roundSeconds;
    if (wasPlayed) this.context.finishRound({ id: roundId, round, scores });
  }

  private leaveScoreboard(): void {
    const { round, settings } = this.progress;
    if (round < settings.rounds) this.startRound(round + 1);
    else this.enter('podium');
  }

  private describe(): ReturnType<Game['status']> {
    const { settings, phase, round, secondsLeft, secondsToWait } = this.progress;
    const standings = this.ledger.standings([...this.context.players, ...this.practice.all]);
    const { prompt } = this.field;
    const data = {
      settings,
      teams: this.ledger.teamScores(this.sides.teams).map((score) => ({ ...score })),
      gains: standings.map(({ gain }) => gain),
      freeForAllAllowed: this.rules.freeForAll,
    } satisfies MatchData;
    const stopped = this.context.frozen && (phase === 'countdown' || phase === 'playing');
    return {
      phase: stopped ? 'paused' : phase,
      title: this.rules.name,
      ...(prompt && phase !== 'lobby' && { prompt }),
      round,
      secondsLeft: Math.max(
        0,
        Math.ceil(phase === 'playing' || stopped ? secondsLeft : secondsToWait),
      ),
      standings: standings.map(({ slot, points, team }) => ({ slot, points, team })),
      data,
    };
  }
}

function refuse(message: string): never {
  throw new PuckroomError('invalid-payload', message);
}

/** A game for the registry, from its rules. */
export function matchOf(rules: Rules): GameDefinition {
  const { name, summary, bot } = rules;
  const start = (context: GameContext, saved?: unknown) =>
    new Match(rules, context, saved ? savedMatchSchema.parse(saved) : undefined);
  return { name, summary, bot, start };
}
