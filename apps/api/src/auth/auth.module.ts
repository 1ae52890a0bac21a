import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { AuthController } from './auth.controller';
import { CredentialsService } from './credentials.service';
import { FirstAdminService } from './first-admin.service';
import { KnownDevices } from './known-devices';
import { LinksService } from './links.service';
import { SessionsService } from './sessions.service';

@Module({
  controllers: [AuthController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    CredentialsService,
    FirstAdminService,
    KnownDevices,
    LinksService,
    SessionsService,
  ],
  exports: [LinksService, SessionsService],
})
export class AuthModule {}
