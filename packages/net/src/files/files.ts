import { refusalToSend, refusalToShare, type FileOffer } from '@puckroom/protocol';
import { createStore } from 'zustand/vanilla';
import { hostOf, type RoomState } from '../room/room-state';
import { withEntry, withoutEntry, type Store } from '../store';
import type { HostTree } from '../tree/host-tree';
import type { StudentTree } from '../tree/student-tree';
import type { FileContext } from './context';
import { followHandouts, shareHandouts } from './handouts';
import { Inbox } from './inbox';
import { Outbox } from './outbox';
import { openMemorySink, type OpenSink } from './sink';
import { Transfer, type Description, type Ending, type TransferState } from './transfer';

/** By id, the oldest first. */
export type Transfers = ReadonlyMap<string, TransferState>;

export interface FilesOptions extends Omit<FileContext, 'begin' | 'isListed' | 'openSink'> {
  earlyOffers: FileOffer[];
  /** By default, files are put together in memory. */
  openSink?: OpenSink;
}

/** Every file that a seat sends or is offered, handouts too. */
export abstract class Files {
  protected readonly context: FileContext;
  private readonly store = createStore<Transfers>(() => new Map());
  private readonly all = new Map<string, Transfer>();
  private readonly outbox: Outbox;

  constructor({ earlyOffers, openSink = openMemorySink, ...seat }: FilesOptions) {
    this.context = {
      ...seat,
      openSink,
      isListed: (id) => this.all.has(id),
      begin: (description) => this.begin(description),
    };
    this.outbox = new Outbox(this.context);
    const inbox = new Inbox(this.context);
    for (const offer of earlyOffers) inbox.receiveOffer(offer);

    const enforce = (state: RoomState) => {
      for (const transfer of this.all.values()) {
        const ending = transfer.isOver ? null : endingOf(transfer.state, state);
        if (ending) transfer.end(ending);
      }
    };
    seat.room.subscribe(enforce);
    enforce(seat.room.getState());
  }

  get transfers(): Store<Transfers> {
    return this.store;
  }

  /** Offers a file to one seat. Resolves with the transfer's id, or rejects with the refusal. */
  send(seatId: string, name: string, contents: Blob): Promise<string> {
    return this.outbox.send(seatId, name, contents);
  }

  accept(id: string): void {
    const transfer = this.all.get(id);
    if (transfer?.state.canAccept) transfer.events.emit('accept');
  }

  /** Declines, cancels or withdraws, whichever fits. */
  stop(id: string): void {
    const transfer = this.all.get(id);
    if (!transfer) return;
    const { direction, phase, isHandout } = transfer.state;
    if (direction === 'in') transfer.end(phase === 'offered' ? 'declined' : 'cancelled');
    else transfer.end(isHandout ? 'withdrawn' : 'cancelled');
  }

  /** Takes a transfer off the list, and frees the space of a file that arrived. */
  dismiss(id: string): void {
    this.stop(id);
    this.all.get(id)?.events.emit('dismiss');
    this.all.delete(id);
    this.store.setState((all) => withoutEntry(all, id), true);
  }

  private begin(description: Description): Transfer {
    const { id, direction } = description;
    const transfer = new Transfer(description);
    const isListed = () => this.all.get(id) === transfer;
    const publish = () => {
      if (isListed()) this.store.setState((all) => withEntry(all, id, transfer.state), true);
    };
    this.all.set(id, transfer);
    transfer.events.on('change', publish);

    // An offer that is taken back unanswered leaves no row, so that no one can fill a list with them.
    if (direction === 'in') {
      const stopWatching = transfer.events.on('end', (ending) => {
        if (ending !== 'declined' && isListed()) this.dismiss(id);
      });
      transfer.events.on('change', () => transfer.state.phase === 'moving' && stopWatching());
    }
    publish();
    return transfer;
  }
}

export class HostFiles extends Files {
  /** Offers a file to the whole class, and returns the transfer's id. */
  readonly handOut: (name: string, contents: Blob) => string;

  constructor(options: FilesOptions, tree: HostTree) {
    super(options);
    this.handOut = shareHandouts(this.context, tree);
  }
}

export class StudentFiles extends Files {
  constructor(options: FilesOptions, tree: StudentTree) {
    super(options);
    followHandouts(this.context, tree);
  }
}

/** The server cannot stop what travels on a peer, so both ends hold it to the room's rules. */
function endingOf({ partner, bytes }: TransferState, state: RoomState): Ending | null {
  const { connection, members, room, you } = state;
  if (connection.phase === 'closed' || (partner && !members.has(partner.id))) return 'gone';
  const refusal = partner
    ? refusalToSend({ from: you.id, to: partner.id, bytes }, hostOf(state)?.id, room)
    : refusalToShare({ bytes }, room);
  return refusal && 'forbidden';
}
