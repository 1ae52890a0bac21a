import { Injectable } from '@nestjs/common';
import type { Seat } from '../generated/prisma/client';
import { Audience } from '../realtime/audience';
import { admittedChannels } from '../realtime/channels';
import type { Turn } from '../rooms/room-turns';
import { SeatStore } from './seat-store';
import { teamForNewcomer } from './teams';
import { Welcomes } from './welcomes';

/** Lets students in from the waiting room. */
@Injectable()
export class AdmissionService {
  constructor(
    private readonly seats: SeatStore,
    private readonly welcomes: Welcomes,
    private readonly audience: Audience,
  ) {}

  async admitWaiting(turn: Turn): Promise<void> {
    for (const seat of await this.seats.all(turn, { waiting: true })) await this.admit(turn, seat);
  }

  async admit(turn: Turn, waiting: Seat): Promise<Seat> {
    const { id, lessonId, spectator, team, socketId } = waiting;
    const seat = await this.seats.update(turn, id, {
      waiting: false,
      team: spectator ? null : (team ?? (await teamForNewcomer(turn, lessonId))),
      // Time in the waiting room is not time present.
      connectedAt: socketId ? new Date() : null,
    });
    if (socketId) {
      const sendWelcome = await this.welcomes.prepare(turn, seat);
      turn.announce(() => {
        this.audience.seat(turn.room.id, id).socketsJoin(admittedChannels(turn.room.id, id));
        sendWelcome();
      });
    }
    return seat;
  }
}
