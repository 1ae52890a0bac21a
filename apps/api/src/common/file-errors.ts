import { errorCode, OperatorError } from './operator-error';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  EPIPE: 'its reader has gone',
};

/** Puts the file system's refusal into one line. Any other error is given back as it is. */
export function explainFileError(error: unknown, what: string): unknown {
  const code = errorCode(error);
  const isFromSystem = error instanceof Error && 'syscall' in error;
  return code && isFromSystem ? new OperatorError(`${what}: ${FILE_FAULTS[code] ?? code}.`) : error;
}
