import { Controller, Get, Query } from '@nestjs/common';
import {
  auditEntrySchema,
  auditQuerySchema,
  pageSchema,
  type AuditEntry,
  type AuditQuery,
  type Page,
} from '@puckroom/protocol';
import { AdminOnly } from '../auth/access';
import { Answers } from '../http/answers';
import { AuditLog } from './audit-log';

@Controller('api/audit')
@AdminOnly()
export class AuditController {
  constructor(private readonly log: AuditLog) {}

  @Get()
  @Answers(pageSchema(auditEntrySchema))
  list(@Query({ schema: auditQuerySchema }) query: AuditQuery): Promise<Page<AuditEntry>> {
    return this.log.list(query);
  }
}
