import { Controller, Get } from '@nestjs/common';
import { healthSchema, livenessSchema, type Health, type Liveness } from '@puckroom/protocol';
import { Public } from '../auth/access';
import { Database } from '../database/database';
import { Answers } from '../http/answers';
import { RelayMonitor } from '../turn/relay-monitor';
import { Availability } from './availability';

@Controller('api/health')
export class HealthController {
  constructor(
    private readonly db: Database,
    private readonly relay: RelayMonitor,
    private readonly availability: Availability,
  ) {}

  @Get()
  @Public()
  @Answers(healthSchema)
  async health(): Promise<Health> {
    this.availability.assertReady();
    await this.db.$queryRaw`SELECT 1`;
    // Ready even if the relay is not: lessons then use the socket.
    return { status: 'ok', relay: this.relay.health };
  }

  /** Asks nothing of the database or Redis: a restart would not mend them, and would stop games. */
  @Get('live')
  @Public()
  @Answers(livenessSchema)
  live(): Liveness {
    return { status: 'ok' };
  }
}
