import { Controller, Get } from '@nestjs/common';
import { healthSchema, type Health } from '@puckroom/protocol';
import { Public } from '../auth/access';
import { Database } from '../database/database';
import { Answers } from '../http/answers';
import { RelayMonitor } from '../turn/relay-monitor';

@Controller('api/health')
export class HealthController {
  constructor(
    private readonly db: Database,
    private readonly relay: RelayMonitor,
  ) {}

  @Get()
  @Public()
  @Answers(healthSchema)
  async health(): Promise<Health> {
    await this.db.$queryRaw`SELECT 1`;
    // Ready even if the relay is not: lessons then use the socket.
    return { status: 'ok', relay: this.relay.health };
  }
}
