import { createParamDecorator, SetMetadata, type ExecutionContext } from '@nestjs/common';
import { PuckroomError, type User } from '@puckroom/protocol';
import type { Request } from 'express';

export const ACCESS = Symbol('access');

/** A route with neither decorator is for signed-in teachers and administrators. */
export type Access = 'public' | 'admin';
export const Public = () => SetMetadata(ACCESS, 'public' satisfies Access);
export const AdminOnly = () => SetMetadata(ACCESS, 'admin' satisfies Access);

/** Who is signed in, and through which session. */
export interface Caller extends User {
  sessionId: string;
}

export interface CallerRequest extends Request {
  caller?: Caller;
}

export function callerOf(context: ExecutionContext): Caller {
  const { caller } = context.switchToHttp().getRequest<CallerRequest>();
  if (!caller) throw new PuckroomError('signed-out');
  return caller;
}

export const SignedIn = createParamDecorator((_: unknown, context) => callerOf(context));
