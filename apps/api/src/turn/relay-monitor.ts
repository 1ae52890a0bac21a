import {
  Inject,
  Injectable,
  Logger,
  type OnModuleDestroy,
  type OnModuleInit,
} from '@nestjs/common';
import type { RelayHealth } from '@puckroom/protocol';
import { Repeating } from '../common/repeating';
import { SECOND_MS } from '../common/time';
import { SETTINGS, type Settings } from '../settings/settings';
import { issueCredentials } from './credentials';
import { testRelay } from './relay-test';

const INTERVAL_MS = 30 * SECOND_MS;
const CREDENTIALS_LIFETIME_S = 60;

/** Tests the relay at start and from then on. Lessons fall back so quietly that no one else would. */
@Injectable()
export class RelayMonitor implements OnModuleInit, OnModuleDestroy {
  health: RelayHealth = { status: 'off' };
  private readonly logger = new Logger('Relay');
  private readonly repeating = new Repeating(INTERVAL_MS, () => this.retest());
  private testing?: Promise<void>;

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {}

  async onModuleInit(): Promise<void> {
    await this.retest();
    this.repeating.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.repeating.stop();
  }

  /** Whoever asks during a test shares its result. */
  retest(): Promise<void> {
    this.testing ??= this.test().finally(() => (this.testing = undefined));
    return this.testing;
  }

  private async test(): Promise<void> {
    const { turn } = this.settings;
    if (!turn) return;
    const credentials = issueCredentials(turn.secret, 'self-test', CREDENTIALS_LIFETIME_S);
    const verdicts = await Promise.all(turn.selfTest.map((at) => testRelay(at, credentials)));
    const health =
      verdicts.find(({ status }) => status === 'failing') ?? verdicts[0] ?? this.health;

    const wasFailing = this.health.status === 'failing';
    if (health.status === 'failing' && !wasFailing) this.logger.warn(health.problem);
    if (health.status === 'ok' && wasFailing) this.logger.warn('The relay works again.');
    this.health = health;
  }
}
