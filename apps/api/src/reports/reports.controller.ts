import { Controller, Get, Query, UseGuards } from '@nestjs/common';
import {
  leaderboardSchema,
  lessonQuerySchema,
  lessonSummarySchema,
  pageSchema,
  type Leaderboard,
  type LessonQuery,
  type LessonSummary,
  type Page,
} from '@puckroom/protocol';
import { SignedIn, type Caller } from '../auth/access';
import { OwnClassGuard } from '../classes/own-class.guard';
import { Answers } from '../http/answers';
import { IdParam } from '../http/id-param';
import { ReportsService } from './reports.service';

@Controller('api')
export class ReportsController {
  constructor(private readonly reports: ReportsService) {}

  @Get('lessons')
  @Answers(pageSchema(lessonSummarySchema))
  list(
    @SignedIn() caller: Caller,
    @Query({ schema: lessonQuerySchema }) query: LessonQuery,
  ): Promise<Page<LessonSummary>> {
    return this.reports.list(caller.id, query);
  }

  @Get('classes/:id/leaderboard')
  @UseGuards(OwnClassGuard)
  @Answers(leaderboardSchema)
  leaderboard(@IdParam() id: string): Promise<Leaderboard> {
    return this.reports.leaderboard(id);
  }
}
