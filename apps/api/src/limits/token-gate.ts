import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { PuckroomError, type Rate } from '@puckroom/protocol';
import { Site } from '../http/site';
import type { GuessBrake } from './guess-brake';
import { RateLimits } from './rate-limits';

/** Past these, an address's wrong tokens are looked up at most 100 times a second. */
export const FREE_WRONG_TOKENS: Rate = { count: 600, seconds: 60 };
const MAX_REMEMBERED = 20_000;

/**
 * Bounds the queries that wrong seat tokens, cookies and links cost. Their sender may share an
 * address with a whole school, so a token that this node has issued or accepted never waits.
 */
@Injectable()
export class TokenGate {
  /** The least recently used first. This only skips the queue: the database still decides. */
  private readonly familiar = new Set<string>();
  private readonly brake: GuessBrake;

  constructor(
    private readonly site: Site,
    limits: RateLimits,
  ) {
    this.brake = limits.createBrake('token-mistakes', {
      freeMistakes: FREE_WRONG_TOKENS,
      places: 256,
      delayMs: 0,
      stepMs: 10,
    });
  }

  expect(tokenHash: string): void {
    this.familiar.delete(tokenHash);
    this.familiar.add(tokenHash);
    if (this.familiar.size <= MAX_REMEMBERED) return;
    const [oldest = ''] = this.familiar;
    this.familiar.delete(oldest);
  }

  /** `identify` throws the refusal of a wrong token. */
  async pass<Holder extends object>(
    request: IncomingMessage,
    tokenHash: string,
    identify: () => Promise<Holder>,
  ): Promise<Holder> {
    let refusal: unknown;
    const check = () =>
      identify().catch((error: unknown) => {
        if (!(error instanceof PuckroomError)) throw error;
        refusal = error;
        return null;
      });
    const holder = this.familiar.has(tokenHash)
      ? await check()
      : await this.brake.attempt(this.site.clientNetwork(request), tokenHash, check);
    if (!holder) {
      this.familiar.delete(tokenHash);
      throw refusal;
    }
    this.expect(tokenHash);
    return holder;
  }
}
