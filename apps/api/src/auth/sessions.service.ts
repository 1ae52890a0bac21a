import type { IncomingMessage } from 'node:http';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { PuckroomError, type User } from '@puckroom/protocol';
import type { Response } from 'express';
import { Repeating } from '../common/repeating';
import { ago, DAY_MS, fromNow, MINUTE_MS } from '../common/time';
import { hashToken, newToken } from '../common/tokens';
import { Database } from '../database/database';
import type { Prisma } from '../generated/prisma/client';
import { Cookies, type Cookie } from '../http/cookies';
import { TokenGate } from '../limits/token-gate';
import { Audience } from '../realtime/audience';
import { StaffNotices } from '../realtime/staff-notices';
import type { Caller, CallerRequest } from './access';

export const SESSION_COOKIE: Cookie = {
  name: 'puckroom_session',
  path: '/',
  lifetimeMs: 30 * DAY_MS,
};

/** A session ends this long after its last use, and with its cookie at the latest. */
const IDLE_LIFETIME_MS = 7 * DAY_MS;
const RENEW_AFTER_MS = 5 * MINUTE_MS;

export function liveSession(): Prisma.SessionWhereInput {
  return { expiresAt: { gt: new Date() }, user: { disabled: false } };
}

export function toUser({ id, email, name, role }: User): User {
  return { id, email, name, role };
}

@Injectable()
export class SessionsService implements OnModuleInit, OnModuleDestroy {
  private readonly expiry = new Repeating(MINUTE_MS, () =>
    this.revoke({ expiresAt: { lte: new Date() } }),
  );

  constructor(
    private readonly db: Database,
    private readonly cookies: Cookies,
    private readonly gate: TokenGate,
    private readonly audience: Audience,
    private readonly staff: StaffNotices,
  ) {}

  onModuleInit(): void {
    this.expiry.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.expiry.stop();
  }

  /** Returns the new session's token. */
  async create(userId: string, userAgent?: string): Promise<string> {
    const token = newToken();
    const tokenHash = hashToken(token);
    await this.db.session.create({
      data: {
        userId,
        tokenHash,
        userAgent: userAgent?.slice(0, 300),
        expiresAt: fromNow(IDLE_LIFETIME_MS),
      },
    });
    this.gate.expect(tokenHash);
    return token;
  }

  async signIn(user: User, response: Response): Promise<User> {
    const request: CallerRequest = response.req;
    const token = await this.create(user.id, request.headers['user-agent']);
    await this.db.user.update({ where: { id: user.id }, data: { lastSignedInAt: new Date() } });
    request.signedInAs = user.email;
    this.cookies.set(response, SESSION_COOKIE, token);
    return toUser(user);
  }

  async signOut(response: Response): Promise<void> {
    const token = this.cookies.read(response.req, SESSION_COOKIE);
    if (token) await this.revoke({ tokenHash: hashToken(token) });
    this.cookies.clear(response, SESSION_COOKIE);
  }

  async authenticate(request: IncomingMessage): Promise<Caller> {
    const token = this.cookies.read(request, SESSION_COOKIE);
    if (!token) throw new PuckroomError('signed-out');
    const tokenHash = hashToken(token);
    return this.gate.pass(request, tokenHash, () => this.holderOf(tokenHash));
  }

  /** Ends sessions, and with them every socket that they opened. */
  async revoke(where: Prisma.SessionWhereInput): Promise<void> {
    const sessions = await this.db.session.findMany({ where, select: { id: true } });
    const ids = sessions.map(({ id }) => id);
    if (ids.length === 0) return;
    await this.db.session.deleteMany({ where: { id: { in: ids } } });
    for (const id of ids) {
      this.audience.closeSession(id);
      this.staff.closeSession(id);
    }
  }

  private async holderOf(tokenHash: string): Promise<Caller> {
    const session = await this.db.session.findFirst({
      where: { tokenHash, ...liveSession() },
      include: { user: true },
    });
    if (!session) throw new PuckroomError('signed-out');

    if (session.lastUsedAt < ago(RENEW_AFTER_MS)) {
      const latestMs = session.createdAt.getTime() + SESSION_COOKIE.lifetimeMs;
      const expiresAt = new Date(Math.min(Date.now() + IDLE_LIFETIME_MS, latestMs));
      await this.db.session.updateMany({
        where: { id: session.id },
        data: { lastUsedAt: new Date(), expiresAt },
      });
    }
    return { ...toUser(session.user), sessionId: session.id };
  }
}
