import { safeFileName, type Handout } from '@puckroom/protocol';
import { hostOf } from '../room/room-state';
import type { HostTree } from '../tree/host-tree';
import type { StudentTree } from '../tree/student-tree';
import type { FileContext } from './context';
import { receiveInto } from './sink';
import type { Transfer } from './transfer';

/** Lists the host's handouts as transfers, with who has got each. Returns the way to add one. */
export function shareHandouts({ socket, begin }: FileContext, tree: HostTree) {
  const shared = new Map<string, Transfer>();
  tree.on('unreadable', ({ id }) => shared.get(id)?.end('unreadable'));
  socket.io.on('file:got', ({ handoutId, seatId }) => {
    const transfer = shared.get(handoutId);
    if (!transfer || transfer.state.receivedBy.includes(seatId)) return;
    transfer.update({ receivedBy: [...transfer.state.receivedBy, seatId] });
  });

  return (name: string, contents: Blob): string => {
    const handout = tree.handOut(safeFileName(name), contents);
    const transfer = begin({ ...handout, direction: 'out', isHandout: true, partner: null });
    shared.set(handout.id, transfer);
    transfer.events.on('end', () => {
      shared.delete(handout.id);
      tree.withdraw(handout.id);
    });
    return handout.id;
  };
}

/** Lists the handouts on offer to a student as transfers, and tells the host of each that arrives. */
export function followHandouts(context: FileContext, tree: StudentTree): void {
  const { socket, room, begin, openSink } = context;
  const offered = new Map<string, Transfer>();

  function list(handout: Handout): Transfer {
    const name = safeFileName(handout.name);
    const partner = hostOf(room.getState()) ?? null;
    const transfer = begin({ ...handout, name, direction: 'in', isHandout: true, partner });
    offered.set(handout.id, transfer);
    transfer.events.on('accept', () => fetch(handout, transfer.isOver ? list(handout) : transfer));
    transfer.events.on('end', (ending) => {
      if (ending === 'received') socket.send('file:got', { handoutId: handout.id });
      else transfer.update({ canAccept: offered.has(handout.id) });
    });
    return transfer;
  }

  function fetch(handout: Handout, transfer: Transfer): void {
    let doneBytes = 0;
    void receiveInto(openSink, transfer, (write, signal) => {
      const writeAndCount = async (position: number, data: Uint8Array) => {
        await write(position, data);
        transfer.progress((doneBytes += data.length));
      };
      return tree.download(handout, writeAndCount, signal);
    });
  }

  function follow(): void {
    const { handouts } = tree.state.getState();
    for (const [id, transfer] of offered) {
      if (handouts.some((handout) => handout.id === id)) continue;
      offered.delete(id);
      transfer.update({ canAccept: false });
      transfer.end('withdrawn');
    }
    for (const handout of handouts) if (!offered.has(handout.id)) list(handout);
  }

  /** What was said while either socket was down has been lost. */
  function tellAgain(): void {
    for (const [handoutId, { state }] of offered) {
      if (state.phase === 'received') socket.send('file:got', { handoutId });
    }
  }

  socket.io.on('room:welcome', tellAgain).on('member:update', ({ role, connected }) => {
    if (role === 'host' && connected) tellAgain();
  });
  tree.state.subscribe(follow);
  follow();
}
