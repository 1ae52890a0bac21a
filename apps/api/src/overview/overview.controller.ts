import { Controller, Get, Query } from '@nestjs/common';
import {
  overviewSchema,
  pageSchema,
  schoolRoomSchema,
  schoolRoomsQuerySchema,
  type Overview,
  type Page,
  type SchoolRoom,
  type SchoolRoomsQuery,
} from '@puckroom/protocol';
import { AdminOnly } from '../auth/access';
import { Answers } from '../http/answers';
import { OverviewService } from './overview.service';

@Controller('api/overview')
@AdminOnly()
export class OverviewController {
  constructor(private readonly overview: OverviewService) {}

  @Get()
  @Answers(overviewSchema)
  read(): Promise<Overview> {
    return this.overview.read();
  }

  @Get('rooms')
  @Answers(pageSchema(schoolRoomSchema))
  rooms(
    @Query({ schema: schoolRoomsQuerySchema }) query: SchoolRoomsQuery,
  ): Promise<Page<SchoolRoom>> {
    return this.overview.rooms(query);
  }
}
