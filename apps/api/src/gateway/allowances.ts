import { Injectable } from '@nestjs/common';
import { CLIENT_EVENTS, type EventRule } from '@puckroom/protocol';
import { SECOND_MS } from '../common/time';
import type { SeatIdentity } from '../realtime/seat-socket';
import { EventGuard } from './event-guard';

const RATES = Object.values<EventRule>(CLIENT_EVENTS).flatMap(({ rates }) => Object.values(rates));

/** By then every allowance has filled up again, so there is nothing to remember. */
const FORGET_AFTER_MS = Math.max(...RATES.map(({ seconds }) => seconds)) * SECOND_MS;

/** Keeps a seat's guard from one socket to the next, so that reconnecting earns nothing. */
@Injectable()
export class Allowances {
  private readonly seats = new Map<string, { guard: EventGuard; sockets: number }>();

  acquire({ seatId, role }: SeatIdentity): EventGuard {
    const entry = this.seats.get(seatId) ?? { guard: new EventGuard(role), sockets: 0 };
    this.seats.set(seatId, entry);
    entry.sockets += 1;
    return entry.guard;
  }

  release({ seatId }: SeatIdentity): void {
    setTimeout(() => {
      const entry = this.seats.get(seatId);
      if (entry && --entry.sockets === 0) this.seats.delete(seatId);
    }, FORGET_AFTER_MS).unref();
  }
}
