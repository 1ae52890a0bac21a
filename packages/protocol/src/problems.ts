import * as z from 'zod';
import { PuckroomError } from './errors';

const PROBLEMS_SHOWN = 5;

const KINDS: Partial<Record<string, string>> = {
  array: 'a list, in [ ]',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'a group of fields, in { }',
  string: 'text, in quotes',
};

/** For where a schema has no words of its own. zod's are written for programmers. */
const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case 'invalid_type': {
      if (issue.input === undefined) return 'is missing';
      const kind = KINDS[issue.expected];
      return kind && `must be ${kind}`;
    }
    case 'unrecognized_keys':
      return `there is no field called "${issue.keys.join('" or "')}"`;
    case 'too_small':
      return issue.origin === 'number' ? `must be at least ${issue.minimum}` : undefined;
    case 'too_big':
      return issue.origin === 'number' ? `must be at most ${issue.maximum}` : undefined;
    default:
      return undefined;
  }
};

/** Names each field and what is wrong with it: `pucks[2].mass: must be a number from…`. */
export function describeProblems({ issues }: z.ZodError): string {
  const lines = issues
    .slice(0, PROBLEMS_SHOWN)
    .map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message));
  if (issues.length > PROBLEMS_SHOWN) lines.push(`and ${issues.length - PROBLEMS_SHOWN} more`);
  return lines.join('; ');
}

/** Throws an `invalid-payload` error that names the fields at fault, in words for a teacher. */
export function parseOrExplain<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const result = schema.safeParse(given, { error: inPlainWords });
  if (!result.success) throw new PuckroomError('invalid-payload', describeProblems(result.error));
  return result.data;
}
