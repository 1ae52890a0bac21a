import { describeProblems, PuckroomError } from '@puckroom/protocol';
import type * as z from 'zod';
import type { GameCommand } from './game';

/** Checks a teacher's command, or refuses it with the field and the reason. */
export function parseCommand<Command>(schema: z.ZodType<Command>, command: GameCommand): Command {
  const result = schema.safeParse(command);
  if (!result.success) throw new PuckroomError('invalid-payload', describeProblems(result.error));
  return result.data;
}
