import { EventEmitter } from 'node:events';
import { Logger } from '@nestjs/common';
import { MIB } from '@puckroom/protocol';
import { Redis, type RedisOptions } from 'ioredis';
import { SECOND_MS } from '../common/time';

const MAX_UNSENT_BYTES = 32 * MIB;

/** A command is sent now or fails now. Nothing is kept for later, so nothing piles up. */
const OPTIONS = {
  lazyConnect: true,
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  connectTimeout: 3 * SECOND_MS,
  // With the pings, this finds a Redis that has gone silent without closing its connections.
  socketTimeout: 3 * SECOND_MS,
  retryStrategy: () => SECOND_MS / 2,
} satisfies RedisOptions;

const logger = new Logger('Redis');
const ignore = () => undefined;

/**
 * This node's two connections to Redis, which are up together or count as down. It emits `back`
 * after each time that it was away.
 *
 * socket.io's adapter gets this in place of the clients, because it handles no failed command.
 */
export class RedisLink extends EventEmitter {
  readonly commands: Redis;
  /** Channels are common to all of a Redis's databases, so their names hold its number. */
  readonly channelPrefix: string;
  private readonly subscriber: Redis;
  private readonly channels = new Set<string>();
  private readonly patterns = new Set<string>();
  private state: 'starting' | 'up' | 'away' | 'closed' = 'starting';
  private pinging?: NodeJS.Timeout;

  constructor(url: string) {
    super();
    this.commands = new Redis(url, OPTIONS);
    this.subscriber = new Redis(url, OPTIONS);
    this.channelPrefix = `puckroom:${this.commands.options.db ?? 0}`;
    for (const event of ['messageBuffer', 'pmessageBuffer']) {
      this.subscriber.on(event, (...message: unknown[]) => this.emit(event, ...message));
    }
    for (const client of this.clients) {
      client.on('error', (error) => this.lose(error.message));
      client.on('close', () => this.lose('the connection closed'));
    }
  }

  get isUp(): boolean {
    return this.state === 'up';
  }

  /** Returns after the first attempt. If that fails, more follow. */
  async open(): Promise<void> {
    await Promise.allSettled(this.clients.map((client) => client.connect()));
    await this.check();
    this.pinging = setInterval(() => void this.check(), SECOND_MS / 2);
  }

  async close(): Promise<void> {
    const wasUp = this.isUp;
    this.state = 'closed';
    clearInterval(this.pinging);
    // Its answer shows that Redis has all that was published before it.
    if (wasUp) await this.commands.ping().catch(ignore);
    for (const client of this.clients) client.disconnect();
  }

  publish(channel: string, message: string | Buffer): void {
    if (!this.isUp) return;
    const { stream } = this.commands;
    if (stream.writableLength > MAX_UNSENT_BYTES) stream.destroy(new Error('it cannot keep up'));
    else this.commands.publish(channel, message).catch(ignore);
  }

  /** Takes effect on `open`, and holds until `close`. */
  subscribe(channels: string[]): void {
    for (const channel of channels) this.channels.add(channel);
  }

  psubscribe(pattern: string): void {
    this.patterns.add(pattern);
  }

  private get clients(): Redis[] {
    return [this.commands, this.subscriber];
  }

  private async check(): Promise<void> {
    try {
      await Promise.all(this.clients.map((client) => client.ping()));
      if (this.isUp) return;
      await this.subscriber.subscribe(...this.channels);
      await this.subscriber.psubscribe(...this.patterns);
      if (this.clients.every(({ status }) => status === 'ready')) this.gain();
    } catch (error) {
      this.lose(error instanceof Error ? error.message : String(error));
    }
  }

  private gain(): void {
    const { state } = this;
    if (state === 'closed') return;
    this.state = 'up';
    if (state !== 'away') return;
    logger.warn('Redis is back.');
    this.emit('back');
  }

  private lose(cause: string): void {
    if (this.state === 'away' || this.state === 'closed') return;
    this.state = 'away';
    logger.warn(`The Redis of REDIS_URL is away (${cause}). Lessons go on, and changes must wait.`);
  }
}
