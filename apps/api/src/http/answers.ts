import { applyDecorators, HttpCode, HttpStatus } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type * as z from 'zod';

/**
 * Declares a route's answer and status. The OpenAPI document takes them from here, and the request
 * from the `schema` of `@Body`, `@Query` and `@Param`.
 */
export function Answers(standardSchema: z.ZodType, status = HttpStatus.OK) {
  return applyDecorators(HttpCode(status), ApiResponse({ status, standardSchema }));
}

export function AnswersNothing() {
  const status = HttpStatus.NO_CONTENT;
  return applyDecorators(HttpCode(status), ApiResponse({ status }));
}
