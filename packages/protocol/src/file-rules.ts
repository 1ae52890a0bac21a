import { PuckroomError } from './errors';
import { MIB } from './limits';
import type { RoomView } from './room';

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
