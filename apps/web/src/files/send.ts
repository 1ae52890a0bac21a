import { hostOf } from '@puckroom/net';
import type { Files, HostFiles } from '@puckroom/net/files';
import { safeFileName } from '@puckroom/protocol';
import type { Roll } from './files-panel';

export interface Recipient {
  /** A seat's, or that of `EVERYONE`. */
  id: string;
  label: string;
  /** What the button says. */
  action: string;
}

const EVERYONE: Recipient = { id: 'everyone', label: 'Everyone', action: 'Hand out files' };

/** Whom this seat may send to, the likeliest first. */
export function recipientsOf({ room: { settings }, you, members }: Roll): Recipient[] {
  if (settings.files === 'off') return [];
  const students = [...members.values()]
    .filter(({ id, role }) => role === 'student' && id !== you.id)
    .map(({ id, name }) => ({ id, label: name, action: 'Send files' }))
    .sort((a, b) => a.label.localeCompare(b.label));
  if (you.role === 'host') return [EVERYONE, ...students];

  const id = hostOf({ members })?.id;
  const teacher = id ? [{ id, label: 'Your teacher', action: 'Hand in files' }] : [];
  return settings.files === 'room' && !you.muted ? [...teacher, ...students] : teacher;
}

/** Offers each file in turn, and returns those that were refused. */
export async function sendAll(files: Files | HostFiles, to: Recipient, chosen: File[]) {
  const refusals: { name: string; error: unknown }[] = [];
  for (const file of chosen) {
    try {
      if (to === EVERYONE && 'handOut' in files) files.handOut(file.name, file);
      else await files.send(to.id, file.name, file);
    } catch (error) {
      refusals.push({ name: safeFileName(file.name), error });
    }
  }
  return refusals;
}
