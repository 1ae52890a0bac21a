import { Module } from '@nestjs/common';
import { IceService } from './ice.service';
import { RelayMonitor } from './relay-monitor';

@Module({ providers: [IceService, RelayMonitor], exports: [IceService, RelayMonitor] })
export class TurnModule {}
