import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { RequestHandler } from 'express';
import { createProxyServer } from 'httpxy';
import { pageUrl } from './exported-pages';
import { contentSecurityPolicy, CSP_HEADER } from './security-headers';

/** Passes pages, and the socket that reloads them, on to `next dev`. */
export function devPages(target: string, server: Server): RequestHandler {
  const proxy = createProxyServer({ target });
  const policy = contentSecurityPolicy(["'unsafe-inline'", "'unsafe-eval'"]);

  server.on('upgrade', (request, socket: Socket, head: Buffer) => {
    if (request.url?.startsWith('/socket.io/')) return;
    socket.on('error', () => socket.destroy());
    if (!request.url?.startsWith('/_next/')) socket.destroy();
    else proxy.ws(request, socket, {}, head).catch(() => socket.destroy());
  });

  return (request, response) => {
    request.url = pageUrl(request);
    response.setHeader(CSP_HEADER, policy);
    proxy.web(request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else response.status(502).set('Refresh', '1').type('text').send('Waiting for next dev…');
    });
  };
}
