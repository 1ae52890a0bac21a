/** Properties that name a kind of fault or a part of the schema, and never hold a value. */
const SAFE_PROPERTIES = [
  'code',
  'syscall',
  'kind',
  'originalCode',
  'modelName',
  'table',
  'column',
  'constraint',
];
const IDENTIFIER = /^[\w.-]{1,80}$/;
const STACK_FRAME = /^ {4}at (.*:\d+:\d+\)?)$/;
const MAX_CAUSES = 3;

interface ErrorDescription {
  type: string;
  stack?: string[];
  cause?: ErrorDescription;
  [property: string]: unknown;
}

/**
 * What may be logged of an error: its kind and where it arose, but never its message. Prisma quotes
 * a query's arguments there, PostgreSQL the failing row, and `JSON.parse` its input.
 */
export function describeError(error: unknown, causesLeft = MAX_CAUSES): ErrorDescription {
  if (!(error instanceof Error)) return { type: typeof error, ...safeProperties(error) };
  // Prisma keeps what PostgreSQL said two levels down.
  const meta = propertyOf(error, 'meta');
  const cause = error.cause ?? propertyOf(propertyOf(meta, 'driverAdapterError'), 'cause');
  return {
    type: error.constructor.name,
    ...safeProperties(meta),
    ...safeProperties(error),
    stack: stackFrames(error),
    cause: cause && causesLeft > 0 ? describeError(cause, causesLeft - 1) : undefined,
  };
}

function safeProperties(source: unknown): Record<string, string> {
  const safe: Record<string, string> = {};
  for (const name of SAFE_PROPERTIES) {
    const value = propertyOf(source, name);
    if (typeof value === 'string' && IDENTIFIER.test(value)) safe[name] = value;
  }
  return safe;
}

/** The message goes first, because a line of it can look like a frame. */
function stackFrames({ stack = '', message }: Error): string[] {
  const lines = stack.replace(message, '').split('\n');
  return lines.flatMap((line) => STACK_FRAME.exec(line)?.[1] ?? []);
}

function propertyOf(source: unknown, name: string): unknown {
  return typeof source === 'object' && source !== null ? Reflect.get(source, name) : undefined;
}
