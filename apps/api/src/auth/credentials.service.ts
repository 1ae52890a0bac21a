import { Injectable } from '@nestjs/common';
import {
  PuckroomError,
  type ChangePasswordRequest,
  type LoginRequest,
  type PasswordLinkRequest,
  type User,
} from '@puckroom/protocol';
import { Database } from '../database/database';
import type { GuessBrake } from '../limits/guess-brake';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import type { Caller } from './access';
import { LinksService } from './links.service';
import { hashPassword, verifyPassword } from './passwords';
import { SessionsService } from './sessions.service';

const TOO_MANY = 'Too many wrong passwords. Wait a minute and try again.';

@Injectable()
export class CredentialsService {
  private readonly triesFromSource: RateLimit;
  private readonly triesOnAccount: RateLimit;
  private readonly brake: GuessBrake;

  constructor(
    private readonly db: Database,
    private readonly links: LinksService,
    private readonly sessions: SessionsService,
    limits: RateLimits,
  ) {
    this.triesFromSource = limits.create('login-source', { count: 10, seconds: 60 });
    this.triesOnAccount = limits.create('login-account', { count: 30, seconds: 60 });
    this.brake = limits.createBrake('login-mistakes', {
      freeMistakes: { count: 20, seconds: 60 },
      places: 4,
      delayMs: 500,
      stepMs: 500,
    });
  }

  /** A known device has tries of its own, which no one else can use up. */
  async verify(login: LoginRequest, network: string, deviceMark?: string): Promise<User> {
    const isKnown = deviceMark !== undefined && (await this.triesFromSource.allows(deviceMark));
    const user = await (isKnown ? this.match(login) : this.matchSlowly(login, network));
    if (!user) throw new PuckroomError('wrong-credentials');
    return user;
  }

  /** Every other session ends, and so does any link that would set another password. */
  async changePassword(
    { id, sessionId }: Caller,
    { currentPassword, password }: ChangePasswordRequest,
  ): Promise<void> {
    await this.triesFromSource.enforce(sessionId, TOO_MANY);
    const { passwordHash } = await this.db.user.findUniqueOrThrow({ where: { id } });
    if (passwordHash === null) {
      throw new PuckroomError(
        'forbidden',
        'You have no password: you sign in through your school.',
      );
    }
    if (!(await verifyPassword(currentPassword, passwordHash))) {
      throw new PuckroomError('wrong-credentials', 'That is not your current password.');
    }
    await this.db.user.update({
      where: { id },
      data: { passwordHash: await hashPassword(password), links: { deleteMany: {} } },
    });
    await this.sessions.revoke({ userId: id, id: { not: sessionId } });
  }

  /** Also signs the user out everywhere: whoever knew the old password may be signed in. */
  async setPasswordByLink({ token, password }: PasswordLinkRequest): Promise<User> {
    const link = await this.links.find('password', token);
    const passwordHash = await hashPassword(password);
    const user = await this.db.$transaction(async (db) => {
      await this.links.spend(db, link);
      const [updated] = await db.user.updateManyAndReturn({
        where: { id: { in: link.userId ? [link.userId] : [] }, disabled: false },
        data: { passwordHash },
      });
      if (!updated) throw new PuckroomError('link-expired');
      return updated;
    });
    await this.sessions.revoke({ userId: user.id });
    return user;
  }

  private async matchSlowly(login: LoginRequest, network: string): Promise<User | null> {
    const { email } = login;
    // Counted first and forgiven on success, so that guesses sent together are all counted.
    const pair = `${network} ${email}`;
    await this.triesFromSource.enforce(pair, TOO_MANY);
    await this.triesOnAccount.enforce(email, TOO_MANY);

    const user = await this.brake.attempt(network, email, () => this.match(login));
    if (user)
      await Promise.all([this.triesFromSource.reset(pair), this.triesOnAccount.reset(email)]);
    return user;
  }

  private async match({ email, password }: LoginRequest): Promise<User | null> {
    const user = await this.db.user.findFirst({ where: { email, disabled: false } });
    return (await verifyPassword(password, user?.passwordHash ?? null)) ? user : null;
  }
}
