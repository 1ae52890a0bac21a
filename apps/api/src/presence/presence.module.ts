import { Module } from '@nestjs/common';
import { SeatsModule } from '../seats/seats.module';
import { LinkRecords } from './link-records';
import { PresenceService } from './presence.service';

@Module({
  imports: [SeatsModule],
  providers: [LinkRecords, PresenceService],
  exports: [LinkRecords, PresenceService],
})
export class PresenceModule {}
