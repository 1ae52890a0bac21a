import { Module } from '@nestjs/common';
import { SeatsModule } from '../seats/seats.module';
import { ErasureService } from './erasure.service';
import { Retention } from './retention';
import { StudentDataController } from './student-data.controller';

@Module({
  imports: [SeatsModule],
  controllers: [StudentDataController],
  providers: [ErasureService, Retention],
})
export class StudentDataModule {}
