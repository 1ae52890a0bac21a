import { Module, StandardSchemaValidationPipe, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { AuditModule } from './audit/audit.module';
import { AuthModule } from './auth/auth.module';
import { ChatModule } from './chat/chat.module';
import { CheckModule } from './check/check.module';
import { ClassesModule } from './classes/classes.module';
import { invalidPayload } from './common/refusals';
import { CoreModule } from './core.module';
import { GatewayModule } from './gateway/gateway.module';
import { HealthModule } from './health/health.module';
import { ErrorFilter } from './http/error.filter';
import { JoinModule } from './join/join.module';
import { MetricsModule } from './metrics/metrics.module';
import { OidcModule } from './oidc/oidc.module';
import { OpenApiModule } from './openapi/openapi.module';
import { OverviewModule } from './overview/overview.module';
import { PolicyModule } from './policy/policy.module';
import { ReportsModule } from './reports/reports.module';
import { RoomsModule } from './rooms/rooms.module';
import { ScenesModule } from './scenes/scenes.module';
import { SeatsModule } from './seats/seats.module';
import type { Settings } from './settings/settings';
import { StaffModule } from './staff/staff.module';
import { StudentDataModule } from './student-data/student-data.module';
import { UsersModule } from './users/users.module';

@Module({
  imports: [
    AuditModule,
    AuthModule,
    ChatModule,
    CheckModule,
    ClassesModule,
    GatewayModule,
    HealthModule,
    JoinModule,
    MetricsModule,
    OidcModule,
    OpenApiModule,
    OverviewModule,
    PolicyModule,
    ReportsModule,
    RoomsModule,
    ScenesModule,
    SeatsModule,
    StaffModule,
    StudentDataModule,
    UsersModule,
  ],
  providers: [
    { provide: APP_FILTER, useClass: ErrorFilter },
    {
      provide: APP_PIPE,
      useValue: new StandardSchemaValidationPipe({ exceptionFactory: invalidPayload }),
    },
  ],
})
export class AppModule {
  static with(settings: Settings, databaseUrl: string): DynamicModule {
    return { module: AppModule, imports: [CoreModule.with(settings, databaseUrl)] };
  }
}
