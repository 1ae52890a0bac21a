import { Module } from '@nestjs/common';
import { ChatModule } from '../chat/chat.module';
import { LessonsModule } from '../lessons/lessons.module';
import { LessonRecordsService } from './lesson-records.service';
import { LessonController } from './lesson.controller';
import { ReportsController } from './reports.controller';
import { ReportsService } from './reports.service';

@Module({
  imports: [ChatModule, LessonsModule],
  controllers: [ReportsController, LessonController],
  providers: [LessonRecordsService, ReportsService],
})
export class ReportsModule {}
