import { Module } from '@nestjs/common';
import { RoomsModule } from '../rooms/rooms.module';
import { PolicyController } from './policy.controller';
import { PolicyService } from './policy.service';

@Module({ imports: [RoomsModule], controllers: [PolicyController], providers: [PolicyService] })
export class PolicyModule {}
