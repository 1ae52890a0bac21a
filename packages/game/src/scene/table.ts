import type { Attachment, Scene } from '@puckroom/protocol';
import type { Layout, Player } from '../engine/game';
import { CursorSprings } from '../physics/cursor-springs';
import { Simulation } from '../physics/simulation';
import type { SimulationState } from '../physics/simulation-state';
import type { BodyState, Cursor } from '../snapshot/picture';
import { layOut } from './layout';

/** A scene that is being played: what most games are built on. */
export class Table {
  readonly simulation: Simulation;
  readonly cursorSprings: CursorSprings;
  readonly layout: Layout;
  private readonly indices: Map<string, number>;

  constructor(
    readonly scene: Scene,
    state?: SimulationState,
  ) {
    this.simulation = new Simulation(scene, state);
    this.cursorSprings = new CursorSprings(this.simulation, scene.size);
    this.layout = layOut(scene);
    for (const body of this.layout.bodies) body.pose = this.bodyState(body.id);
    this.indices = new Map(this.layout.bodies.map(({ id }, index) => [id, index]));
  }

  bodyState(id: string, { velocities = false } = {}): BodyState {
    const { x, y, angle, vx, vy } = this.simulation.motionOf(id);
    return velocities ? { x, y, angle, velocity: { x: vx, y: vy } } : { x, y, angle };
  }

  /** The layout's bodies, for a picture. */
  bodies(options?: { velocities?: boolean }): BodyState[] {
    return this.layout.bodies.map(({ id, moves, pose }) =>
      moves ? this.bodyState(id, options) : pose,
    );
  }

  /** The cursors of those who are pointing, for a picture. */
  cursors(players: readonly Player[], otherHolds?: ReadonlyMap<number, Attachment>): Cursor[] {
    const { holds } = this.cursorSprings;
    return players.flatMap(({ slot, input: { pointer, pressed } }) => {
      if (!pointer) return [];
      const end = holds.get(slot) ?? otherHolds?.get(slot);
      const body = end && this.indices.get(end.body);
      const hold = end && body !== undefined ? { body, at: end.at } : null;
      return [{ slot, ...pointer, pressed, hold }];
    });
  }
}
