import { Body, Controller, Post } from '@nestjs/common';
import {
  erasureSchema,
  pageSchema,
  studentDataRequestSchema,
  studentExportSchema,
  studentMatchSchema,
  studentSearchRequestSchema,
  type Erasure,
  type Page,
  type StudentDataRequest,
  type StudentExport,
  type StudentMatch,
  type StudentSearchRequest,
} from '@puckroom/protocol';
import { AdminOnly } from '../auth/access';
import { Database } from '../database/database';
import { Answers } from '../http/answers';
import { ErasureService } from './erasure.service';
import { exportStudent } from './student-export';
import { searchStudents } from './student-search';

/** Reading is a POST too: no name gets into an address, and the audit log records it. */
@Controller('api/student-data')
@AdminOnly()
export class StudentDataController {
  constructor(
    private readonly db: Database,
    private readonly erasure: ErasureService,
  ) {}

  @Post('search')
  @Answers(pageSchema(studentMatchSchema))
  search(
    @Body({ schema: studentSearchRequestSchema }) body: StudentSearchRequest,
  ): Promise<Page<StudentMatch>> {
    return searchStudents(this.db, body);
  }

  @Post('export')
  @Answers(studentExportSchema)
  export(
    @Body({ schema: studentDataRequestSchema }) { refs }: StudentDataRequest,
  ): Promise<StudentExport> {
    return exportStudent(this.db, refs);
  }

  @Post('erase')
  @Answers(erasureSchema)
  erase(
    @Body({ schema: studentDataRequestSchema }) { refs }: StudentDataRequest,
  ): Promise<Erasure> {
    return this.erasure.erase(refs);
  }
}
