/**
 * Who may do what. Each feature has one file in `rows/`, which exports `routes`, `events` or both.
 * `access.test.ts` tries each row as everyone, and fails when the server has something with no row.
 */
export const ACTORS = ['stranger', 'student', 'otherTeacher', 'owner', 'admin'] as const;
type Actor = (typeof ACTORS)[number];

/** For each actor, `ok` or the code of the refusal. */
type Outcomes = Record<Actor, string>;

export const everyone = (outcome = 'ok'): Outcomes => ({
  stranger: outcome,
  student: outcome,
  otherTeacher: outcome,
  owner: outcome,
  admin: outcome,
});
export const STAFF = { ...everyone(), stranger: 'signed-out', student: 'signed-out' };
export const OWNER_AND_ADMIN = { ...STAFF, otherTeacher: 'not-found' };
export const ADMIN = { ...STAFF, otherTeacher: 'forbidden', owner: 'forbidden' };

/** On a socket, the owner and the administrator host the room, and the other teacher hosts their own. */
export const SEATS = { ...everyone(), stranger: 'seat-not-found' };
export const HOSTS = { ...SEATS, student: 'forbidden' };
export const STUDENTS = { ...everyone('forbidden'), stranger: 'seat-not-found', student: 'ok' };

export interface RouteRow {
  /** Such as `GET /api/rooms/:id`. */
  route: string;
  outcomes: Outcomes;
  /**
   * Makes what the request needs, from `{ school, lesson, seatId }`, and returns any of `params`,
   * `query` and `body`. `:id` is the room and `:seatId` a student, unless `params` says otherwise.
   */
  request?: (world) => object | Promise<object>;
}

export interface EventRow {
  event: string;
  outcomes: Outcomes;
  /** `peerId` is the host for a student, and a student of the room for everyone else. */
  payload?: (world: { peerId: string }) => unknown;
  /** Whether a student in the waiting room may send it. */
  whileWaiting?: true;
}
