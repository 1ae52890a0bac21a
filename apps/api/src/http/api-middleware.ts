import { KIB, PuckroomError } from '@puckroom/protocol';
import { json, type RequestHandler } from 'express';
import { jsonSize } from '../common/json-size';
import { nestedTooDeeply } from '../common/refusals';
import type { Site } from './site';

const MAX_BODY_BYTES = 1024 * KIB;

/** What every request under `/api` passes before it reaches a route. */
export function apiMiddleware(site: Site): RequestHandler[] {
  return [
    (request, response, next) => {
      response.setHeader('Cache-Control', 'no-store');
      next(site.acceptsOrigin(request) ? undefined : new PuckroomError('wrong-origin'));
    },
    json({ limit: MAX_BODY_BYTES }),
    (request, _response, next) => {
      next(jsonSize(request.body) === null ? nestedTooDeeply() : undefined);
    },
  ];
}
