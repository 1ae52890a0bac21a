import { Param } from '@nestjs/common';
import { idSchema } from '@puckroom/protocol';
import { ownerGuard } from '../auth/owner.guard';

/** In one spelling, because ids also name channels and queues. */
export const IdParam = (name = 'id') => Param(name, { schema: idSchema.toLowerCase() });

export const OwnRoomGuard = ownerGuard((db, where) => db.room.count({ where }));
