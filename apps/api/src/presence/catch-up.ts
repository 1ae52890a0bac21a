import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Cluster } from '../cluster/cluster';
import { Repeating } from '../common/repeating';
import { SECOND_MS } from '../common/time';
import { Audience } from '../realtime/audience';
import type { SeatSocket } from '../realtime/seat-socket';
import { StaffNotices } from '../realtime/staff-notices';
import { PresenceService } from './presence.service';

/**
 * Redis keeps nothing for a node that was away. So afterwards every seat gets a fresh welcome, on
 * the socket that it has. One at a time, so that lessons keep their share of the database.
 */
@Injectable()
export class CatchUp implements OnModuleInit, OnModuleDestroy {
  private readonly behind = new Set<SeatSocket>();
  private readonly working = new Repeating(SECOND_MS, () => this.work());

  constructor(
    private readonly cluster: Cluster,
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
    private readonly presence: PresenceService,
  ) {}

  onModuleInit(): void {
    if (!this.cluster.redis) return;
    this.cluster.onGap(() => {
      for (const socket of this.audience.localSockets.values()) this.behind.add(socket);
      this.staff.reconnectAll();
    });
    this.working.start();
  }

  onModuleDestroy(): Promise<void> {
    this.behind.clear();
    return this.working.stop();
  }

  private async work(): Promise<void> {
    for (const socket of this.behind) {
      this.behind.delete(socket);
      try {
        if (socket.connected) await this.presence.welcomeAgain(socket);
      } catch (error) {
        this.behind.add(socket);
        throw error;
      }
    }
  }
}
