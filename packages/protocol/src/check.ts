import * as z from 'zod';
import { KIB } from './limits';
import { iceConfigSchema } from './link';

/** What the server found when it last sent data through its own relay. */
export const relayHealthSchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('off') }),
  z.object({ status: z.literal('ok'), rttMs: z.number() }),
  z.object({ status: z.literal('failing'), problem: z.string() }),
]);
export type RelayHealth = z.infer<typeof relayHealthSchema>;

/** The answer of `POST /api/check`, which needs no sign-in. */
export const checkSetupSchema = z.object({
  /** Its credentials last about a minute. */
  ice: iceConfigSchema,
  relay: relayHealthSchema,
  /** The device's address as the server sees it. */
  address: z.string(),
  /** The request came through a proxy whose word on the address the server does not take. */
  untrustedProxy: z.boolean(),
});
export type CheckSetup = z.infer<typeof checkSetupSchema>;

/** The socket.io namespace of `/check/`. It needs no seat, and reaches no room. */
export const CHECK_NAMESPACE = '/check';

export const CHECK_LIMITS = {
  /** Checks from one address: several classes may run one at the same moment. */
  checks: { count: 120, seconds: 60 },
  socketLifetimeMs: 10 * 60_000,
  messagesPerSocket: 100,
} as const;

export const pairIdSchema = z.string().regex(/^[\da-f]{32}$/);

/** Sockets with the same `pair` hear each other's signals, to try the direct path between them. */
export const checkHandshakeSchema = z.object({ pair: pairIdSchema.optional() });

export const checkSignalSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['offer', 'answer']), sdp: z.string().max(4 * KIB) }),
  z.object({ type: z.literal('candidate'), candidate: z.string().max(512) }),
]);
export type CheckSignal = z.infer<typeof checkSignalSchema>;

/** The same in both directions, except that only the server answers a ping. */
export interface CheckEvents {
  'check:ping': (ack: () => void) => void;
  'check:signal': (signal: CheckSignal) => void;
}

export interface TurnAddress {
  transport: 'udp' | 'tcp' | 'tls';
  /** An IPv6 address keeps its brackets. */
  host: string;
  port: number;
}

const TURN_URL = /^turn(s?):([\w.-]+|\[[\da-f:]+\])(?::(\d{1,5}))?(?:\?transport=(udp|tcp))?$/i;

/** Reads a `turn:` or `turns:` URL (RFC 7065). Null for anything that a browser would not use. */
export function parseTurnUrl(url: string): TurnAddress | null {
  const [, secure, host, digits, transport] = TURN_URL.exec(url.toLowerCase()) ?? [];
  const port = Number(digits ?? (secure ? 5349 : 3478));
  if (!host || port < 1 || port > 65_535 || (secure && transport === 'udp')) return null;
  return { transport: secure ? 'tls' : transport === 'tcp' ? 'tcp' : 'udp', host, port };
}
