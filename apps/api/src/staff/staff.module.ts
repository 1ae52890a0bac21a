import { Module } from '@nestjs/common';
import { AuthModule } from '../auth/auth.module';
import { StaffGateway } from './staff.gateway';

@Module({ imports: [AuthModule], providers: [StaffGateway] })
export class StaffModule {}
