import { toPlayerSeat, type GameCommand } from '@puckroom/game/view';
import type { HostSession, RoomState, Store } from '@puckroom/net';
import type { Checkpoint, GameStatus, SceneView } from '@puckroom/protocol';
import { createStore } from 'zustand/vanilla';
import type { Stage } from '../stage/stage';
import { RemoteEngine, type EngineOutput } from '../stage/worker/remote-engine';
import { onceEach } from './once-each';
import { createRoomStage } from './room-stage';

export interface HostGameState {
  view: SceneView | null;
  status: GameStatus | null;
  /** Something is wrong that the teacher should know of. */
  fault: string | null;
}

const ENGINE_FAULT = 'The game has run into a fault. Reload this page to carry on.';
const REFUSED = 'The server refused part of this game, so students may not see it. Try a reload.';

/**
 * Joins the engine in its worker to a host's session. Everything here happens in answer to a
 * message, because a hidden tab's timers and animation frames all but stop.
 */
export class HostGame {
  readonly stage: Stage;
  /** The latest, at most half a second old. For the lab, it holds the whole scene. */
  checkpoint: Checkpoint | null;

  private readonly store = createStore<HostGameState>(() => ({
    view: null,
    status: null,
    fault: null,
  }));
  private readonly engine = new RemoteEngine(
    (output) => this.publish(output),
    () => this.store.setState({ fault: ENGINE_FAULT }),
  );
  private roundJustEnded = false;

  constructor(private readonly session: HostSession) {
    const { room, you } = session.room.getState();
    this.checkpoint = session.checkpoint;
    this.stage = createRoomStage(session.room, (bytes) => this.input(you.id, bytes));
    this.engine.post({ type: 'start', game: room.game, checkpoint: this.checkpoint });
    this.seat(session.room.getState());

    session.links.onInput((seatId, bytes) => this.input(seatId, bytes));
    session.on('action', (seatId, action) => this.engine.post({ type: 'action', seatId, action }));
    session.on('refused', () => this.store.setState({ fault: REFUSED }));

    const flush = () => session.flushCheckpoint();
    window.addEventListener('pagehide', flush);
    session.room.subscribe((now, before) => {
      if (now.connection.phase === 'closed') {
        window.removeEventListener('pagehide', flush);
        // The teacher went back to her dashboard, which is no new page to the browser.
        if (now.connection.reason === null) flush();
        this.engine.stop();
      } else if ((['seats', 'members', 'room'] as const).some((key) => now[key] !== before[key])) {
        this.seat(now);
      }
    });
  }

  get state(): Store<HostGameState> {
    return this.store;
  }

  /** Rejects, with a message for the teacher, if the game refuses. */
  command(command: GameCommand): Promise<void> {
    return this.engine.order({ type: 'command', command });
  }

  changeGame(game: string): Promise<void> {
    return this.engine.order({ type: 'change-game', game });
  }

  private input(seatId: string, bytes: Uint8Array): void {
    // A copy, or the whole buffer that the bytes are a view of would be cloned.
    this.engine.post({ type: 'input', seatId, bytes: Uint8Array.from(bytes) });
  }

  private seat({ you, seats, members, room }: RoomState): void {
    const everyone = new Map(seats).set(you.id, you);
    const playerSeats = Array.from(everyone.values(), (seat) =>
      toPlayerSeat({ ...seat, ...members.get(seat.id) }, room.settings),
    );
    this.engine.post({ type: 'seats', seats: playerSeats, frozen: room.settings.frozen });
  }

  private publish(output: EngineOutput): void {
    const { session, stage } = this;
    switch (output.type) {
      case 'snapshot':
        session.broadcast(output.bytes);
        stage.receive(output.bytes);
        break;
      case 'extra-snapshot':
        session.sendExtra(output.bytes, output.seatIds);
        break;
      case 'view':
        session.publishScene(output.view.game, output.view);
        stage.show(output.view);
        this.store.setState(({ fault }) => ({
          view: output.view,
          fault: fault === REFUSED ? null : fault,
        }));
        break;
      case 'status':
        session.publishStatus(output.status);
        stage.status = output.status;
        this.store.setState({ status: output.status });
        break;
      case 'result':
        session.reportResult(output.result);
        this.roundJustEnded = true;
        break;
      case 'checkpoint':
        this.checkpoint = output.checkpoint;
        session.saveCheckpoint(output.checkpoint);
        // From an older checkpoint, the next host page would play the end of the round again.
        if (this.roundJustEnded) session.flushCheckpoint();
        this.roundJustEnded = false;
        break;
    }
  }
}

/** The game of a host's session. It starts when first asked for, and ends with the session. */
export const hostGameOf = onceEach((session: HostSession) => new HostGame(session));
