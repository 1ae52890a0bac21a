import { Body, Controller, Get, HttpStatus, Post, Query } from '@nestjs/common';
import {
  createRoomRequestSchema,
  pageQuerySchema,
  pageSchema,
  roomSchema,
  type Page,
  type PageQuery,
  type Room,
} from '@puckroom/protocol';
import { SignedIn, type Caller } from '../auth/access';
import { Answers } from '../http/answers';
import { SharedOrigin } from '../http/shared-origin';
import { RoomsService, type NewRoom } from './rooms.service';

@Controller('api/rooms')
export class RoomsController {
  constructor(private readonly rooms: RoomsService) {}

  @Get()
  @Answers(pageSchema(roomSchema))
  list(
    @SignedIn() caller: Caller,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
    @SharedOrigin() origin: string,
  ): Promise<Page<Room>> {
    return this.rooms.list({ teacherId: caller.id }, query, origin);
  }

  @Post()
  @Answers(roomSchema, HttpStatus.CREATED)
  async create(
    @SignedIn() caller: Caller,
    @Body({ schema: createRoomRequestSchema }) body: NewRoom,
    @SharedOrigin() origin: string,
  ): Promise<Room> {
    return this.rooms.get(await this.rooms.create(caller.id, body), origin);
  }
}
