import type { Request, RequestHandler } from 'express';
import { log } from '../logs/log';

export interface RequestKind {
  method: string;
  /** The route's pattern, such as `/api/rooms/:id`. The URL itself may hold a name. */
  route: string;
  status: number;
}

/** Times each request that gets an answer, for the metrics and the log. */
export function observeRequests(
  record: (kind: RequestKind, durationMs: number) => void,
): RequestHandler {
  return (request, response, next) => {
    const startMs = performance.now();
    response.once('finish', () => {
      const kind = { ...labelsOf(request), status: response.statusCode };
      const durationMs = performance.now() - startMs;
      record(kind, durationMs);
      log.info({ ...kind, durationMs: Math.round(durationMs) }, 'Answered a request.');
    });
    next();
  };
}

/** Requests that reach no route share two names, so that no client can make up new ones. */
function labelsOf({ method, route, originalUrl }: Omit<Request, 'route'> & { route?: Route }) {
  if (route) return { method, route: route.path };
  return { method: 'any', route: originalUrl.startsWith('/api/') ? 'unrouted' : 'pages' };
}

interface Route {
  path: string;
}
