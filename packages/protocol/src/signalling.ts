import * as z from 'zod';
import type { IceConfig } from './link';
import { idSchema } from './text';

/** What a peer is for. An offer's metadata names it as `purpose`; without one, it is a link. */
export type PeerPurpose = 'link' | 'tree-live' | 'tree-bulk' | 'files';

const addressed = {
  sessionId: z.string().min(1).max(64),
  target: idSchema,
  metadata: z.json().optional(),
};

/** simple-peer's signal data: a description, a candidate, or a request to negotiate again. */
const signalDataSchema = z.record(z.string(), z.json());
export type SignalData = z.infer<typeof signalDataSchema>;

export const discoverRequestSchema = z.json().optional();
export const signalRequestSchema = z.object({ ...addressed, signal: signalDataSchema });
export const rejectRequestSchema = z.object(addressed);

export interface Discovery {
  /** The asking seat's own id. */
  id: string;
  /** TURN credentials are new in each answer: ask again before building each peer. */
  discoveryData: IceConfig & { hostId: string };
}

export interface IncomingReject {
  sessionId: string;
  metadata?: unknown;
}

export interface IncomingSignal extends IncomingReject {
  signal: SignalData;
}

export interface IncomingOffer extends IncomingSignal {
  initiator: string;
}
