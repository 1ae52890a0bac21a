import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { parse } from 'cookie';
import type { CookieOptions, Response } from 'express';
import { Site } from './site';

export interface Cookie {
  name: string;
  path: string;
  lifetimeMs: number;
}

/** Every cookie is hidden from scripts, and is not sent along with another site's requests. */
@Injectable()
export class Cookies {
  constructor(private readonly site: Site) {}

  read(request: IncomingMessage, { name }: Cookie): string | undefined {
    return parse(request.headers.cookie ?? '')[name];
  }

  set(response: Response, cookie: Cookie, value: string): void {
    const options = { ...this.options(response, cookie), maxAge: cookie.lifetimeMs };
    response.cookie(cookie.name, value, options);
  }

  clear(response: Response, cookie: Cookie): void {
    response.clearCookie(cookie.name, this.options(response, cookie));
  }

  private options(response: Response, { path }: Cookie): CookieOptions {
    return { path, httpOnly: true, sameSite: 'lax', secure: this.site.isHttps(response.req) };
  }
}
