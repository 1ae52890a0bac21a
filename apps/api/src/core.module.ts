import { Module, type DynamicModule } from '@nestjs/common';
import { Cluster } from './cluster/cluster';
import { Database, DATABASE_URL } from './database/database';
import { Cookies } from './http/cookies';
import { Site } from './http/site';
import { RateLimits } from './limits/rate-limits';
import { TokenGate } from './limits/token-gate';
import { ThisNode } from './presence/this-node';
import { Audience } from './realtime/audience';
import { StaffNotices } from './realtime/staff-notices';
import { RoomTurns } from './rooms/room-turns';
import { SETTINGS, type Settings } from './settings/settings';

/** What every feature may inject without importing anything. */
@Module({})
export class CoreModule {
  static with(settings: Settings, databaseUrl: string): DynamicModule {
    const providers = [
      { provide: SETTINGS, useValue: settings },
      { provide: DATABASE_URL, useValue: databaseUrl },
      Audience,
      Cluster,
      Cookies,
      Database,
      RateLimits,
      RoomTurns,
      Site,
      StaffNotices,
      ThisNode,
      TokenGate,
    ];
    return { module: CoreModule, global: true, providers, exports: providers };
  }
}
