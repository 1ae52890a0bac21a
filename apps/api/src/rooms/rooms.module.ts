import { Module } from '@nestjs/common';
import { LessonsModule } from '../lessons/lessons.module';
import { SeatsModule } from '../seats/seats.module';
import { RoomController } from './room.controller';
import { RoomsController } from './rooms.controller';
import { RoomsService } from './rooms.service';

@Module({
  imports: [LessonsModule, SeatsModule],
  controllers: [RoomsController, RoomController],
  providers: [RoomsService],
  exports: [RoomsService],
})
export class RoomsModule {}
