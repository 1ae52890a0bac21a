import type { FanOut } from '@puckroom/protocol';

/**
 * The socket.io rooms that sockets are addressed by. Every name holds the room's id, and a sender's
 * room id comes from its seat, so nothing a client sends can address another room.
 */
export const channels = {
  /** Waiting seats too. */
  everyone: (roomId: string) => `${roomId}:everyone`,
  /** The host, and the students who have been let in. */
  members: (roomId: string) => `${roomId}:members`,
  host: (roomId: string) => `${roomId}:host`,
  /** One seat, waiting or not. */
  seat: (roomId: string, seatId: string) => `${roomId}:seat:${seatId}`,
  /** One student who has been let in, and whom the host may therefore reach. */
  student: (roomId: string, seatId: string) => `${roomId}:student:${seatId}`,
  /** Students who get their snapshots from the server. */
  relayed: (roomId: string) => `${roomId}:relayed`,
  /** Sockets with a backlog, to which no snapshot or input is added. */
  behind: (roomId: string) => `${roomId}:behind`,
  /** Sockets so far behind that no picture or block is added either. */
  swamped: (roomId: string) => `${roomId}:swamped`,
  /** Students who have asked for a place in the tree. */
  inTree: (roomId: string) => `${roomId}:in-tree`,
  /** A student's parent and children in the tree, who may signal them. */
  neighbourOf: (roomId: string, seatId: string) => `${roomId}:neighbour-of:${seatId}`,
  /** Seats with an accepted transfer to or from a seat, who may signal it. */
  sharingWith: (roomId: string, seatId: string) => `${roomId}:sharing-with:${seatId}`,
  /** Students who get this part of the tree's traffic from the server. */
  fanOut: (roomId: string, fanOut: FanOut) => `${roomId}:fan-out:${fanOut}`,

  session: (sessionId: string) => `session:${sessionId}`,
  teacher: (userId: string) => `teacher:${userId}`,
  admins: 'admins',
};

/** What a student's socket joins on being let in. Every link starts on the socket. */
export function admittedChannels(roomId: string, seatId: string): string[] {
  return [channels.members(roomId), channels.student(roomId, seatId), channels.relayed(roomId)];
}

/** The id of the room that a channel belongs to. For any other channel, a text that is no id. */
export function roomOfChannel(channel: string): string {
  return channel.slice(0, channel.indexOf(':'));
}
