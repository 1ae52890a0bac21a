import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { PuckroomError } from '@puckroom/protocol';
import type { Response } from 'express';
import { toRefusal } from '../common/refusals';
import { countRefusal } from '../metrics/tally';

/** Gives every failure the form `{ code, message }`. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const refusal = fromFramework(error) ?? toRefusal(error);
    countRefusal('http', refusal.code);
    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) response.destroy();
    else response.status(refusal.status).json(refusal);
  }
}

/** The router and the body parser refuse requests with errors of their own. */
function fromFramework(error: unknown): PuckroomError | undefined {
  if (error instanceof PuckroomError || !(error instanceof Error)) return undefined;
  const status =
    error instanceof HttpException ? error.getStatus() : 'status' in error && error.status;
  if (typeof status !== 'number' || status >= 500) return undefined;
  if (status === 404) return new PuckroomError('not-found');
  return new PuckroomError(status === 413 ? 'too-large' : 'invalid-payload');
}
