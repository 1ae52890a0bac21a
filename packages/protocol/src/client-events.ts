import * as z from 'zod';
import { chatDraftSchema } from './chat';
import type { ErrorBody } from './errors';
import { FILE_LIMITS, fileEndSchema, fileOfferSchema, fileWantSchema, maxRunBytes } from './files';
import { FRAME_HEADER_BYTES } from './frames';
import { checkpointSchema, gameActionSchema, gameStatusSchema, sceneViewSchema } from './game';
import { TREE_LIMITS } from './lanes';
import { KIB, LIMITS, STUDENT_FRAME_RATE, type Rate } from './limits';
import { linkReportSchema } from './link';
import { roundResultSchema } from './results';
import { gameIdSchema } from './room';
import type { SeatRole } from './seat';
import { discoverRequestSchema, rejectRequestSchema, signalRequestSchema } from './signalling';
import { SIGNALLING } from './signalling-events';
import { idSchema } from './text';
import {
  abilitySchema,
  blockWantSchema,
  fanOutSchema,
  newParentRequestSchema,
  treePlanSchema,
} from './tree';

export const handshakeSchema = z.object({ token: z.string().min(1).max(128) });

export interface EventRule {
  schema: z.ZodType;
  /** The payload's size: its JSON text, with binary parts counted by their length. */
  maxBytes: number;
  /** The rate for each role that may send the event. Any other role is refused. */
  rates: Partial<Record<SeatRole, Rate>>;
}

const frameSchema = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array && value.length >= FRAME_HEADER_BYTES,
  'must be a binary frame',
);
const nothing = z.null().optional();

const per = (count: number, seconds: number): Rate => ({ count, seconds });

/** A host answers every student in a full room at once, so its allowance is that much larger. */
const signalling = (count: number) => ({
  student: per(count, 10),
  host: per(count * LIMITS.maxCapacity, 10),
});

/** After a drop, every file on offer is offered, and accepted or ended, again. */
const FILE_TALK = { student: per(300, 10), host: per(3_000, 10) };
const FILE_DATA = { student: per(2_500, 5), host: per(2_500, 5) };

/** Every event that a seat may send: its shape, its size, who may send it and how often. */
export const CLIENT_EVENTS = {
  [SIGNALLING.discover]: { schema: discoverRequestSchema, maxBytes: KIB, rates: signalling(10) },
  [SIGNALLING.offer]: { schema: signalRequestSchema, maxBytes: 32 * KIB, rates: signalling(10) },
  [SIGNALLING.signal]: { schema: signalRequestSchema, maxBytes: 32 * KIB, rates: signalling(200) },
  [SIGNALLING.reject]: { schema: rejectRequestSchema, maxBytes: 2 * KIB, rates: signalling(10) },

  /** From the host to every student on a socket path. */
  'relay:snapshot': {
    schema: frameSchema,
    maxBytes: LIMITS.snapshotBytes,
    rates: { host: per(600, 5) },
  },
  'relay:to-host': {
    schema: frameSchema,
    maxBytes: LIMITS.frameBytes,
    rates: { student: STUDENT_FRAME_RATE },
  },
  'relay:to-seat': {
    schema: z.object({ seatId: idSchema, frame: frameSchema }),
    maxBytes: 2 * LIMITS.frameBytes,
    rates: { host: per(25 * LIMITS.maxCapacity, 5) },
  },
  'link:report': { schema: linkReportSchema, maxBytes: 128, rates: { student: per(30, 10) } },
  'video:answer': {
    schema: z.object({ seatId: idSchema, granted: z.boolean() }),
    maxBytes: 128,
    rates: { host: per(30 * LIMITS.maxCapacity, 10) },
  },
  /** Only acknowledged, to time the way to the server. */
  'link:ping': { schema: nothing, maxBytes: 8, rates: { student: per(30, 10), host: per(30, 10) } },

  'game:scene': {
    schema: z.object({ game: gameIdSchema, scene: sceneViewSchema }),
    maxBytes: 512 * KIB,
    rates: { host: per(100, 10) },
  },
  'game:status': { schema: gameStatusSchema, maxBytes: 64 * KIB, rates: { host: per(100, 10) } },
  'game:checkpoint': {
    schema: checkpointSchema,
    maxBytes: 960 * KIB,
    rates: { host: per(20, 10) },
  },
  'game:result': { schema: roundResultSchema, maxBytes: 64 * KIB, rates: { host: per(60, 10) } },
  'game:action': { schema: gameActionSchema, maxBytes: 512, rates: { student: per(40, 10) } },

  'tree:plan': { schema: treePlanSchema, maxBytes: 32 * KIB, rates: { host: per(60, 10) } },
  /** A signed packet, for the students who have subscribed to that fan-out. */
  'tree:packet': {
    schema: z.object({ fanOut: fanOutSchema, packet: frameSchema }),
    maxBytes: TREE_LIMITS.packetBytes + 64,
    rates: { host: per(2_500, 5) },
  },
  'tree:ability': { schema: abilitySchema, maxBytes: 16, rates: { student: per(20, 10) } },
  'tree:new-parent': {
    schema: newParentRequestSchema,
    maxBytes: 128,
    rates: { student: per(10, 10) },
  },
  'tree:subscribe': {
    schema: z.object({ fanOut: fanOutSchema, on: z.boolean() }),
    maxBytes: 64,
    rates: { student: per(100, 10) },
  },
  'tree:want': { schema: blockWantSchema, maxBytes: KIB, rates: { student: per(2_500, 5) } },
  'tree:key-frame': { schema: nothing, maxBytes: 8, rates: { student: per(20, 10) } },

  'file:offer': {
    schema: fileOfferSchema,
    maxBytes: 4 * KIB,
    rates: { student: per(60, 10), host: per(600, 10) },
  },
  'file:accept': { schema: z.object({ id: idSchema }), maxBytes: 64, rates: FILE_TALK },
  'file:want': {
    schema: fileWantSchema(FILE_LIMITS.runBlocks.relay),
    maxBytes: 256,
    rates: FILE_DATA,
  },
  /** The blocks that a `file:want` asked for. */
  'file:run': {
    schema: frameSchema,
    maxBytes: maxRunBytes(FILE_LIMITS.runBlocks.relay),
    rates: FILE_DATA,
  },
  'file:end': { schema: fileEndSchema, maxBytes: 128, rates: FILE_TALK },
  /** Tells the host that a handout has arrived whole. */
  'file:got': {
    schema: z.object({ handoutId: idSchema }),
    maxBytes: 64,
    rates: { student: FILE_TALK.student },
  },

  'chat:send': {
    schema: chatDraftSchema,
    maxBytes: 2 * KIB,
    rates: { student: per(8, 10), host: per(30, 10) },
  },
  'seat:hand': {
    schema: z.object({ raised: z.boolean() }),
    maxBytes: 32,
    rates: { student: per(10, 10) },
  },
  /** Gives the seat up for good, unlike a dropped connection. */
  'seat:leave': { schema: nothing, maxBytes: 8, rates: { student: per(3, 10) } },
} as const satisfies Record<string, EventRule>;

export type ClientEvent = keyof typeof CLIENT_EVENTS;
export type ClientPayload<Event extends ClientEvent> = z.infer<
  (typeof CLIENT_EVENTS)[Event]['schema']
>;

/** The answer to an event sent with a callback. Without one, a refusal comes as `seat:error`. */
export type Ack = { ok: true } | ({ ok: false } & ErrorBody);

export type ClientToServerEvents = {
  [Event in ClientEvent]: (payload: ClientPayload<Event>, ack?: (answer: Ack) => void) => void;
};
