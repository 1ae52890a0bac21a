import { Injectable } from '@nestjs/common';
import { PuckroomError } from '@puckroom/protocol';
import { DAY_MS, fromNow } from '../common/time';
import { hashToken, newToken } from '../common/tokens';
import { Database, type Transaction } from '../database/database';
import type { LinkPurpose, OneTimeLink } from '../generated/prisma/client';

const LIFETIME_MS: Record<LinkPurpose, number> = { setup: DAY_MS, password: 7 * DAY_MS };

/** Links that work once: the first set-up, invitations and password resets. */
@Injectable()
export class LinksService {
  constructor(private readonly db: Database) {}

  /** Each node that starts prints a set-up link, so a new one leaves the others working. */
  issueSetupToken(): Promise<string> {
    return this.issue('setup', null);
  }

  /** Replaces any earlier link of this user. */
  async issuePasswordUrl(userId: string, origin: string): Promise<string> {
    await this.db.oneTimeLink.deleteMany({ where: { userId } });
    return `${origin}/password/#${await this.issue('password', userId)}`;
  }

  async find(purpose: LinkPurpose, token: string): Promise<OneTimeLink> {
    const link = await this.db.oneTimeLink.findFirst({
      where: { purpose, tokenHash: hashToken(token), expiresAt: { gt: new Date() } },
    });
    if (!link) throw new PuckroomError('link-expired');
    return link;
  }

  /** Of two requests with one link, only one gets past this. */
  async spend(db: Transaction, { tokenHash }: OneTimeLink): Promise<void> {
    const { count } = await db.oneTimeLink.deleteMany({ where: { tokenHash } });
    if (count === 0) throw new PuckroomError('link-expired');
  }

  private async issue(purpose: LinkPurpose, userId: string | null): Promise<string> {
    const token = newToken();
    await this.db.oneTimeLink.deleteMany({ where: { expiresAt: { lte: new Date() } } });
    await this.db.oneTimeLink.create({
      data: {
        purpose,
        userId,
        tokenHash: hashToken(token),
        expiresAt: fromNow(LIFETIME_MS[purpose]),
      },
    });
    return token;
  }
}
