import { Module } from '@nestjs/common';
import { TurnModule } from '../turn/turn.module';
import { Census } from './census';
import { Metrics } from './metrics';
import { MetricsServer } from './metrics-server';

@Module({ imports: [TurnModule], providers: [Census, Metrics, MetricsServer] })
export class MetricsModule {}
