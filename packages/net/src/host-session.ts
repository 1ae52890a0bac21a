import type {
  Checkpoint,
  GameAction,
  GameStatus,
  RoundResult,
  SceneView,
  Welcome,
} from '@puckroom/protocol';
import { createNanoEvents, type Unsubscribe } from 'nanoevents';
import type { HostFiles, OpenSink } from './files';
import { HostLinks } from './link/host-links';
import { Publication } from './room/publication';
import type { SeatSocket } from './room/seat-socket';
import { Session } from './room/session';
import { takeSeat, type SessionOptions } from './room/take-seat';
import { HostTree, type Ticker } from './tree/host-tree';
import { VideoViewers } from './video/video-viewers';

/** Just inside the rate of `game:scene` and `game:status`. */
const PUBLISH_GAP_MS = 110;
const CHECKPOINT_GAP_MS = 2_000;

export interface HostOptions extends SessionOptions {
  /** By default `setInterval`. A page passes one that keeps time while its tab is hidden. */
  ticker?: Ticker;
}

const intervalTicker: Ticker = (intervalMs, tick) => {
  const timer = setInterval(tick, intervalMs);
  return () => clearInterval(timer);
};

export interface HostEvents {
  action: (seatId: string, action: GameAction) => void;
  /** The server will not take something that the game published, such as an oversized scene. */
  refused: (error: unknown) => void;
}

/** The host's seat in a room: what the game publishes, and every student's link. */
export class HostSession extends Session {
  readonly links: HostLinks;
  readonly tree: HostTree;
  readonly video: VideoViewers;
  /** Where the host page before this one stopped. */
  readonly checkpoint: Checkpoint | null;

  private readonly events = createNanoEvents<HostEvents>();
  private readonly scene: Publication<'game:scene'>;
  private readonly status: Publication<'game:status'>;
  private readonly checkpoints: Publication<'game:checkpoint'>;
  private files: HostFiles | undefined;

  /** Waits for the server as long as it takes. Rejects with `SeatClosedError` if the seat ended. */
  static open(options: HostOptions): Promise<HostSession> {
    return takeSeat(options, (socket, welcome) => new HostSession(socket, welcome, options));
  }

  private constructor(socket: SeatSocket, welcome: Welcome, options: HostOptions) {
    super(socket, welcome, options);
    this.checkpoint = welcome.checkpoint ?? null;
    this.links = new HostLinks(socket, this.signalling, this.room);
    this.video = new VideoViewers(socket, this.links);
    const { ticker = intervalTicker } = options;
    const { signalling, room, refused: onRefused } = this;
    this.tree = new HostTree({ socket, signalling, room, ticker, onRefused }, welcome);
    this.scene = new Publication(socket, 'game:scene', PUBLISH_GAP_MS, this.refused);
    this.status = new Publication(socket, 'game:status', PUBLISH_GAP_MS, this.refused);
    this.checkpoints = new Publication(socket, 'game:checkpoint', CHECKPOINT_GAP_MS, this.refused);
    socket.io.on('game:action', ({ seatId, action }) => this.events.emit('action', seatId, action));
  }

  on<Event extends keyof HostEvents>(event: Event, listener: HostEvents[Event]): Unsubscribe {
    return this.events.on(event, listener);
  }

  /** Sends a snapshot to every student: down their links, or in a large room down the tree. */
  broadcast(snapshot: Uint8Array): void {
    if (this.tree.carriesSnapshots) this.tree.sendSnapshot(snapshot);
    else this.links.broadcast(snapshot);
  }

  /** Sends a snapshot to a few students. It would overtake the tree's, so a large room has none. */
  sendExtra(snapshot: Uint8Array, seatIds: readonly string[]): void {
    if (!this.tree.carriesSnapshots) this.links.sendExtra(snapshot, seatIds);
  }

  publishScene(game: string, scene: SceneView): void {
    this.scene.set({ game, scene });
  }

  publishStatus(status: GameStatus): void {
    this.status.set(status);
  }

  /** Call it as often as is cheap. The latest is uploaded every two seconds. */
  saveCheckpoint(checkpoint: Checkpoint): void {
    this.checkpoints.set(checkpoint);
  }

  /** Uploads the latest checkpoint now, for a page that is about to go. */
  flushCheckpoint(): void {
    this.checkpoints.flush();
  }

  /** Sent until the server has it, and stored once for each id. */
  reportResult(result: RoundResult): void {
    this.socket.deliver('game:result', result).catch(this.refused);
  }

  /** Loads file sharing on first use. Offers that came before then are waiting in it. */
  async openFiles(openSink?: OpenSink): Promise<HostFiles> {
    const { HostFiles } = await import('./files/files');
    const usesPeers = () => this.signalling.available;
    return (this.files ??= new HostFiles({ ...this.fileParts(), usesPeers, openSink }, this.tree));
  }

  private readonly refused = (error: unknown): void => this.events.emit('refused', error);
}
