import { Controller, Get } from '@nestjs/common';
import type { OpenAPIObject } from '@nestjs/swagger';
import * as z from 'zod';
import { Public } from '../auth/access';
import { Answers } from '../http/answers';
import { ApiDescription } from './api-description';

@Controller('api/openapi.json')
export class OpenApiController {
  constructor(private readonly description: ApiDescription) {}

  @Get()
  @Public()
  @Answers(z.looseObject({ openapi: z.string() }))
  read(): OpenAPIObject {
    return this.description.document;
  }
}
