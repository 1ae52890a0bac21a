import { Module } from '@nestjs/common';
import { LessonsModule } from '../lessons/lessons.module';
import { SeatsModule } from '../seats/seats.module';
import { JoinController } from './join.controller';
import { JoinService } from './join.service';

@Module({
  imports: [LessonsModule, SeatsModule],
  controllers: [JoinController],
  providers: [JoinService],
})
export class JoinModule {}
