import {
  Injectable,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { emailSchema, idSchema, PuckroomError, type ErrorCode } from '@puckroom/protocol';
import { from, lastValueFrom, type Observable } from 'rxjs';
import * as z from 'zod';
import { ACCESS, SIGN_IN, type Access, type CallerRequest } from '../auth/access';
import { Site } from '../http/site';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { AuditLog } from './audit-log';
import { bodySchemaOf, routeOf } from './route';
import { summarise } from './summarise';

/** These refusals come before any credential has been looked at. */
const NOT_AN_ATTEMPT = new Set<ErrorCode>(['invalid-payload', 'rate-limited', 'not-found']);

const withIdSchema = z.object({ id: idSchema });
const withEmailSchema = z.object({ email: emailSchema });

/**
 * Records every attempt to sign in, and every request but a GET that staff make with success. So a
 * new route is audited without anyone having to remember it.
 */
@Injectable()
export class AuditInterceptor implements NestInterceptor {
  private readonly recordedRefusals: RateLimit;

  constructor(
    private readonly reflector: Reflector,
    private readonly log: AuditLog,
    private readonly site: Site,
    limits: RateLimits,
  ) {
    this.recordedRefusals = limits.create('audit-refusals', { count: 60, seconds: 60 });
  }

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const request = context.switchToHttp().getRequest<CallerRequest>();
    const handle = () => lastValueFrom(next.handle());

    if (this.reflector.get(SIGN_IN, context.getHandler()))
      return from(this.signIn(request, handle));
    if (!request.caller || ['GET', 'HEAD'].includes(request.method)) return next.handle();
    return from(this.change(context, request, handle));
  }

  private async change(
    context: ExecutionContext,
    request: CallerRequest,
    handle: () => Promise<unknown>,
  ): Promise<unknown> {
    const { path } = routeOf(request);
    // Named first, because the request may delete it.
    const named = await this.log.nameOf(path, withIdSchema.safeParse(request.params).data?.id);
    const answer = await handle();

    const targets = [context.getHandler(), context.getClass()];
    const access = this.reflector.getAllAndOverride<Access | undefined>(ACCESS, targets);
    await this.log.record(async () => ({
      ...this.origins(request),
      kind: access === 'admin' ? 'administration' : 'moderation',
      subject: named ?? (await this.log.nameOf(path, withIdSchema.safeParse(answer).data?.id)),
      seatId: idSchema.safeParse(request.params.seatId).data,
      details: summarise(bodySchemaOf(context), request.body),
    }));
    return answer;
  }

  private async signIn(request: CallerRequest, handle: () => Promise<unknown>): Promise<unknown> {
    const entry = () => ({ ...this.origins(request), kind: 'sign-in', details: {} }) as const;
    try {
      const answer = await handle();
      await this.log.record(entry);
      return answer;
    } catch (error) {
      if (!(error instanceof PuckroomError) || NOT_AN_ATTEMPT.has(error.code)) throw error;
      if (!(await this.recordedRefusals.allows(this.site.clientNetwork(request)))) throw error;
      await this.log.record(async () => ({
        ...entry(),
        refusal: error.code,
        subject: await this.log.ifAccount(withEmailSchema.safeParse(request.body).data?.email),
      }));
      throw error;
    }
  }

  private origins(request: CallerRequest) {
    const { method, path } = routeOf(request);
    return {
      action: `${method} ${path}`,
      actor: request.caller?.email ?? request.signedInAs,
      address: this.site.clientNetwork(request),
    };
  }
}
