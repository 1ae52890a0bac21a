import { Body, Controller, Get, HttpStatus, Post, Query } from '@nestjs/common';
import {
  classRequestSchema,
  classSchema,
  classSummarySchema,
  pageQuerySchema,
  pageSchema,
  type Class,
  type ClassRequest,
  type ClassSummary,
  type Page,
  type PageQuery,
} from '@puckroom/protocol';
import { SignedIn, type Caller } from '../auth/access';
import { Answers } from '../http/answers';
import { ClassesService } from './classes.service';

@Controller('api/classes')
export class ClassesController {
  constructor(private readonly classes: ClassesService) {}

  @Get()
  @Answers(pageSchema(classSummarySchema))
  list(
    @SignedIn() caller: Caller,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ClassSummary>> {
    return this.classes.list(caller.id, query);
  }

  @Post()
  @Answers(classSchema, HttpStatus.CREATED)
  create(
    @SignedIn() caller: Caller,
    @Body({ schema: classRequestSchema }) { name }: ClassRequest,
  ): Promise<Class> {
    return this.classes.create(caller.id, name);
  }
}
