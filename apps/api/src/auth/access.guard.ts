import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { PuckroomError } from '@puckroom/protocol';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { ACCESS, type Access, type CallerRequest } from './access';
import { SessionsService } from './sessions.service';

/** Guards every route, so one that forgets to say who may use it is closed to strangers. */
@Injectable()
export class AccessGuard implements CanActivate {
  private readonly requests: RateLimit;

  constructor(
    private readonly reflector: Reflector,
    private readonly sessions: SessionsService,
    limits: RateLimits,
  ) {
    this.requests = limits.create('session-requests', { count: 6000, seconds: 60 });
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    const access = this.reflector.getAllAndOverride<Access | undefined>(ACCESS, targets);
    if (access === 'public') return true;

    const request = context.switchToHttp().getRequest<CallerRequest>();
    request.caller = await this.sessions.authenticate(request);
    if (access === 'admin' && request.caller.role !== 'admin') throw new PuckroomError('forbidden');
    await this.requests.enforce(request.caller.sessionId);
    return true;
  }
}
