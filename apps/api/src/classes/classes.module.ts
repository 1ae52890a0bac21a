import { Module } from '@nestjs/common';
import { RoomsModule } from '../rooms/rooms.module';
import { ClassController } from './class.controller';
import { ClassesController } from './classes.controller';
import { ClassesService } from './classes.service';
import { StudentsService } from './students.service';

@Module({
  imports: [RoomsModule],
  controllers: [ClassesController, ClassController],
  providers: [ClassesService, StudentsService],
})
export class ClassesModule {}
