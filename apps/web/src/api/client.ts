import { isErrorBody, PuckroomError, type ErrorCode } from '@puckroom/protocol';

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

const UNREACHABLE = 'The server cannot be reached. Check your connection and try again.';

/** Calls a route under `/api`. Every failure is a `PuckroomError` with a message to show. */
export async function api<Answer = void>(
  method: Method,
  path: string,
  body?: object,
): Promise<Answer> {
  const response = await fetch(`/api${path}`, {
    method,
    ...(body && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }),
  }).catch(() => null);
  const answer: unknown = await response?.json().catch(() => undefined);

  if (response?.ok) return answer as Answer;
  throw isErrorBody(answer)
    ? PuckroomError.from(answer)
    : new PuckroomError('unavailable', UNREACHABLE);
}

export function hasCode(error: unknown, code: ErrorCode): error is PuckroomError {
  return error instanceof PuckroomError && error.code === code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'Something went wrong. Try again.';
}
