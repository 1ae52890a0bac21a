import { Injectable } from '@nestjs/common';
import type { Policy, UpdatePolicyRequest } from '@puckroom/protocol';
import { Database } from '../database/database';
import { RoomTurns } from '../rooms/room-turns';
import { RoomsService } from '../rooms/rooms.service';
import { readPolicy } from './policy';

@Injectable()
export class PolicyService {
  constructor(
    private readonly db: Database,
    private readonly turns: RoomTurns,
    private readonly rooms: RoomsService,
  ) {}

  read(): Promise<Policy> {
    return readPolicy(this.db);
  }

  /** Rooms keep their teachers' choices, which come back if the school allows them again. */
  async update(changes: UpdatePolicyRequest): Promise<Policy> {
    // Merged by the database, so that two administrators do not undo each other's changes.
    await this.db.$executeRaw`
      INSERT INTO "Policy" (rules) VALUES (${JSON.stringify(changes)}::jsonb)
      ON CONFLICT (id) DO UPDATE SET rules = "Policy".rules || excluded.rules`;
    await this.turns.takeEach({ lessonId: { not: null } }, (turn) => this.rooms.announce(turn));
    return this.read();
  }
}
