import type { Scene } from '@puckroom/protocol';
import type { Layout, Player } from '../../engine/game';
import { measure } from '../../physics/measures';
import type { Simulation } from '../../physics/simulation';
import type { SimulationState } from '../../physics/simulation-state';
import { Slingshots } from '../../physics/slingshots';
import { Table } from '../../scene/table';
import type { Picture } from '../../snapshot/picture';

/** A sprite at a puck that is being aimed, with the velocity that the shot would give it. */
const AIM_LOOK = { kind: 'aim', shape: { kind: 'circle', radius: 0.1 } } as const;

/** One run of a scene, with the lab's tools and instruments. A reset makes a new one. */
export class Bench {
  readonly layout: Layout;
  readonly simulation: Simulation;
  private readonly table: Table;
  private readonly slingshots: Slingshots;

  constructor(
    readonly scene: Scene,
    state?: SimulationState,
    public collisions = 0,
  ) {
    this.table = new Table(scene, state);
    this.simulation = this.table.simulation;
    this.slingshots = new Slingshots(this.simulation, scene.size);
    this.layout = { ...this.table.layout, looks: [AIM_LOOK] };
  }

  /** Call before each step, with those who may touch. Anyone else lets go. */
  handle(players: readonly Player[]): void {
    this.table.cursorSprings.update(players.filter(({ input }) => !input.slingshot));
    this.slingshots.update(players.filter(({ mayPlay }) => mayPlay));
  }

  step(): void {
    this.collisions += this.simulation.step().length;
  }

  freeze(): void {
    for (const id of this.simulation.pucks.keys()) {
      this.simulation.place(id, { vx: 0, vy: 0, spin: 0 });
    }
  }

  picture(players: readonly Player[], wanted: { velocities: boolean; measures: boolean }): Picture {
    const { aims } = this.slingshots;
    return {
      bodies: this.table.bodies(wanted),
      cursors: this.table.cursors(players, this.slingshots.holds),
      sprites: aims.map(({ slot, puck, velocity }) => ({
        ...this.table.bodyState(puck),
        id: slot,
        look: 0,
        velocity,
      })),
      measures: wanted.measures ? measure(this.simulation) : undefined,
    };
  }
}
