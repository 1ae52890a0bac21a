import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module';
import { RoomsModule } from '../rooms/rooms.module';
import { UserSessionsController } from './user-sessions.controller';
import { UsersController } from './users.controller';
import { UsersService } from './users.service';

@Module({
  imports: [AuthModule, RoomsModule],
  controllers: [UsersController, UserSessionsController],
  providers: [UsersService],
})
export class UsersModule {}
