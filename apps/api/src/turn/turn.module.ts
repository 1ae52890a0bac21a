import { Module } from '@nestjs/common';
import { IceService } from './ice.service';

@Module({ providers: [IceService], exports: [IceService] })
export class TurnModule {}
