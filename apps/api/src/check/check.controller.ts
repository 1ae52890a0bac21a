import { Controller, Post, Req } from '@nestjs/common';
import { CHECK_LIMITS, checkSetupSchema, type CheckSetup } from '@puckroom/protocol';
import type { Request } from 'express';
import { Public } from '../auth/access';
import { Answers } from '../http/answers';
import { Site } from '../http/site';
import { RateLimits, type RateLimit } from '../limits/rate-limits';
import { IceService } from '../turn/ice.service';
import { RelayMonitor } from '../turn/relay-monitor';

@Controller('api/check')
export class CheckController {
  private readonly checks: RateLimit;

  constructor(
    private readonly ice: IceService,
    private readonly relay: RelayMonitor,
    private readonly site: Site,
    limits: RateLimits,
  ) {
    this.checks = limits.create('checks', CHECK_LIMITS.checks);
  }

  @Post()
  @Public()
  @Answers(checkSetupSchema)
  async begin(@Req() request: Request): Promise<CheckSetup> {
    const address = this.site.clientNetwork(request);
    await this.checks.enforce(address);
    // Whoever has just mended the relay should not be told that it is still broken.
    if (this.relay.health.status === 'failing') await this.relay.retest();
    return {
      ice: this.ice.forCheck(),
      relay: this.relay.health,
      address,
      untrustedProxy: 'x-forwarded-for' in request.headers && !this.site.isFromProxy(request),
    };
  }
}
