import { Module } from '@nestjs/common';
import { SeatsModule } from '../seats/seats.module';
import { TreeModule } from '../tree/tree.module';
import { CatchUp } from './catch-up';
import { LinkRecords } from './link-records';
import { PresenceService } from './presence.service';

@Module({
  imports: [SeatsModule, TreeModule],
  providers: [CatchUp, LinkRecords, PresenceService],
  exports: [LinkRecords, PresenceService],
})
export class PresenceModule {}
