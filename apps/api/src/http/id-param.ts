import { Param } from '@nestjs/common';
import { idSchema } from '@puckroom/protocol';

/** In one spelling, because ids also name channels and queues. */
export const IdParam = (name = 'id') => Param(name, { schema: idSchema.toLowerCase() });
