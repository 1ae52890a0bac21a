import { PuckroomError, type GameAction, type Welcome } from '@puckroom/protocol';
import type { OpenSink, StudentFiles } from './files';
import { Link } from './link/link';
import type { RetryPolicy } from './link/retry-policy';
import { RateWindow } from './rate-window';
import type { SeatSocket } from './room/seat-socket';
import { Session } from './room/session';
import { takeSeat, type SessionOptions } from './room/take-seat';
import { StudentTree } from './tree/student-tree';

export interface StudentOptions extends SessionOptions {
  /** When to build a new peer after one failed. */
  retry?: RetryPolicy;
}

/** A student's seat in a room, with their link to the host. */
export class StudentSession extends Session {
  readonly link: Link;
  readonly tree: StudentTree;
  /** A held key repeats a button's press fast enough for the server to take it for a flood. */
  private readonly handRate = new RateWindow({ count: 5, seconds: 5 });
  private files: StudentFiles | undefined;

  /** Waits for the server as long as it takes. Rejects with `SeatClosedError` if the seat ended. */
  static open(options: StudentOptions): Promise<StudentSession> {
    return takeSeat(options, (socket, welcome) => new StudentSession(socket, welcome, options));
  }

  private constructor(socket: SeatSocket, welcome: Welcome, options: StudentOptions) {
    super(socket, welcome, options);
    this.link = new Link(socket, this.signalling, this.room, options.retry);
    this.tree = new StudentTree(socket, this.signalling, this.link.state, welcome);
  }

  /** Snapshots come down the link, and in a large room down the tree. */
  onSnapshot(listener: (snapshot: Uint8Array) => void): void {
    this.link.onSnapshot(listener);
    this.tree.on('snapshot', listener);
  }

  /** Goes through the server and outlasts a drop, after which the host may get it twice. */
  act(action: GameAction): Promise<void> {
    return this.socket.deliver('game:action', action);
  }

  raiseHand(raised: boolean): Promise<void> {
    if (!this.handRate.admits()) return Promise.reject(new PuckroomError('rate-limited'));
    return this.socket.deliver('seat:hand', { raised });
  }

  /** Loads file sharing on first use. Offers that came before then are waiting in it. */
  async openFiles(openSink?: OpenSink): Promise<StudentFiles> {
    const { StudentFiles } = await import('./files/files');
    const usesPeers = () => this.signalling.available && !this.link.state.getState().socketOnly;
    return (this.files ??= new StudentFiles(
      { ...this.fileParts(), usesPeers, openSink },
      this.tree,
    ));
  }

  /** Gives the seat up. If the server cannot be told, the seat just stays empty. */
  async leave(): Promise<void> {
    await this.socket.request('seat:leave', null).catch(() => undefined);
    this.socket.close('left');
  }
}
