import { Module } from '@nestjs/common';
import { LessonExpiry } from './lesson-expiry';
import { LessonsService } from './lessons.service';
import { ResultsService } from './results.service';

@Module({
  providers: [LessonExpiry, LessonsService, ResultsService],
  exports: [LessonsService, ResultsService],
})
export class LessonsModule {}
