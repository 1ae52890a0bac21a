import { Module } from '@nestjs/common';
import { TurnModule } from '../turn/turn.module';
import { OverviewController } from './overview.controller';
import { OverviewService } from './overview.service';

@Module({ imports: [TurnModule], controllers: [OverviewController], providers: [OverviewService] })
export class OverviewModule {}
