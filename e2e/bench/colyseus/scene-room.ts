import { Room, type Client } from '@colyseus/core';
import { decodeInput, IDLE_INPUT, LAB_SCENES, STEP_MS, Table, type Player } from '@puckroom/game';
import { State, writePicture } from './state';

/** As in our own pacer: after a longer stall, the rest of the time is skipped. */
const MAX_CATCH_UP_MS = 100;

export interface SceneRoomOptions {
  /** The id of one of the lab's scenes. */
  scene: string;
  /** What the matchmaker tells rooms apart by. */
  lesson: string;
}

/**
 * One of our scenes, simulated on the server by our own physics. The rates are Colyseus's defaults:
 * 60 ticks and 20 patches a second.
 */
export class SceneRoom extends Room<{ state: State }> {
  readonly #players = new Map<string, Player>();

  override onCreate({ scene }: SceneRoomOptions): void {
    const chosen = LAB_SCENES.find(({ id }) => id === scene);
    if (!chosen) throw new Error(`The lab has no scene "${scene}".`);
    const table = new Table(chosen.build());
    const { size } = table.scene;
    this.state = new State();

    this.onMessageBytes('input', ({ sessionId }: Client, bytes: Uint8Array) => {
      const [player, input] = [this.#players.get(sessionId), decodeInput(bytes, size)];
      if (player && input) this.#players.set(sessionId, { ...player, input });
    });

    // As with our snapshots, a patch shows the input that the simulation has acted on.
    let simulated: Player[] = [];
    let owedMs = 0;
    this.setSimulationInterval((elapsedMs) => {
      for (owedMs += Math.min(elapsedMs, MAX_CATCH_UP_MS); owedMs > 0; owedMs -= STEP_MS) {
        simulated = [...this.#players.values()];
        table.cursorSprings.update(simulated);
        table.simulation.step();
      }
    });
    // Once for each patch and not for each tick, which is the cheapest for Colyseus.
    this.onBeforePatch = () =>
      writePicture(this.state, { bodies: table.bodies(), cursors: table.cursors(simulated) }, size);
  }

  override onJoin({ sessionId }: Client, { slot }: { slot: number }): void {
    const seat = { seatId: sessionId, slot, team: null, isHost: false };
    this.#players.set(sessionId, { ...seat, takesPart: true, mayPlay: true, input: IDLE_INPUT });
  }

  override onLeave({ sessionId }: Client): void {
    this.#players.delete(sessionId);
  }
}
