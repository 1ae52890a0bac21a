import { Injectable } from '@nestjs/common';
import { PuckroomError, type Rate } from '@puckroom/protocol';
import { RateLimiterMemory, RateLimiterRes, type RateLimiterAbstract } from 'rate-limiter-flexible';

/** Makes every limit that all nodes should count together, so their store is chosen in one place. */
@Injectable()
export class RateLimits {
  create(name: string, { count, seconds }: Rate): RateLimit {
    return new RateLimit(
      new RateLimiterMemory({ keyPrefix: name, points: count, duration: seconds }),
    );
  }
}

export class RateLimit {
  constructor(private readonly store: RateLimiterAbstract) {}

  /** Counts one use, and tells whether it was within the limit. */
  async allows(key: string): Promise<boolean> {
    try {
      await this.store.consume(key);
      return true;
    } catch (refusal) {
      if (refusal instanceof RateLimiterRes) return false;
      throw refusal;
    }
  }

  async enforce(key: string, message?: string): Promise<void> {
    if (!(await this.allows(key))) throw new PuckroomError('rate-limited', message);
  }

  async reset(key: string): Promise<void> {
    await this.store.delete(key);
  }
}
