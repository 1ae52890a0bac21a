import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { DAY_MS } from '../common/time';
import { Database } from '../database/database';
import { Cookies, type Cookie } from '../http/cookies';

const COOKIE: Cookie = { name: 'puckroom_known', path: '/api/auth', lifetimeMs: 365 * DAY_MS };
/** A classroom's computer is known to several teachers. */
const MAX_MARKS = 10;
const NONCE_LENGTH = 16;
const MARK = /^[\w-]{59}$/;

/**
 * Marks the browsers in which someone has given their password, so that other people's wrong
 * guesses cannot lock them out there. A mark is signed with the password's hash: nothing is
 * stored, it names no one, and a new password cancels it. It never stands in for the password.
 */
@Injectable()
export class KnownDevices {
  constructor(
    private readonly db: Database,
    private readonly cookies: Cookies,
  ) {}

  /** This browser's mark for the account, if it has one. */
  async markOf(request: IncomingMessage, email: string): Promise<string | undefined> {
    const marks = this.marksIn(request);
    const key = marks.length > 0 && (await this.keyOf(email));
    return key ? marks.find((mark) => isSignedWith(key, mark)) : undefined;
  }

  async remember(response: Response, email: string): Promise<void> {
    const key = await this.keyOf(email);
    if (!key) return;
    const others = this.marksIn(response.req).filter((mark) => !isSignedWith(key, mark));
    const own = sign(key, randomBytes(NONCE_LENGTH).toString('base64url').slice(0, NONCE_LENGTH));
    this.cookies.set(response, COOKIE, [own, ...others].slice(0, MAX_MARKS).join('.'));
  }

  private marksIn(request: IncomingMessage): string[] {
    const marks = this.cookies.read(request, COOKIE)?.split('.', MAX_MARKS) ?? [];
    return marks.filter((mark) => MARK.test(mark));
  }

  private async keyOf(email: string) {
    return (await this.db.user.findUnique({ where: { email } }))?.passwordHash;
  }
}

function sign(key: string, nonce: string): string {
  return nonce + createHmac('sha256', key).update(nonce).digest('base64url');
}

function isSignedWith(key: string, mark: string): boolean {
  return timingSafeEqual(Buffer.from(mark), Buffer.from(sign(key, mark.slice(0, NONCE_LENGTH))));
}
