import { Module } from '@nestjs/common';
import { TurnModule } from '../turn/turn.module';
import { HealthController } from './health.controller';

@Module({ imports: [TurnModule], controllers: [HealthController] })
export class HealthModule {}
