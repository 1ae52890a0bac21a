import {
  Catch,
  Controller,
  Get,
  HttpStatus,
  Inject,
  Query,
  Redirect,
  Res,
  UseFilters,
  type ArgumentsHost,
  type ExceptionFilter,
} from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import {
  oidcOfferSchema,
  oidcStartQuerySchema,
  type OidcOffer,
  type OidcStartQuery,
} from '@puckroom/protocol';
import type { Request, Response } from 'express';
import { Public, SignInAttempt } from '../auth/access';
import { SessionsService } from '../auth/sessions.service';
import { toRefusal } from '../common/refusals';
import { MINUTE_MS } from '../common/time';
import { Answers } from '../http/answers';
import { Cookies, type Cookie } from '../http/cookies';
import { Site } from '../http/site';
import { SETTINGS, type Settings } from '../settings/settings';
import { challengeSchema } from './identity-provider';
import { OidcService } from './oidc.service';

const HOME = '/dashboard/';

/** The sign-in under way. It is kept in the browser, so any node can finish it. */
const PENDING_COOKIE: Cookie = {
  name: 'puckroom_sign_in',
  path: '/api/auth/oidc',
  lifetimeMs: 15 * MINUTE_MS,
};
const pendingSchema = challengeSchema.extend(oidcStartQuerySchema.shape);

/** These routes are opened as pages, so a refusal is shown on the sign-in page. */
@Catch()
class BackToSignIn implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const refusal = toRefusal(error);
    // Without a provider, these routes are not there at all.
    if (refusal.code === 'not-found') response.status(refusal.status).json(refusal);
    else response.redirect(`/login/?error=${refusal.code}`);
  }
}

@Controller('api/auth/oidc')
@Public()
export class OidcController {
  constructor(
    private readonly oidc: OidcService,
    private readonly sessions: SessionsService,
    private readonly cookies: Cookies,
    private readonly site: Site,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @Get()
  @Answers(oidcOfferSchema)
  offer(): OidcOffer {
    return { provider: this.oidc.providerName };
  }

  @Get('start')
  @Redirect()
  @UseFilters(BackToSignIn)
  @ApiResponse({ status: HttpStatus.FOUND, description: 'To the identity provider.' })
  async start(
    @Query({ schema: oidcStartQuerySchema }) { next }: OidcStartQuery,
    @Res({ passthrough: true }) response: Response,
  ) {
    const { url, challenge } = await this.oidc.start(
      this.callbackUrl(response.req).href,
      this.site.clientNetwork(response.req),
    );
    const pending = new URLSearchParams({ ...challenge, next: next ?? HOME });
    this.cookies.set(response, PENDING_COOKIE, pending.toString());
    return { url: url.href };
  }

  @Get('callback')
  @SignInAttempt()
  @Redirect()
  @UseFilters(BackToSignIn)
  @ApiResponse({ status: HttpStatus.FOUND, description: 'Signed in, or to /login/?error=CODE.' })
  async callback(@Res({ passthrough: true }) response: Response) {
    const request = response.req;
    const stored = new URLSearchParams(this.cookies.read(request, PENDING_COOKIE));
    const { data: pending } = pendingSchema.safeParse(Object.fromEntries(stored));
    this.cookies.clear(response, PENDING_COOKIE);

    const url = this.callbackUrl(request);
    url.search = new URL(request.originalUrl, url).search;
    const user = await this.oidc.finish(url, pending, this.site.clientNetwork(request));
    await this.sessions.signIn(user, response);
    return { url: pageOn(url.origin, pending?.next ?? HOME) };
  }

  private callbackUrl(request: Request): URL {
    const origin = this.settings.publicUrl ?? this.site.requestedUrl(request);
    return new URL('/api/auth/oidc/callback', origin);
  }
}

/** `next` came from a link that anyone can write, so it is followed only within this site. */
function pageOn(origin: string, next: string): string {
  const href = URL.canParse(next, origin) ? new URL(next, origin).href : '';
  return href.startsWith(`${origin}/`) ? href : origin + HOME;
}
