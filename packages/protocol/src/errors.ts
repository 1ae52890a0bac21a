/** Every refusal, over HTTP or a socket. A message says what happened and what to do. */
export const ERRORS = {
  'invalid-payload': { status: 400, message: 'That request is not in the expected form.' },
  'too-large': { status: 413, message: 'That is too large to send.' },
  'rate-limited': { status: 429, message: 'That was too fast. Wait a moment and try again.' },
  'not-found': { status: 404, message: 'There is nothing here.' },
  forbidden: { status: 403, message: 'You are not allowed to do that.' },
  'wrong-origin': { status: 403, message: 'That request came from another site.' },
  unavailable: { status: 503, message: 'The server is not ready. Try again in a moment.' },
  internal: { status: 500, message: 'Something went wrong on the server. Try again.' },

  'signed-out': { status: 401, message: 'Sign in to continue.' },
  'wrong-credentials': { status: 401, message: 'That email and password do not match.' },
  'link-expired': { status: 410, message: 'This link has been used or has expired.' },
  'email-taken': { status: 409, message: 'Someone already has that email address.' },
  'last-admin': { status: 409, message: 'The school needs an administrator who can sign in.' },
  'against-policy': { status: 403, message: 'Your school does not allow that.' },
  'sign-in-failed': { status: 401, message: 'That sign-in did not go through. Try again.' },
  'provider-unreachable': {
    status: 502,
    message: 'The school’s sign-in service cannot be reached. Try again, or tell IT.',
  },
  'email-unverified': {
    status: 403,
    message: 'The sign-in service did not confirm your email address. Tell IT.',
  },
  'wrong-domain': { status: 403, message: 'That is not a school account. Choose your school one.' },
  'not-invited': {
    status: 403,
    message: 'That account has no access. Teachers can ask IT for it. Students join with a code.',
  },

  'room-not-found': { status: 404, message: 'No room has that code. Check it and try again.' },
  'room-closed': { status: 410, message: 'This room is closed. Ask your teacher to open it.' },
  'room-locked': { status: 423, message: 'This room is locked. Ask your teacher to open it.' },
  'room-full': { status: 409, message: 'This room is full. Ask your teacher to make space.' },
  'name-taken': { status: 409, message: 'Someone here has that name. Add an initial to yours.' },
  'name-refused': { status: 422, message: 'That name cannot be used here. Try your first name.' },
  banned: { status: 403, message: 'You cannot join this room. Talk to your teacher.' },
  'seat-not-found': { status: 401, message: 'Your seat has ended. Join the room again.' },

  'peer-not-allowed': { status: 403, message: 'You cannot connect to that seat.' },
  'chat-off': { status: 403, message: 'Chat is turned off in this room.' },
  muted: { status: 403, message: 'Your teacher has paused your chat.' },
} as const;

export type ErrorCode = keyof typeof ERRORS;

export interface ErrorBody {
  code: ErrorCode;
  message: string;
  /** Values that would be accepted in place of the refused one, such as free names. */
  suggestions?: string[];
}

export class PuckroomError extends Error {
  override readonly name = 'PuckroomError';

  constructor(
    readonly code: ErrorCode,
    message: string = ERRORS[code].message,
    readonly suggestions?: string[],
  ) {
    super(message);
  }

  static from({ code, message, suggestions }: ErrorBody): PuckroomError {
    return new PuckroomError(code, message, suggestions);
  }

  get status(): number {
    return ERRORS[this.code].status;
  }

  toJSON(): ErrorBody {
    const { code, message, suggestions } = this;
    return suggestions ? { code, message, suggestions } : { code, message };
  }
}

export function isErrorBody(value: unknown): value is ErrorBody {
  return (
    typeof value === 'object' &&
    value !== null &&
    'code' in value &&
    typeof value.code === 'string' &&
    Object.hasOwn(ERRORS, value.code) &&
    'message' in value &&
    typeof value.message === 'string'
  );
}

/** Why the server ended a seat's socket. The client does not reconnect by itself after one. */
export const CLOSE_REASONS = {
  replaced: 'This room is now open in another tab or on another device.',
  left: 'You left the room.',
  removed: 'Your teacher removed you from the room.',
  banned: 'Your teacher removed you from the room. Talk to them if you want to come back.',
  /** The room is still open, and its next lesson has seats of its own. */
  'lesson-ended': 'The lesson has ended.',
  'room-closed': 'The lesson has ended.',
  'signed-out': 'You were signed out.',
  flooding: 'This device sent too much, too fast. Reload the page to come back.',
  'seat-ended': 'Your seat has ended. Join the room again.',
} as const;

export type CloseReason = keyof typeof CLOSE_REASONS;
