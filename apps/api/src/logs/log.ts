import { inspect } from 'node:util';
import { pino, stdTimeFunctions } from 'pino';
import { describeError } from './describe-error';

interface Entry {
  time: string;
  level: string;
  msg: string;
}

/**
 * The process's log, on standard error. Give it ids and fixed words, never what a user typed. An
 * error goes in as `{ fault }`: under `err`, pino would copy its message into the entry's own.
 */
export const log = pino(
  {
    level: 'warn',
    base: null,
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { fault: (error: unknown) => describeError(error) },
  },
  { write: (json) => void process.stderr.write(process.stderr.isTTY ? forPeople(json) : json) },
);

/** Node itself would print the error whole. */
export function logCrashes(): void {
  process.on('uncaughtException', (fault) => {
    log.fatal({ fault }, 'Puckroom has crashed.');
    process.exit(1);
  });
}

function forPeople(json: string): string {
  const { time, level, msg, ...fields } = JSON.parse(json) as Entry;
  const details = Object.keys(fields).length > 0 ? ` ${inspect(fields, { depth: null })}` : '';
  return `${time} ${level.toUpperCase()} ${msg}${details}\n`;
}
