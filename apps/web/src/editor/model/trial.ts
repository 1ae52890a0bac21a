import {
  layOut,
  PULL_FREQUENCIES,
  Simulation,
  STEP_SECONDS,
  touched,
  type BodyState,
} from '@puckroom/game';
import type { Scene } from '@puckroom/protocol';
import type { Gesture } from './gestures';
import type { Touch } from './picking';

/** After a stall, the trial goes on from where it was and does not race to catch up. */
const MAX_FRAME_SECONDS = 0.1;

/** A run of the scene in the editor, which leaves the scene as it was. */
export class Trial {
  private readonly simulation: Simulation;
  private readonly bodies;
  private owedSeconds = 0;

  constructor(scene: Scene) {
    this.simulation = new Simulation(scene);
    this.bodies = layOut(scene).bodies;
  }

  get seconds(): number {
    return this.simulation.seconds;
  }

  /** In the order of the scene's layout. */
  get poses(): BodyState[] {
    return this.bodies.map(({ id }) => this.simulation.motionOf(id));
  }

  advance(seconds: number): void {
    this.owedSeconds += Math.min(seconds, MAX_FRAME_SECONDS);
    for (; this.owedSeconds >= STEP_SECONDS; this.owedSeconds -= STEP_SECONDS) {
      this.simulation.step();
    }
  }

  /** Pulls a puck on a spring, as a student would. */
  grab({ point, reach }: Touch): Gesture {
    const { simulation } = this;
    const end = touched(simulation, point, reach);
    if (!end) return {};
    const tether = simulation.tether(end, point, PULL_FREQUENCIES.normal);
    const letGo = () => simulation.untether(tether);
    return { drag: (target) => (tether.target = target), lift: letGo, cancel: letGo };
  }
}
