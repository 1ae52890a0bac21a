import type { Ending, TransferState } from '@puckroom/net/files';
import { KIB } from '@puckroom/protocol';

const UNITS = ['KB', 'MB', 'GB'];

export function formatBytes(bytes: number): string {
  if (bytes < KIB) return bytes === 1 ? '1 byte' : `${Math.round(bytes)} bytes`;
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length);
  const amount = bytes / KIB ** power;
  const maximumFractionDigits = amount < 10 ? 1 : 0;
  return `${amount.toLocaleString('en', { maximumFractionDigits })} ${UNITS[power - 1]}`;
}

const NOT_ALLOWED = 'Stopped: the room’s rules do not allow it.';

const ENDINGS: Record<Ending, Record<TransferState['direction'], string>> = {
  received: { in: 'Downloaded', out: 'Delivered' },
  declined: { in: 'You declined it.', out: 'They declined it.' },
  cancelled: { in: 'Cancelled', out: 'Cancelled' },
  withdrawn: { in: 'Your teacher stopped sharing it.', out: 'No longer shared' },
  forbidden: { in: NOT_ALLOWED, out: NOT_ALLOWED },
  gone: {
    in: 'The sender left, or closed their page. Ask for it again.',
    out: 'They left the room.',
  },
  damaged: {
    in: 'It arrived damaged, and was not saved. Ask for it again.',
    out: 'It arrived damaged. Send it again.',
  },
  unreadable: {
    in: 'The sender’s file was moved or changed. Ask for it again.',
    out: 'The file was moved or changed. Choose it again.',
  },
  'no-space': {
    in: 'This browser has no room for it. Free some space, or use another device.',
    out: 'Their browser has no room for it.',
  },
};

export function statusOf(transfer: TransferState, isPartnerAway: boolean): string {
  const { phase, direction, doneBytes, bytes, bytesPerSecond } = transfer;
  if (phase !== 'offered' && phase !== 'moving') return ENDINGS[phase][direction];
  if (isPartnerAway && transfer.route !== 'peer') return 'Waiting for them to come back';
  if (phase === 'offered') return direction === 'out' ? 'Waiting for them to accept' : '';
  const progress = `${formatBytes(doneBytes)} of ${formatBytes(bytes)}`;
  return bytesPerSecond < 1 ? progress : `${progress} · ${formatBytes(bytesPerSecond)}/s`;
}
