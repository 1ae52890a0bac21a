import { Module } from '@nestjs/common';
import { LessonsService } from './lessons.service';
import { ResultsService } from './results.service';

@Module({ providers: [LessonsService, ResultsService], exports: [LessonsService, ResultsService] })
export class LessonsModule {}
