import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PuckroomError, type Rate } from '@puckroom/protocol';
import {
  RateLimiterMemory,
  RateLimiterRedis,
  RateLimiterRes,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible';
import { Cluster } from '../cluster/cluster';
import { GuessBrake, type BrakeOptions } from './guess-brake';

/** Books the next free step of a key's queue, and gives the milliseconds until that step ends. */
const BOOK_STEP = `
  local waitMs = math.max(redis.call('pttl', KEYS[1]), 0) + ARGV[1]
  redis.call('set', KEYS[1], '', 'PX', waitMs)
  return waitMs`;

type BrakeSettings = Pick<BrakeOptions, 'places' | 'delayMs' | 'stepMs'> & { freeMistakes: Rate };

/** Makes the limits that all nodes count together. While Redis is away, each node counts alone. */
@Injectable()
export class RateLimits {
  constructor(private readonly cluster: Cluster) {}

  create(name: string, { count, seconds }: Rate): RateLimit {
    const options = { keyPrefix: `puckroom:limit:${name}`, points: count, duration: seconds };
    const alone = new RateLimiterMemory(options);
    const storeClient = this.cluster.redis?.commands;
    return new RateLimit(
      storeClient
        ? new RateLimiterRedis({ ...options, storeClient, insuranceLimiter: alone })
        : alone,
    );
  }

  createBrake(name: string, { freeMistakes, ...settings }: BrakeSettings): GuessBrake {
    return new GuessBrake({
      ...settings,
      freeMistakes: this.create(name, freeMistakes),
      bookSharedStep: async (address) => {
        const key = `puckroom:brake:${name}:${digest(address)}`;
        const booking = this.cluster.redis?.commands.eval(BOOK_STEP, 1, key, settings.stepMs);
        return Number((await booking?.catch(() => 0)) ?? 0);
      },
    });
  }
}

export class RateLimit {
  constructor(private readonly store: RateLimiterAbstract) {}

  /** Counts one use, and tells whether it was within the limit. */
  async allows(key: string): Promise<boolean> {
    try {
      await this.store.consume(digest(key));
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
    await this.store.delete(digest(key));
  }
}

/** Keys are addresses, emails and session ids, which Redis has no need to see. */
function digest(key: string): string {
  return createHash('sha256').update(key).digest('base64url');
}
