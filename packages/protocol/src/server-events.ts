import type { ChatMessage } from './chat';
import type { CloseReason, ErrorBody } from './errors';
import type { FileEnd, FileOffer, FileWant } from './files';
import type { Checkpoint, GameAction, GameStatus, SceneView } from './game';
import type { LinkReport } from './link';
import type { RoomView } from './room';
import type { Member, Seat } from './seat';
import type { Discovery, IncomingOffer, IncomingReject, IncomingSignal } from './signalling';
import type { SIGNALLING } from './signalling-events';
import type { BlockWant, TreeLayout, TreePlace, TreePlan } from './tree';

/** Browsers receive binary as an ArrayBuffer, and Node as a Buffer. */
export type Binary = ArrayBuffer | Uint8Array;

/** The whole state of the room as one seat may see it. It replaces what the client knew. */
export interface Welcome {
  room: RoomView;
  you: Seat;
  /** Everyone who has been let in, this seat too. Empty for a seat in the waiting room. */
  members: Member[];
  chat: ChatMessage[];
  scene: SceneView | null;
  status: GameStatus | null;
  tree: TreePlan | null;
  /** Only for the host: every seat in full, the waiting ones too. */
  seats?: Seat[];
  /** Only for the host, when an earlier host page left one. */
  checkpoint?: Checkpoint;
}

export interface ServerToClientEvents {
  [SIGNALLING.discover]: (discovery: Discovery) => void;
  [SIGNALLING.offer]: (offer: IncomingOffer) => void;
  [SIGNALLING.signal]: (signal: IncomingSignal) => void;
  [SIGNALLING.reject]: (rejection: IncomingReject) => void;

  /** Sent on every connection, and again when a waiting seat is let in. */
  'room:welcome': (welcome: Welcome) => void;
  'room:update': (room: RoomView) => void;
  /** A member changed. Every new socket of a seat is announced, even one that replaces another. */
  'member:update': (member: Member) => void;
  /** A seat has ended: it left or was removed. A drop is a `member:update`. */
  'member:gone': (gone: { seatId: string }) => void;
  /** To the seat itself and to the host. */
  'seat:update': (seat: Seat) => void;
  'seat:error': (error: ErrorBody & { event: string }) => void;
  /** The last event before the server ends the socket. */
  'seat:closed': (closed: { reason: CloseReason }) => void;

  /** To a student: a snapshot, or a frame for this seat alone. */
  'relay:from-host': (frame: Binary) => void;
  'relay:from-seat': (relayed: { seatId: string; frame: Binary }) => void;
  /** To the host. */
  'link:report': (report: LinkReport & { seatId: string }) => void;
  /** To a student who wants video: whether one of the places is theirs. */
  'video:answer': (answer: { granted: boolean }) => void;

  'game:scene': (scene: SceneView) => void;
  'game:status': (status: GameStatus) => void;
  /** To the host. */
  'game:action': (acted: { seatId: string; action: GameAction }) => void;

  'tree:plan': (plan: TreePlan) => void;
  /** To a student, after each `tree:ability` and whenever their neighbours change. */
  'tree:place': (place: TreePlace) => void;
  'tree:packet': (packet: Binary) => void;
  /** These three go to the host. */
  'tree:layout': (layout: TreeLayout) => void;
  'tree:want': (want: BlockWant) => void;
  'tree:key-frame': () => void;

  /** These five go to the seat at the other end of a transfer. */
  'file:offer': (offer: FileOffer) => void;
  'file:accept': (accepted: { id: string }) => void;
  'file:want': (want: FileWant) => void;
  'file:run': (run: Binary) => void;
  'file:end': (end: FileEnd) => void;
  /** To the host. */
  'file:got': (got: { handoutId: string; seatId: string }) => void;

  'chat:message': (message: ChatMessage) => void;
  'chat:deleted': (deleted: { id: string }) => void;
}
