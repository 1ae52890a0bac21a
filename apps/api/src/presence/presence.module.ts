import { Module } from '@nestjs/common';
import { SeatsModule } from '../seats/seats.module';
import { CatchUp } from './catch-up';
import { LinkRecords } from './link-records';
import { PresenceService } from './presence.service';

@Module({
  imports: [SeatsModule],
  providers: [CatchUp, LinkRecords, PresenceService],
  exports: [LinkRecords, PresenceService],
})
export class PresenceModule {}
