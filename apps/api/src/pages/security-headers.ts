import { createHash } from 'node:crypto';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

export const CSP_HEADER = 'Content-Security-Policy';

/** It does not upgrade requests to https, because a lesson must work on a plain LAN address. */
export function contentSecurityPolicy(extraScriptSources: string[] = []): string {
  return [
    "default-src 'self'",
    ["script-src 'self'", ...extraScriptSources].join(' '),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "media-src 'self' blob: data:",
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** The policy that lets exactly this page's inline scripts run. */
export function policyForPage(html: string): string {
  const hashes = [...html.matchAll(/<script\b[^>]*>(.*?)<\/script>/gs)]
    .flatMap(([, code]) => (code ? [createHash('sha256').update(code).digest('base64')] : []))
    .map((hash) => `'sha256-${hash}'`);
  return contentSecurityPolicy([...new Set(hashes)]);
}

export function securityHeaders(): RequestHandler[] {
  const policy = contentSecurityPolicy();
  return [
    helmet({
      contentSecurityPolicy: false,
      // Browsers complain of these two on plain http, and HSTS is for whoever ends TLS to decide.
      crossOriginOpenerPolicy: false,
      originAgentCluster: false,
      strictTransportSecurity: false,
      referrerPolicy: { policy: 'same-origin' },
      xFrameOptions: { action: 'deny' },
    }),
    (_request, response, next) => {
      response.setHeader(CSP_HEADER, policy);
      next();
    },
  ];
}
