/** A fault that whoever runs the command can put right. It is printed as one line, with no stack. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}

/** The `code` of a system or database error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
