import { Body, Controller, Delete, Get, HttpStatus, Patch, Post, UseGuards } from '@nestjs/common';
import {
  classRequestSchema,
  classSchema,
  importRequestSchema,
  studentRequestSchema,
  type Class,
  type ClassRequest,
  type ImportRequest,
  type StudentRequest,
} from '@puckroom/protocol';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { ClassesService } from './classes.service';
import { OwnClassGuard } from './own-class.guard';
import { StudentsService } from './students.service';

@Controller('api/classes/:id')
@UseGuards(OwnClassGuard)
export class ClassController {
  constructor(
    private readonly classes: ClassesService,
    private readonly students: StudentsService,
  ) {}

  @Get()
  @Answers(classSchema)
  get(@IdParam() id: string): Promise<Class> {
    return this.classes.get(id);
  }

  @Patch()
  @Answers(classSchema)
  async rename(
    @IdParam() id: string,
    @Body({ schema: classRequestSchema }) { name }: ClassRequest,
  ): Promise<Class> {
    await this.classes.rename(id, name);
    return this.classes.get(id);
  }

  @Delete()
  @AnswersNothing()
  delete(@IdParam() id: string): Promise<void> {
    return this.classes.delete(id);
  }

  @Post('import')
  @Answers(classSchema)
  async import(
    @IdParam() id: string,
    @Body({ schema: importRequestSchema }) body: ImportRequest,
  ): Promise<Class> {
    await this.students.import(id, body);
    return this.classes.get(id);
  }

  @Post('students')
  @Answers(classSchema, HttpStatus.CREATED)
  async addStudent(
    @IdParam() id: string,
    @Body({ schema: studentRequestSchema }) { name }: StudentRequest,
  ): Promise<Class> {
    await this.students.add(id, name);
    return this.classes.get(id);
  }

  @Patch('students/:studentId')
  @Answers(classSchema)
  async renameStudent(
    @IdParam() id: string,
    @IdParam('studentId') studentId: string,
    @Body({ schema: studentRequestSchema }) { name }: StudentRequest,
  ): Promise<Class> {
    await this.students.rename(id, studentId, name);
    return this.classes.get(id);
  }

  @Delete('students/:studentId')
  @AnswersNothing()
  removeStudent(@IdParam() id: string, @IdParam('studentId') studentId: string): Promise<void> {
    return this.students.remove(id, studentId);
  }
}
