import { Inject, Injectable } from '@nestjs/common';
import { PuckroomError, type User } from '@puckroom/protocol';
import { Database } from '../database/database';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { SETTINGS, type Settings } from '../settings/settings';
import { IdentityProvider, type Challenge } from './identity-provider';
import { schoolEmail } from './school-email';

@Injectable()
export class OidcService {
  private readonly configured?: IdentityProvider;
  private readonly steps: RateLimit;

  constructor(
    private readonly db: Database,
    @Inject(SETTINGS) { oidc }: Settings,
    limits: RateLimits,
  ) {
    this.configured = oidc && new IdentityProvider(oidc);
    // Each step may call the provider. A whole staff signing in at once stays well within this.
    this.steps = limits.create('oidc-steps', { count: 1200, seconds: 60 });
  }

  get providerName(): string | null {
    return this.configured?.settings.provider ?? null;
  }

  async start(redirectUri: string, network: string) {
    return (await this.provider(network)).challenge(redirectUri);
  }

  /** No account is ever made here: students have addresses in the same domain. */
  async finish(callbackUrl: URL, challenge: Challenge | undefined, network: string): Promise<User> {
    const provider = await this.provider(network);
    if (!challenge) throw new PuckroomError('sign-in-failed');
    const { issuer, subject, claims } = await provider.identify(callbackUrl, challenge);

    const user = await this.db.user.findFirst({
      where: { email: schoolEmail(claims, provider.settings), disabled: false },
    });
    if (!user) throw new PuckroomError('not-invited');
    if (user.oidcIssuer === issuer) {
      // A school may give a leaver's address to someone new.
      if (user.oidcSubject !== subject) throw new PuckroomError('not-invited');
      return user;
    }
    return this.db.user.update({
      where: { id: user.id },
      // Their invitation has served, and must not lie in a mailbox as a second way in.
      data: { oidcIssuer: issuer, oidcSubject: subject, links: { deleteMany: {} } },
    });
  }

  private async provider(network: string): Promise<IdentityProvider> {
    if (!this.configured) throw new PuckroomError('not-found');
    await this.steps.enforce(network);
    return this.configured;
  }
}
