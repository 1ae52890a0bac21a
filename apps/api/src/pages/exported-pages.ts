import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Request, RequestHandler, Response } from 'express';
import sirv from 'sirv';
import { contentSecurityPolicy, CSP_HEADER, policyForPage } from './security-headers';

const JOIN_LINK = /^\/j\/[^/.]+\/?$/;
const HASHED_ASSETS = '/_next/static/';

/** `/j/CODE` is the page `/j/`, which reads the code from its own address. */
export function pageUrl(request: Request): string {
  return JOIN_LINK.test(request.path) ? '/j/' : request.url;
}

/** Serves the pages that Next.js exported. */
export function exportedPages(folder: string): RequestHandler {
  const policies = new Map<string, { modifiedMs: number; policy: string }>();

  function policyAt(path: string, modifiedMs: number): string | undefined {
    const candidates = extname(path) ? [path] : [join(path, 'index.html'), `${path}.html`];
    const file = candidates.map((name) => join(folder, name)).find(existsSync);
    if (!file?.endsWith('.html')) return undefined;
    if (policies.get(file)?.modifiedMs !== modifiedMs) {
      policies.set(file, { modifiedMs, policy: policyForPage(readFileSync(file, 'utf8')) });
    }
    return policies.get(file)?.policy;
  }

  const serve = sirv(folder, {
    // Looks at the disk for each request, so the folder may be missing or rebuilt meanwhile.
    dev: true,
    etag: true,
    brotli: true,
    gzip: true,
    extensions: ['html'],
    setHeaders(response, path, { mtimeMs }) {
      const isHashed = path.startsWith(HASHED_ASSETS);
      response.setHeader(
        'Cache-Control',
        isHashed ? 'public, max-age=31536000, immutable' : 'no-cache',
      );
      response.setHeader(CSP_HEADER, policyAt(path, mtimeMs) ?? contentSecurityPolicy());
    },
  });

  function notFound(response: Response): void {
    const file = join(folder, '404.html');
    response.status(404);
    if (existsSync(file)) {
      const html = readFileSync(file, 'utf8');
      response.set(CSP_HEADER, policyForPage(html)).send(html);
    } else {
      response.type('text').send('The pages have not been built. Run `npm start` to build them.');
    }
  }

  return (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      next();
      return;
    }
    request.url = pageUrl(request);
    // No file here is large enough to need ranges, and sirv throws on a backward one.
    delete request.headers.range;
    // A 304 that named a policy would replace the one that the browser has kept with the page.
    response.removeHeader(CSP_HEADER);
    serve(request, response, () => notFound(response));
  };
}
