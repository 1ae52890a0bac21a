import { WITHHELD, type AuditEntry } from '@puckroom/protocol';

/** An action that is not listed is shown as its route. */
const ACTIONS = new Map(
  Object.entries({
    'POST /api/auth/login': 'Sign-in with a password',
    'GET /api/auth/oidc/callback': 'Sign-in with a school account',
    'POST /api/auth/setup': 'First set-up',
    'POST /api/auth/password-link': 'Password set by link',
    'POST /api/auth/password': 'Change of password',
    'puckroom reset-password': 'Made a password link on the command line',

    'POST /api/users': 'Added an account',
    'PATCH /api/users/:id': 'Changed an account',
    'DELETE /api/users/:id': 'Deleted an account',
    'POST /api/users/:id/password-link': 'Made a password link',
    'DELETE /api/users/:id/sessions': 'Ended all sessions',
    'DELETE /api/users/:id/sessions/:sessionId': 'Ended a session',
    'PATCH /api/policy': 'Changed the policy',
    'POST /api/student-data/search': 'Searched for a student',
    'POST /api/student-data/export': 'Exported a student’s data',
    'POST /api/student-data/erase': 'Erased a student’s data',

    'POST /api/rooms': 'Created a room',
    'PATCH /api/rooms/:id': 'Changed a room',
    'DELETE /api/rooms/:id': 'Deleted a room',
    'POST /api/rooms/:id/duplicate': 'Duplicated a room',
    'POST /api/rooms/:id/code': 'Changed a room’s code',
    'POST /api/rooms/:id/host': 'Hosted a room',
    'POST /api/rooms/:id/admit': 'Let everyone in',
    'POST /api/rooms/:id/teams': 'Formed teams',
    'PATCH /api/rooms/:id/seats/:seatId': 'Changed a seat',
    'DELETE /api/rooms/:id/seats/:seatId': 'Removed a student',
    'POST /api/rooms/:id/seats/:seatId/ban': 'Banned a student',
    'DELETE /api/rooms/:id/seats/:seatId/ban': 'Lifted a ban',
    'POST /api/rooms/:id/chat': 'Sent a message',
    'DELETE /api/rooms/:id/chat/:messageId': 'Deleted a message',

    'POST /api/classes': 'Created a class',
    'PATCH /api/classes/:id': 'Renamed a class',
    'DELETE /api/classes/:id': 'Deleted a class',
    'POST /api/classes/:id/import': 'Imported a class list',
    'POST /api/classes/:id/students': 'Added to a class list',
    'PATCH /api/classes/:id/students/:studentId': 'Corrected a class list',
    'DELETE /api/classes/:id/students/:studentId': 'Removed from a class list',
    'POST /api/lessons/:id/end': 'Ended a lesson',
    'POST /api/lessons/:id/matches': 'Matched a name to the class list',
    'DELETE /api/lessons/:id': 'Deleted a lesson',

    'POST /api/scenes': 'Saved a scene',
    'POST /api/scenes/:id/copy': 'Copied a scene',
    'PATCH /api/scenes/:id': 'Changed a scene',
    'DELETE /api/scenes/:id': 'Deleted a scene',
  }),
);

export function headline({ action, subject, student }: AuditEntry): string {
  const whom = [student, subject].filter((name) => name !== null).join(' in ');
  const what = ACTIONS.get(action) ?? action;
  return whom ? `${what}: ${whom}` : what;
}

/** "muted: yes", "waiting room: no". A field whose text is not kept stands alone. */
export function detailWords({ details }: AuditEntry): string[] {
  return Object.entries(details).map(([field, value]) => {
    const words = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    if (value === WITHHELD) return `${words} ${WITHHELD}`;
    return `${words}: ${typeof value === 'boolean' ? (value ? 'yes' : 'no') : (value ?? 'none')}`;
  });
}
