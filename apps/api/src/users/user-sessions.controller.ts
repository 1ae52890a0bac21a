import { Controller, Delete, Get, Query } from '@nestjs/common';
import {
  idSchema,
  pageQuerySchema,
  pageSchema,
  sessionSchema,
  type Page,
  type PageQuery,
  type SignInSession,
} from '@puckroom/protocol';
import { AdminOnly, SignedIn, type Caller } from '../auth/access';
import { liveSession, SessionsService } from '../auth/sessions.service';
import { Database } from '../database/database';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { olderThan, toPage } from '../http/paging';

@Controller('api/users/:id/sessions')
@AdminOnly()
export class UserSessionsController {
  constructor(
    private readonly db: Database,
    private readonly sessions: SessionsService,
  ) {}

  @Get()
  @Answers(pageSchema(sessionSchema))
  async list(
    @IdParam() userId: string,
    @Query({ schema: pageQuerySchema }) { cursor, limit }: PageQuery,
    @SignedIn() caller: Caller,
  ): Promise<Page<SignInSession>> {
    const sessions = await this.db.session.findMany({
      where: { ...liveSession(), userId, id: olderThan(cursor, idSchema) },
      orderBy: { id: 'desc' },
      take: limit + 1,
    });
    return toPage(
      sessions,
      limit,
      ({ id }) => id,
      ({ id, userAgent, createdAt, lastUsedAt }) => ({
        id,
        userAgent,
        createdAt: createdAt.toISOString(),
        lastUsedAt: lastUsedAt.toISOString(),
        current: id === caller.sessionId,
      }),
    );
  }

  @Delete()
  @AnswersNothing()
  revokeAll(@IdParam() userId: string): Promise<void> {
    return this.sessions.revoke({ userId });
  }

  @Delete(':sessionId')
  @AnswersNothing()
  revoke(@IdParam() userId: string, @IdParam('sessionId') id: string): Promise<void> {
    return this.sessions.revoke({ userId, id });
  }
}
