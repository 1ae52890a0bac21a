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

  session: (sessionId: string) => `session:${sessionId}`,
  teacher: (userId: string) => `teacher:${userId}`,
  admins: 'admins',
};

/** What a student's socket joins on being let in. Every link starts on the socket. */
export function admittedChannels(roomId: string, seatId: string): string[] {
  return [channels.members(roomId), channels.student(roomId, seatId), channels.relayed(roomId)];
}
