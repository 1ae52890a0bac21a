import { PuckroomError } from './errors';
import { FILE_LIMITS } from './files';
import { MIB } from './limits';
import type { RoomView } from './room';
import type { SeatRole } from './seat';

/** Why the room does not allow this file, or null. Both the sender and the server ask. */
export function refusalToShare(
  { bytes }: { bytes: number },
  { settings, maxFileBytes }: Pick<RoomView, 'settings' | 'maxFileBytes'>,
): PuckroomError | null {
  if (settings.files === 'off') {
    return new PuckroomError('forbidden', 'File sharing is turned off in this room.');
  }
  if (bytes > maxFileBytes) {
    const limit = `${(maxFileBytes / MIB).toLocaleString('en')} MB`;
    return new PuckroomError(
      'too-large',
      `That file is larger than your school’s limit of ${limit}.`,
    );
  }
  return null;
}

/** The same for a file from one seat to another, whichever way round `from` and `to` are. */
export function refusalToSend(
  file: { from: string; to: string; bytes: number },
  hostId: string | undefined,
  room: Pick<RoomView, 'settings' | 'maxFileBytes'>,
): PuckroomError | null {
  if (room.settings.files === 'teacher' && file.from !== hostId && file.to !== hostId) {
    return new PuckroomError('forbidden', 'In this room you can send files only to your teacher.');
  }
  return refusalToShare(file, room);
}

/** Why a seat that is already sending this many files may not offer another, or null. */
export function refusalOfMore(sending: number, role: SeatRole): PuckroomError | null {
  const limit = FILE_LIMITS.offers[role];
  const advice = `You can send ${limit} files at once. Wait for one, or cancel one.`;
  return sending < limit ? null : new PuckroomError('too-large', advice);
}
