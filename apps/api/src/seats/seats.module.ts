import { Module } from '@nestjs/common';
import { LessonsModule } from '../lessons/lessons.module';
import { StageModule } from '../stage/stage.module';
import { AdmissionService } from './admission.service';
import { SeatStore } from './seat-store';
import { SeatsController } from './seats.controller';
import { SeatsService } from './seats.service';
import { Welcomes } from './welcomes';

@Module({
  imports: [LessonsModule, StageModule],
  controllers: [SeatsController],
  providers: [AdmissionService, SeatStore, SeatsService, Welcomes],
  exports: [AdmissionService, SeatStore, Welcomes],
})
export class SeatsModule {}
