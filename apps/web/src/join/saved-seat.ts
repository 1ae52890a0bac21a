/** What a device keeps of its seat, so that a reload or a sleep returns to it. */
export interface SavedSeat {
  code: string;
  token: string;
  name: string;
  savedAtMs: number;
}

const KEY = 'puckroom.seat';
/** A school day. On a shared device, tomorrow's student is not offered today's name. */
const KEEP_MS = 8 * 60 * 60 * 1000;

/** This tab's seat, which it takes again without asking. */
export const tabSeat = shelf(() => sessionStorage);

/** This device's last seat. It is only offered, because the next student may be someone else. */
export const deviceSeat = shelf(() => localStorage);

export function saveSeat(seat: SavedSeat): void {
  tabSeat.write(seat);
  deviceSeat.write(seat);
}

export function forgetSeat({ token }: SavedSeat): void {
  for (const place of [tabSeat, deviceSeat]) if (place.read()?.token === token) place.write(null);
}

/** Storage throws where a policy forbids it. The lesson then works, but a reload must join again. */
function shelf(storage: () => Storage) {
  return {
    read(): SavedSeat | null {
      try {
        const seat = JSON.parse(storage().getItem(KEY) ?? 'null') as SavedSeat | null;
        if (seat && Date.now() - seat.savedAtMs < KEEP_MS) return seat;
        storage().removeItem(KEY);
      } catch {
        // As if there were none.
      }
      return null;
    },
    write(seat: SavedSeat | null): void {
      try {
        if (seat) storage().setItem(KEY, JSON.stringify(seat));
        else storage().removeItem(KEY);
      } catch {
        // Nothing is kept.
      }
    },
  };
}
