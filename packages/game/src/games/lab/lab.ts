import {
  parseOrExplain,
  PuckroomError,
  type GameAction,
  type GameData,
  type RoundResult,
  type Scene,
  type Standing,
} from '@puckroom/protocol';
import type {
  Game,
  GameCommand,
  GameContext,
  GameDefinition,
  Layout,
  Player,
} from '../../engine/game';
import { PracticePlayers } from '../../engine/practice';
import { keepOnStage } from '../../geometry';
import type { Picture } from '../../snapshot/picture';
import { SNAPSHOTS_PER_SECOND, STEPS_PER_BOT_THOUGHT, STEPS_PER_SECOND } from '../../timing';
import { Bench } from './bench';
import { botGuess, labBot } from './bot';
import { guessActionSchema, labCommandSchema, type LabSettings } from './commands';
import { Prediction } from './prediction';
import {
  defaultSettings,
  forNextClass,
  freshLab,
  savedLabSchema,
  type SavedLab,
} from './saved-lab';
import { mayTouch, type LabStatus } from './status';

class Lab implements Game {
  private bench: Bench;
  private settings: LabSettings;
  private prediction: Prediction | null;
  private rounds: number;
  private readonly totals: Map<string, number>;
  /** Slow motion skips steps rather than shortening them, so the outcome is the same. */
  private stepsOwed = 0;
  private readonly practice: PracticePlayers;
  private steps = 0;

  constructor(
    private readonly context: GameContext,
    saved: SavedLab,
  ) {
    this.bench = new Bench(saved.scene, saved.state, saved.collisions);
    this.settings = saved.settings;
    this.prediction = saved.prediction && new Prediction(saved.prediction);
    this.rounds = saved.rounds;
    this.totals = new Map(Object.entries(saved.totals));
    this.practice = new PracticePlayers((slot) => labBot(slot, context.random));
    this.set({});
  }

  get layout(): Layout {
    return this.bench.layout;
  }

  step(): void {
    if (++this.steps % STEPS_PER_BOT_THOUGHT === 0) this.runPractice();
    const { touch, paused, speed } = this.settings;
    const hands = this.prediction ? [] : this.players;
    this.bench.handle(hands.filter((player) => mayTouch(touch, player)));
    if (!paused) this.advance(speed);
  }

  picture(): Picture {
    const { velocities, momenta, trails, centre, graphs } = this.settings;
    // A student's cursor would give their guess away.
    const pointing = this.players.filter(({ isHost }) => isHost || !this.prediction);
    return this.bench.picture(pointing, {
      velocities: velocities || momenta,
      measures: graphs || trails || centre || this.prediction !== null,
    });
  }

  status(): ReturnType<Game['status']> {
    const { name, question } = this.bench.scene;
    const data: LabStatus = {
      ...this.settings,
      collisions: this.settings.counter ? this.bench.collisions : null,
      softenedSprings: this.bench.simulation.softenedSprings.length,
      prediction: this.prediction?.status(this.players) ?? null,
    };
    return {
      phase: this.settings.paused ? 'paused' : 'playing',
      title: name,
      ...(question && { prompt: question }),
      standings: this.standings(),
      data: data as unknown as GameData,
    };
  }

  command(given: GameCommand): void {
    const command = parseOrExplain(labCommandSchema, given);
    switch (command.type) {
      case 'load': {
        const { scene, settings } = command;
        const { touch, practicePlayers } = this.settings;
        this.begin(scene, { ...defaultSettings(scene), touch, practicePlayers, ...settings });
        break;
      }
      case 'reset':
        this.begin(this.bench.scene, {});
        break;
      case 'step':
        this.refuseDuringPrediction();
        this.set({ paused: true });
        this.advance(STEPS_PER_SECOND / SNAPSHOTS_PER_SECOND);
        break;
      case 'freeze':
        this.refuseDuringPrediction();
        this.bench.freeze();
        break;
      case 'set': {
        const { gravity, paused } = command.settings;
        const starts = paused === false && this.prediction?.phase !== 'running';
        if (gravity ?? starts) this.refuseDuringPrediction();
        this.set(command.settings);
        break;
      }
      case 'predict':
        this.ask(command.puck, command.seconds);
        break;
      case 'show-guesses':
        this.prediction?.moveOnTo('shown');
        break;
      case 'run-prediction':
        this.prediction?.moveOnTo('running');
        if (this.prediction?.phase === 'running') this.set({ paused: false });
        break;
      case 'end-prediction':
        this.prediction = null;
        break;
      case 'clear-scores':
        this.totals.clear();
        break;
    }
  }

  action({ seatId }: Player, action: GameAction): void {
    const { data: guess } = guessActionSchema.safeParse(action);
    if (!guess || guess.round !== this.prediction?.round) return;
    this.prediction.guess(seatId, keepOnStage(guess, this.layout.size));
  }

  save(): SavedLab {
    const { scene, simulation, collisions } = this.bench;
    return {
      scene,
      settings: this.settings,
      state: simulation.save(),
      collisions,
      prediction: this.prediction?.save() ?? null,
      rounds: this.rounds,
      totals: Object.fromEntries(this.totals),
    };
  }

  private get players(): Player[] {
    return [...this.context.players, ...this.practice.all];
  }

  private runPractice(): void {
    this.practice.keep(this.settings.practicePlayers, this.context.players);
    if (this.context.frozen) this.practice.rest();
    else this.practice.think(() => ({ layout: this.layout, picture: this.picture() }));
  }

  private ask(puck: string, seconds: number): void {
    const { simulation } = this.bench;
    const id = this.context.newRoundId();
    this.prediction = Prediction.ask(simulation, { id, round: this.rounds + 1, puck, seconds });
    this.rounds++;
    this.set({ paused: true });
    for (const { seatId } of this.practice.all) {
      const guess = botGuess(
        simulation.motionOf(puck),
        seconds,
        this.layout.size,
        this.context.random,
      );
      this.prediction.guess(seatId, guess);
    }
  }

  private begin(scene: Scene, changes: Partial<LabSettings>): void {
    this.bench = new Bench(scene);
    this.prediction = null;
    this.set(changes);
  }

  private set(changes: Partial<LabSettings>): void {
    this.settings = { ...this.settings, ...changes };
    this.bench.simulation.gravity = this.settings.gravity;
    this.practice.keep(this.settings.practicePlayers, this.context.players);
  }

  private advance(steps: number): void {
    for (this.stepsOwed += steps; this.stepsOwed >= 1; this.stepsOwed--) {
      this.bench.step();
      const result = this.prediction?.settle(this.bench.simulation, this.players);
      if (result) this.score(result);
    }
  }

  private score({ scores, ...round }: Omit<RoundResult, 'game'>): void {
    this.set({ paused: true });
    for (const { seatId, points } of scores) {
      this.totals.set(seatId, (this.totals.get(seatId) ?? 0) + points);
    }
    // What is stored ranks the students among themselves.
    const real = scores.filter(({ seatId }) => !this.practice.has(seatId));
    const ranked = real.map((score) => ({
      ...score,
      rank: 1 + real.findIndex(({ rank }) => rank === score.rank),
    }));
    if (ranked.length > 0) this.context.finishRound({ ...round, scores: ranked });
  }

  private standings(): Standing[] {
    return this.players
      .map(({ seatId, slot, team }) => ({ slot, team, points: this.totals.get(seatId) ?? 0 }))
      .filter(({ points }) => points > 0)
      .toSorted((a, b) => b.points - a.points);
  }

  /** What the class was asked about must not change under them. */
  private refuseDuringPrediction(): void {
    if (!this.prediction) return;
    throw new PuckroomError('forbidden', 'Finish or cancel the prediction first.');
  }
}

export const lab: GameDefinition = {
  name: 'Physics lab',
  summary: 'Pull pucks on springs together, and see what the laws of motion make of it.',
  bot: labBot,
  start: (context, saved) => new Lab(context, savedLabSchema.parse(saved ?? freshLab())),
  forNextClass,
};
