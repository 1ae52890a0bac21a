import { Module } from '@nestjs/common';
import { ChatModule } from '../chat/chat.module';
import { FileEvents } from '../files/file.events';
import { LessonsModule } from '../lessons/lessons.module';
import { PresenceModule } from '../presence/presence.module';
import { RoomsModule } from '../rooms/rooms.module';
import { SeatsModule } from '../seats/seats.module';
import { StageModule } from '../stage/stage.module';
import { TreeModule } from '../tree/tree.module';
import { TurnModule } from '../turn/turn.module';
import { Allowances } from './allowances';
import { GameEvents } from './events/game.events';
import { LinkEvents } from './events/link.events';
import { SeatEvents } from './events/seat.events';
import { SignallingEvents } from './events/signalling.events';
import { TreeEvents } from './events/tree.events';
import { SeatAuthenticator } from './seat-authenticator';
import { SeatGateway } from './seat.gateway';

@Module({
  imports: [
    ChatModule,
    LessonsModule,
    PresenceModule,
    RoomsModule,
    SeatsModule,
    StageModule,
    TreeModule,
    TurnModule,
  ],
  providers: [
    Allowances,
    FileEvents,
    GameEvents,
    LinkEvents,
    SeatAuthenticator,
    SeatEvents,
    SeatGateway,
    SignallingEvents,
    TreeEvents,
  ],
})
export class GatewayModule {}
