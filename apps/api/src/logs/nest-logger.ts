import type { LoggerService } from '@nestjs/common';
import type { Level } from 'pino';
import { log } from './log';

/** Sends what Nest and each `new Logger(context)` say to the log. */
export const nestLogger: LoggerService = {
  fatal: writeAt('fatal'),
  error: writeAt('error'),
  warn: writeAt('warn'),
  // Nest lists every module and route at this level.
  log: writeAt('debug'),
};

function writeAt(level: Level) {
  return (message: unknown, ...rest: unknown[]): void => {
    // The logger's name comes last. Before it there may be a stack, which holds an error's message.
    const context = rest.at(-1);
    if (typeof message === 'string') log[level]({ context }, message);
    else log[level]({ context, fault: message }, 'Something failed unexpectedly.');
  };
}
