import { Body, Controller, Delete, Get, HttpStatus, Patch, Post, UseGuards } from '@nestjs/common';
import {
  roomSchema,
  updateRoomRequestSchema,
  type Room,
  type UpdateRoomRequest,
} from '@puckroom/protocol';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { SharedOrigin } from '../http/shared-origin';
import { OwnRoomGuard } from './own-room.guard';
import { RoomsService } from './rooms.service';

@Controller('api/rooms/:id')
@UseGuards(OwnRoomGuard)
export class RoomController {
  constructor(private readonly rooms: RoomsService) {}

  @Get()
  @Answers(roomSchema)
  get(@IdParam() id: string, @SharedOrigin() origin: string): Promise<Room> {
    return this.rooms.get(id, origin);
  }

  @Patch()
  @Answers(roomSchema)
  async update(
    @IdParam() id: string,
    @Body({ schema: updateRoomRequestSchema }) body: UpdateRoomRequest,
    @SharedOrigin() origin: string,
  ): Promise<Room> {
    await this.rooms.update(id, body);
    return this.rooms.get(id, origin);
  }

  @Delete()
  @AnswersNothing()
  delete(@IdParam() id: string): Promise<void> {
    return this.rooms.delete(id);
  }

  @Post('duplicate')
  @Answers(roomSchema, HttpStatus.CREATED)
  async duplicate(@IdParam() id: string, @SharedOrigin() origin: string): Promise<Room> {
    return this.rooms.get(await this.rooms.duplicate(id), origin);
  }

  @Post('code')
  @Answers(roomSchema)
  async changeCode(@IdParam() id: string, @SharedOrigin() origin: string): Promise<Room> {
    await this.rooms.changeCode(id);
    return this.rooms.get(id, origin);
  }
}
