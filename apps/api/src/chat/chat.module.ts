import { Module } from '@nestjs/common';
import { LessonsModule } from '../lessons/lessons.module';
import { SeatsModule } from '../seats/seats.module';
import { ChatController } from './chat.controller';
import { ChatService } from './chat.service';

@Module({
  imports: [LessonsModule, SeatsModule],
  controllers: [ChatController],
  providers: [ChatService],
  exports: [ChatService],
})
export class ChatModule {}
