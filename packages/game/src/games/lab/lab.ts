import { sceneSchema } from '@puckroom/protocol';
import * as z from 'zod';
import { parseCommand } from '../../engine/commands';
import type { Game, GameCommand, GameContext, GameDefinition, Layout } from '../../engine/game';
import { measure } from '../../physics/measures';
import { simulationStateSchema } from '../../physics/simulation-state';
import { Table } from '../../scene/table';
import type { Picture } from '../../snapshot/picture';
import { SNAPSHOTS_PER_SECOND, STEPS_PER_SECOND } from '../../timing';
import {
  labCommandSchema,
  labSettingsSchema,
  type LabSettings,
  type LabStatusData,
} from './commands';
import { playground } from './scenes/playground';

const savedLabSchema = z.object({
  scene: sceneSchema,
  settings: labSettingsSchema,
  state: simulationStateSchema.optional(),
});
type SavedLab = z.infer<typeof savedLabSchema>;

function freshLab(): SavedLab {
  const scene = playground();
  return {
    scene,
    settings: {
      paused: false,
      speed: 1,
      gravity: scene.gravity,
      touch: 'everyone',
      velocities: false,
      measures: false,
    },
  };
}

class Lab implements Game {
  #table: Table;
  #settings: LabSettings;
  /** Slow motion skips steps rather than shortening them, so the outcome is the same. */
  #stepsOwed = 0;

  constructor(
    private readonly context: GameContext,
    { scene, settings, state }: SavedLab,
  ) {
    this.#table = new Table(scene, state);
    this.#settings = settings;
    this.#set({});
  }

  get layout(): Layout {
    return this.#table.layout;
  }

  step(): void {
    const { touch, paused, speed } = this.#settings;
    const { players } = this.context;
    this.#table.cursorSprings.update(
      players.filter(({ isHost }) => isHost || touch === 'everyone'),
    );
    if (!paused) this.#advance(speed);
  }

  picture(): Picture {
    const table = this.#table;
    return {
      bodies: table.bodies(this.#settings),
      cursors: table.cursors(this.context.players),
      sprites: [],
      measures: this.#settings.measures ? measure(table.simulation) : undefined,
    };
  }

  status(): ReturnType<Game['status']> {
    const { name, question } = this.#table.scene;
    const phase = this.#settings.paused ? 'paused' : 'playing';
    const softenedSprings = this.#table.simulation.softenedSprings.length;
    const data = { ...this.#settings, softenedSprings } satisfies LabStatusData;
    return { phase, title: name, ...(question && { prompt: question }), data };
  }

  command(given: GameCommand): void {
    const command = parseCommand(labCommandSchema, given);
    switch (command.type) {
      case 'load':
        this.#table = new Table(command.scene);
        this.#set({ gravity: command.scene.gravity });
        break;
      case 'reset':
        this.#table = new Table(this.#table.scene);
        this.#set({});
        break;
      case 'step':
        this.#set({ paused: true });
        this.#advance(STEPS_PER_SECOND / SNAPSHOTS_PER_SECOND);
        break;
      case 'set':
        this.#set(command.settings);
        break;
    }
  }

  save(): SavedLab {
    const { scene, simulation } = this.#table;
    return { scene, settings: this.#settings, state: simulation.save() };
  }

  #set(changes: Partial<LabSettings>): void {
    this.#settings = { ...this.#settings, ...changes };
    this.#table.simulation.gravity = this.#settings.gravity;
  }

  #advance(steps: number): void {
    for (this.#stepsOwed += steps; this.#stepsOwed >= 1; this.#stepsOwed--) {
      this.#table.simulation.step();
    }
  }
}

export const lab: GameDefinition = {
  name: 'Physics lab',
  summary: 'Pull pucks on springs together, and see what the laws of motion make of it.',
  start: (context, saved) => new Lab(context, saved ? savedLabSchema.parse(saved) : freshLab()),
};
