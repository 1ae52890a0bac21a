import { Module } from '@nestjs/common';
import { TurnModule } from '../turn/turn.module';
import { CheckController } from './check.controller';
import { CheckGateway } from './check.gateway';

@Module({ imports: [TurnModule], controllers: [CheckController], providers: [CheckGateway] })
export class CheckModule {}
