import { Injectable, Param, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { idSchema, PuckroomError } from '@puckroom/protocol';
import type { Request } from 'express';
import { callerOf } from '../auth/access';
import { Database } from '../database/database';

/** In one spelling, because ids also name channels and queues. */
export const IdParam = (name = 'id') => Param(name, { schema: idSchema.toLowerCase() });

/** Opens `/api/rooms/:id` to its teacher and to administrators. To others, it does not exist. */
@Injectable()
export class OwnRoomGuard implements CanActivate {
  constructor(private readonly db: Database) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const caller = callerOf(context);
    const { data: id } = idSchema.safeParse(context.switchToHttp().getRequest<Request>().params.id);
    const owner = caller.role === 'admin' ? {} : { teacherId: caller.id };
    if (id && (await this.db.room.count({ where: { id, ...owner } }))) return true;
    throw new PuckroomError('not-found');
  }
}
