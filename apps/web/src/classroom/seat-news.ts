import type { Seat } from '@puckroom/protocol';
import { counted } from '../ui/format';

export type SeatFacts = Pick<Seat, 'id' | 'name' | 'role' | 'waiting' | 'connected' | 'handRaised'>;

/** More than this many in one piece of news are counted and not named. */
const MOST_NAMED = 3;

/** What has happened to the students between two lists of seats, in words for a screen reader. */
export function seatNews(before: readonly SeatFacts[], now: readonly SeatFacts[]): string {
  const [was, is] = [studentsOf(before), studentsOf(now)];
  const isIn = (seat?: SeatFacts) => !!seat?.connected && !seat.waiting;
  const those = (changed: (seat: SeatFacts, earlier?: SeatFacts) => boolean | undefined) =>
    [...is.values()].filter((seat) => changed(seat, was.get(seat.id)));

  const news = {
    joined: those((seat, earlier) => isIn(seat) && !isIn(earlier)),
    'came to the waiting room': those((seat, earlier) => seat.waiting && !earlier),
    'raised a hand': those((seat, earlier) => seat.handRaised && !earlier?.handRaised),
    'lost the connection': those((seat, earlier) => !seat.connected && earlier?.connected),
    left: [...was.values()].filter(({ id }) => !is.has(id)),
  };
  return Object.entries(news)
    .filter(([, seats]) => seats.length > 0)
    .map(([deed, seats]) => `${who(seats)} ${deed}.`)
    .join(' ');
}

function studentsOf(seats: readonly SeatFacts[]): Map<string, SeatFacts> {
  return new Map(seats.filter(({ role }) => role === 'student').map((seat) => [seat.id, seat]));
}

function who(seats: SeatFacts[]): string {
  if (seats.length > MOST_NAMED) return counted(seats.length, 'student');
  return new Intl.ListFormat('en-GB').format(seats.map(({ name }) => name));
}
