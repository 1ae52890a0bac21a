import {
  applyDecorators,
  createParamDecorator,
  SetMetadata,
  type ExecutionContext,
} from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { PuckroomError, type User } from '@puckroom/protocol';
import type { Request } from 'express';

export const ACCESS = Symbol('access');
export const ACCESS_EXTENSION = 'x-access';
export const SIGN_IN = Symbol('sign-in');

/** A route with neither decorator is for signed-in teachers and administrators. */
export type Access = 'public' | 'admin';
const openTo = (access: Access) =>
  applyDecorators(SetMetadata(ACCESS, access), ApiExtension(ACCESS_EXTENSION, access));
export const Public = () => openTo('public');
export const AdminOnly = () => openTo('admin');

/** Marks a route that checks a credential. The audit log records its refusals too. */
export const SignInAttempt = () => SetMetadata(SIGN_IN, true);

/** Who is signed in, and through which session. */
export interface Caller extends User {
  sessionId: string;
}

export interface CallerRequest extends Request {
  caller?: Caller;
  /** The email address of whoever this very request has signed in. */
  signedInAs?: string;
}

export function callerOf(context: ExecutionContext): Caller {
  const { caller } = context.switchToHttp().getRequest<CallerRequest>();
  if (!caller) throw new PuckroomError('signed-out');
  return caller;
}

export const SignedIn = createParamDecorator((_: unknown, context) => callerOf(context));
