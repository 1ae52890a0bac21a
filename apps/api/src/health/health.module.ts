import { Module } from '@nestjs/common';
import { TurnModule } from '../turn/turn.module';
import { Availability } from './availability';
import { DatabaseWatch } from './database-watch';
import { Drain } from './drain';
import { HealthController } from './health.controller';

@Module({
  imports: [TurnModule],
  controllers: [HealthController],
  providers: [Availability, DatabaseWatch, Drain],
})
export class HealthModule {}
