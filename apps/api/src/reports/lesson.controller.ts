import { Body, Controller, Delete, Get, Post, Query, UseGuards } from '@nestjs/common';
import {
  chatMessageSchema,
  lessonReportSchema,
  matchRequestSchema,
  pageQuerySchema,
  pageSchema,
  type ChatMessage,
  type LessonReport,
  type MatchRequest,
  type Page,
  type PageQuery,
} from '@puckroom/protocol';
import { ownerGuard } from '../auth/owner.guard';
import { ChatService } from '../chat/chat.service';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { LessonRecordsService } from './lesson-records.service';
import { ReportsService } from './reports.service';

@Controller('api/lessons/:id')
@UseGuards(ownerGuard((db, where) => db.lesson.count({ where })))
export class LessonController {
  constructor(
    private readonly reports: ReportsService,
    private readonly records: LessonRecordsService,
    private readonly chat: ChatService,
  ) {}

  @Get()
  @Answers(lessonReportSchema)
  report(@IdParam() id: string): Promise<LessonReport> {
    return this.reports.report(id);
  }

  @Delete()
  @AnswersNothing()
  delete(@IdParam() id: string): Promise<void> {
    return this.records.delete(id);
  }

  @Get('chat')
  @Answers(pageSchema(chatMessageSchema))
  transcript(
    @IdParam() id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ChatMessage>> {
    return this.chat.list({ id }, query);
  }

  @Post('end')
  @AnswersNothing()
  end(@IdParam() id: string): Promise<void> {
    return this.records.end(id);
  }

  @Post('matches')
  @AnswersNothing()
  match(
    @IdParam() id: string,
    @Body({ schema: matchRequestSchema }) body: MatchRequest,
  ): Promise<void> {
    return this.records.match(id, body);
  }
}
