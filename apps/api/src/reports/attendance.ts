import { PATHS, type Attendee } from '@puckroom/protocol';
import { append } from '../common/groups';
import type { Prisma, Student } from '../generated/prisma/client';
import { NameMatcher } from './name-matcher';

/** The seats of students who were let in and did connect, in the order they joined. */
export const ATTENDED_SEATS = {
  where: {
    role: 'student',
    waiting: false,
    OR: [{ presentMs: { gt: 0 } }, { connectedAt: { not: null } }],
  },
  orderBy: { joinedAt: 'asc' },
  select: {
    id: true,
    name: true,
    nameKey: true,
    studentId: true,
    joinedAt: true,
    lastSeenAt: true,
    connectedAt: true,
    presentMs: true,
    pathsUsed: true,
  },
} satisfies Prisma.Lesson$seatsArgs;

type AttendedSeat = Prisma.SeatGetPayload<typeof ATTENDED_SEATS>;
type Listed = Pick<Student, 'id' | 'name' | 'createdAt'>;

/** Checks the seats of any lesson against one class list. */
export class Register {
  private readonly matcher: NameMatcher<Listed>;
  private readonly ids: Set<string | null>;

  constructor(private readonly students: readonly Listed[]) {
    this.matcher = new NameMatcher(students);
    this.ids = new Set(students.map(({ id }) => id));
  }

  /** `until` is the end of the lesson, or now. Whoever joined the class later was not absent. */
  attendees(seats: readonly AttendedSeat[], until: Date): Attendee[] {
    const owners = this.owners(seats, until);
    const ofStudent = new Map<string, AttendedSeat[]>();
    const ofGuest = new Map<string, AttendedSeat[]>();
    for (const seat of seats) {
      const owner = owners.get(seat.id);
      if (owner) append(ofStudent, owner, seat);
      else append(ofGuest, seat.nameKey, seat);
    }

    const listed = this.students
      .filter(({ id, createdAt }) => ofStudent.has(id) || createdAt <= until)
      .map((student) => toAttendee(student, ofStudent.get(student.id) ?? [], until));
    const guests = [...ofGuest.values()].map((own) => toAttendee(undefined, own, until));
    return [...listed, ...guests];
  }

  /**
   * The student behind each seat that has one. A seat picked from the list, or named by the
   * teacher, is certain. A typed name counts only if no one else was that student at the same time.
   */
  owners(seats: readonly AttendedSeat[], until: Date): Map<string, string> {
    const isCertain = (seat: AttendedSeat) => this.ids.has(seat.studentId);
    const claims = new Map<string, AttendedSeat[]>();
    for (const seat of seats) {
      const studentId = isCertain(seat) ? seat.studentId : this.matcher.match(seat.name)?.id;
      if (studentId) append(claims, studentId, seat);
    }

    const owners = new Map<string, string>();
    for (const [studentId, rivals] of claims) {
      for (const seat of rivals) {
        const isContested = rivals.some((other) => other !== seat && overlap(seat, other, until));
        if (isCertain(seat) || !isContested) owners.set(seat.id, studentId);
      }
    }
    return owners;
  }
}

function goneAt(seat: AttendedSeat, until: Date): Date {
  return seat.connectedAt ? until : seat.lastSeenAt;
}

function overlap(one: AttendedSeat, other: AttendedSeat, until: Date): boolean {
  return one.joinedAt < goneAt(other, until) && other.joinedAt < goneAt(one, until);
}

function toAttendee(student: Listed | undefined, seats: AttendedSeat[], until: Date): Attendee {
  const [first] = seats;
  return {
    studentId: student?.id ?? null,
    name: student?.name ?? first?.name ?? '',
    status: student ? (first ? 'present' : 'absent') : 'guest',
    seats: seats.map(({ id, name }) => ({ id, name })),
    joinedAt: first?.joinedAt.toISOString() ?? null,
    presentMs: first ? timePresentMs(seats, first.joinedAt, until) : 0,
    paths: PATHS.filter((path) => seats.some(({ pathsUsed }) => pathsUsed.includes(path))),
  };
}

/** Two devices at once do not make a longer stay than from first joining to last leaving. */
function timePresentMs(seats: AttendedSeat[], since: Date, until: Date): number {
  const connectedMs = seats.reduce(
    (sum, { presentMs, connectedAt }) =>
      sum + presentMs + (connectedAt ? until.getTime() - connectedAt.getTime() : 0),
    0,
  );
  const stayMs = Math.max(...seats.map((seat) => goneAt(seat, until).getTime())) - since.getTime();
  return Math.max(0, Math.round(Math.min(connectedMs, stayMs)));
}
