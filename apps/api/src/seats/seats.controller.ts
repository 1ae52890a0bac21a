import { Body, Controller, Delete, Get, HttpStatus, Patch, Post, UseGuards } from '@nestjs/common';
import {
  banSchema,
  formTeamsRequestSchema,
  seatDetailSchema,
  seatTicketSchema,
  updateSeatRequestSchema,
  type Ban,
  type FormTeamsRequest,
  type SeatDetail,
  type SeatTicket,
  type UpdateSeatRequest,
} from '@puckroom/protocol';
import { SignedIn, type Caller } from '../auth/access';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { OwnRoomGuard } from '../rooms/own-room.guard';
import { SeatsService } from './seats.service';

@Controller('api/rooms/:id')
@UseGuards(OwnRoomGuard)
export class SeatsController {
  constructor(private readonly seats: SeatsService) {}

  @Post('host')
  @Answers(seatTicketSchema, HttpStatus.CREATED)
  host(@IdParam() id: string, @SignedIn() caller: Caller): Promise<SeatTicket> {
    return this.seats.takeHostSeat(id, caller);
  }

  @Get('seats')
  @Answers(seatDetailSchema.array())
  list(@IdParam() id: string): Promise<SeatDetail[]> {
    return this.seats.list(id);
  }

  @Patch('seats/:seatId')
  @Answers(seatDetailSchema)
  update(
    @IdParam() id: string,
    @IdParam('seatId') seatId: string,
    @Body({ schema: updateSeatRequestSchema }) body: UpdateSeatRequest,
  ): Promise<SeatDetail> {
    return this.seats.update(id, seatId, body);
  }

  @Delete('seats/:seatId')
  @AnswersNothing()
  remove(@IdParam() id: string, @IdParam('seatId') seatId: string): Promise<void> {
    return this.seats.end(id, seatId, 'removed');
  }

  @Post('seats/:seatId/ban')
  @AnswersNothing()
  ban(@IdParam() id: string, @IdParam('seatId') seatId: string): Promise<void> {
    return this.seats.end(id, seatId, 'banned');
  }

  @Delete('seats/:seatId/ban')
  @AnswersNothing()
  liftBan(@IdParam() id: string, @IdParam('seatId') seatId: string): Promise<void> {
    return this.seats.liftBan(id, seatId);
  }

  @Get('bans')
  @Answers(banSchema.array())
  listBans(@IdParam() id: string): Promise<Ban[]> {
    return this.seats.listBans(id);
  }

  @Post('admit')
  @AnswersNothing()
  admitWaiting(@IdParam() id: string): Promise<void> {
    return this.seats.admitWaiting(id);
  }

  @Post('teams')
  @AnswersNothing()
  formTeams(
    @IdParam() id: string,
    @Body({ schema: formTeamsRequestSchema }) { count }: FormTeamsRequest,
  ): Promise<void> {
    return this.seats.formTeams(id, count);
  }
}
