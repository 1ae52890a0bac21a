import { errorCode } from '../common/operator-error';

/** Prisma's connection and time-out codes, the system's, and SQLSTATE classes 08, 53 and 57P. */
const OUTAGE_CODE =
  /^(P100[128]|P1017|P202[48]|P2037|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|\w+UNREACH)|08...|53...|57P..)$/;

/** The driver gives these no code, and Prisma passes some codes on only in its message. */
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|not queryable|terminating connection|database system is|Can't reach database server|Server has closed the connection|DatabaseNotReachable|ConnectionClosed/;

export function isDatabaseOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return OUTAGE_CODE.test(errorCode(error) ?? '') || OUTAGE_MESSAGE.test(error.message);
}

export function isUniqueViolation(error: unknown): boolean {
  return errorCode(error) === 'P2002';
}
