import { Controller, Get } from '@nestjs/common';
import { healthSchema, type Health } from '@puckroom/protocol';
import { Public } from '../auth/access';
import { Database } from '../database/database';
import { Answers } from '../http/answers';

@Controller('api/health')
export class HealthController {
  constructor(private readonly db: Database) {}

  @Get()
  @Public()
  @Answers(healthSchema)
  async health(): Promise<Health> {
    await this.db.$queryRaw`SELECT 1`;
    return { status: 'ok' };
  }
}
