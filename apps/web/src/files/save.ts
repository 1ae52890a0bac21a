import type { TransferState } from '@puckroom/net/files';
import { safeFileName } from '@puckroom/protocol';
import { download } from '@/ui/download';

/** A teacher gets thirty files called "essay", so hers begin with the student's name. */
export function save({ name, contents, partner }: TransferState, isTeacher: boolean): void {
  if (!contents) return;
  const student = isTeacher ? partner?.name.replace(/[/\\]/g, '_') : undefined;
  download(student ? safeFileName(`${student} - ${name}`) : name, contents);
}
