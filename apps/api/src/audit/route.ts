import type { ExecutionContext } from '@nestjs/common';
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { Request } from 'express';

/** The route as it was declared, such as `/api/users/:id`. */
export function routeOf({ method, route }: Request): { method: string; path: string } {
  return { method, path: (route as { path: string }).path };
}

/** The `schema` that the route gave to `@Body`. */
export function bodySchemaOf(context: ExecutionContext): unknown {
  const parameters = Reflect.getMetadata(
    ROUTE_ARGS_METADATA,
    context.getClass(),
    context.getHandler().name,
  ) as Record<string, { schema?: unknown }> | undefined;
  const body = Object.entries(parameters ?? {}).find(([key]) =>
    key.startsWith(`${RouteParamtypes.BODY}:`),
  );
  return body?.[1].schema;
}
