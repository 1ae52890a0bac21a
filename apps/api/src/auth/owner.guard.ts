import {
  Injectable,
  mixin,
  type CanActivate,
  type ExecutionContext,
  type Type,
} from '@nestjs/common';
import { idSchema, PuckroomError } from '@puckroom/protocol';
import type { Request } from 'express';
import { Database } from '../database/database';
import { callerOf } from './access';

type Count = (db: Database, where: { id: string; teacherId?: string }) => Promise<number>;

/** Opens the thing at `:id` to its teacher and to administrators. To others, it does not exist. */
export function ownerGuard(count: Count): Type<CanActivate> {
  @Injectable()
  class OwnerGuard implements CanActivate {
    constructor(private readonly db: Database) {}

    async canActivate(context: ExecutionContext): Promise<boolean> {
      const caller = callerOf(context);
      const { params } = context.switchToHttp().getRequest<Request>();
      const { data: id } = idSchema.safeParse(params.id);
      const owner = caller.role === 'admin' ? {} : { teacherId: caller.id };
      if (id && (await count(this.db, { id, ...owner }))) return true;
      throw new PuckroomError('not-found');
    }
  }
  return mixin(OwnerGuard);
}
