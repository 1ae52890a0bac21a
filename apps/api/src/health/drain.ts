import { EventEmitter, once } from 'node:events';
import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { SECOND_MS } from '../common/time';
import { SETTINGS, type Settings } from '../settings/settings';

/** Well inside the ten seconds after which Docker kills a container that it is stopping. */
const REQUEST_GRACE_MS = 5 * SECOND_MS;

/** The first half of stopping: takes this node out of service without failing a request. */
@Injectable()
export class Drain {
  hasBegun = false;
  private requests = 0;
  private readonly events = new EventEmitter();

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {}

  track(response: Response): void {
    if (response.closed) return;
    this.requests += 1;
    if (this.hasBegun) response.set('Connection', 'close');
    response.once('close', () => {
      this.requests -= 1;
      if (this.requests === 0) this.events.emit('idle');
    });
  }

  async run(server: Server): Promise<void> {
    this.hasBegun = true;
    // A load balancer that goes by readiness needs this long to notice.
    await sleep(this.settings.drainSeconds * SECOND_MS);
    server.close();
    if (this.requests === 0) return;
    const signal = AbortSignal.timeout(REQUEST_GRACE_MS);
    await once(this.events, 'idle', { signal }).catch(() => undefined);
  }
}
