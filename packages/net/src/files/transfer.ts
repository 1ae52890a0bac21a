import type { FileEnd } from '@puckroom/protocol';
import { createNanoEvents } from 'nanoevents';

const REPORT_GAP_MS = 250;
/** The weight of the newest speed. */
const SMOOTHING = 0.3;

/** What the seats tell each other, and what each works out for itself. */
export type Ending = FileEnd['ending'] | 'forbidden' | 'gone' | 'withdrawn';

export interface TransferState {
  id: string;
  direction: 'in' | 'out';
  /** For the whole class. */
  isHandout: boolean;
  /** The other seat. The host's own handouts have none. */
  partner: { id: string; name: string } | null;
  name: string;
  bytes: number;
  phase: 'offered' | 'moving' | Ending;
  canAccept: boolean;
  doneBytes: number;
  bytesPerSecond: number;
  /** The way that the latest blocks of a one-to-one transfer took. */
  route: 'peer' | 'relay' | null;
  /** The students who have one of the host's handouts. */
  receivedBy: readonly string[];
  /** A file that has arrived whole. */
  contents: Blob | null;
}

export type Description = Pick<
  TransferState,
  'id' | 'direction' | 'isHandout' | 'partner' | 'name' | 'bytes'
>;

interface TransferEvents {
  change: () => void;
  accept: () => void;
  end: (ending: Ending) => void;
  dismiss: () => void;
}

export function isUnderWay({ phase }: TransferState): boolean {
  return phase === 'offered' || phase === 'moving';
}

/** One file on its way in or out, from its offer to its ending. */
export class Transfer {
  readonly events = createNanoEvents<TransferEvents>();
  state: TransferState;
  private reportedAtMs = 0;

  constructor(description: Description) {
    this.state = {
      ...description,
      phase: 'offered',
      canAccept: description.direction === 'in',
      doneBytes: 0,
      bytesPerSecond: 0,
      route: null,
      receivedBy: [],
      contents: null,
    };
  }

  get isOver(): boolean {
    return !isUnderWay(this.state);
  }

  update(changes: Partial<TransferState>): void {
    this.state = { ...this.state, ...changes };
    this.events.emit('change');
  }

  start(): void {
    this.reportedAtMs = performance.now();
    this.update({ phase: 'moving', canAccept: false });
  }

  /** Call it for every block: watchers hear a few times a second. */
  progress(doneBytes: number, route: TransferState['route'] = null): void {
    const nowMs = performance.now();
    const elapsedMs = nowMs - this.reportedAtMs;
    if (this.isOver) return;
    if (route !== this.state.route) this.update({ route });
    if (elapsedMs < REPORT_GAP_MS) return;

    const speed = (Math.max(0, doneBytes - this.state.doneBytes) * 1000) / elapsedMs;
    const before = this.state.bytesPerSecond || speed;
    this.reportedAtMs = nowMs;
    this.update({ doneBytes, bytesPerSecond: before + SMOOTHING * (speed - before) });
  }

  /** Only the first ending counts. */
  end(ending: Ending, contents: Blob | null = null): void {
    if (this.isOver) return;
    const doneBytes = ending === 'received' ? this.state.bytes : this.state.doneBytes;
    this.update({ phase: ending, canAccept: false, doneBytes, contents });
    this.events.emit('end', ending);
  }
}
