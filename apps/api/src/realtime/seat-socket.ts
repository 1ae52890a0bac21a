import type { SeatRole, ServerToClientEvents } from '@puckroom/protocol';
import type { DefaultEventsMap, Server, Socket } from 'socket.io';

/** What the handshake proved. None of it changes while the socket lives. */
export interface SeatIdentity {
  seatId: string;
  role: SeatRole;
  tokenHash: string;
  sessionId: string | null;
  roomId: string;
  lessonId: string;
  teacherId: string;
  hostId: string;
}

/** What clients send is left untyped here: it has a type only once the guard has checked it. */
export type SeatServer = Server<
  DefaultEventsMap,
  ServerToClientEvents,
  DefaultEventsMap,
  SeatIdentity
>;
export type SeatSocket = Socket<
  DefaultEventsMap,
  ServerToClientEvents,
  DefaultEventsMap,
  SeatIdentity
>;
export type Recipients = ReturnType<SeatServer['to']>;
