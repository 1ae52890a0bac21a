import { Module } from '@nestjs/common';
import { StageStore } from './stage-store';

@Module({ providers: [StageStore], exports: [StageStore] })
export class StageModule {}
