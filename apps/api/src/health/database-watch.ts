import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { logFailure } from '../common/refusals';
import { SECOND_MS } from '../common/time';
import { ThisNode } from '../presence/this-node';

/** Counted in beats and not by the clock, so that a stall of this process blames no one else. */
const MAX_UNANSWERED_BEATS = 4;

/**
 * Notices a database that neither answers nor refuses, such as one on a machine that has hung.
 * Requests would otherwise wait for it without end.
 */
@Injectable()
export class DatabaseWatch implements OnApplicationBootstrap, OnModuleDestroy {
  private unansweredBeats = 0;
  private isAsking = false;
  private timer?: NodeJS.Timeout;

  constructor(private readonly node: ThisNode) {}

  get isSilent(): boolean {
    return this.unansweredBeats >= MAX_UNANSWERED_BEATS;
  }

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => void this.beat(), SECOND_MS);
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private async beat(): Promise<void> {
    this.unansweredBeats += 1;
    if (this.isAsking) return;
    this.isAsking = true;
    try {
      await this.node.showAlive();
      this.unansweredBeats = 0;
    } catch (error) {
      logFailure(error);
    }
    this.isAsking = false;
  }
}
