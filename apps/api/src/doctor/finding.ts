import { errorCode } from '../common/operator-error';

/** Only `FAIL` makes the command fail. A `warn` is something that works, but could work better. */
export type Level = 'ok' | 'warn' | 'FAIL';

export interface Finding {
  level: Level;
  subject: string;
  text: string;
}

export const TIMEOUT_MS = 5_000;

/** Makes the findings of one subject. */
export function about(subject: string) {
  return (level: Level, text: string): Finding => ({ level, subject, text });
}

/** A few words on why a connection failed. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause) return causeOf(error.cause);
  return error.name === 'TimeoutError' ? 'timed out' : error.message || String(errorCode(error));
}
