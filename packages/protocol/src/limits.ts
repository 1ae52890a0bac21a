export const KIB = 1024;
export const MIB = 1024 * KIB;

export const LIMITS = {
  defaultCapacity: 60,
  maxCapacity: 500,
  maxTeams: 8,
  roomsPerTeacher: 500,
  /** Seats that have ended count too: their records stay. */
  seatsPerLesson: 10_000,
  /** Students who get the stage as video, until the teacher sets another number. */
  defaultVideoViewers: 4,
  roomNameLength: 80,
  seatNameLength: 40,
  chatLength: 300,
  /** How many of the latest messages a seat gets when it connects. */
  chatHistory: 100,
  /** The size of a shared file, until the school sets another, and the most that it can set. */
  defaultFileBytes: 100 * MIB,
  maxFileBytes: 4096 * MIB,
  maxRetentionDays: 3650,
  minPasswordLength: 8,
  maxPasswordLength: 256,
  /** How deep any JSON value may nest, over HTTP or a socket. */
  jsonDepth: 16,
  /** One snapshot frame. It is the largest message that every data channel carries whole. */
  snapshotBytes: 16 * KIB,
  /** One input, ping or pong frame. */
  frameBytes: 128,
} as const;

/** A burst of `count`, and `count` every `seconds` in the long run. */
export interface Rate {
  count: number;
  seconds: number;
}

/** What one student may send to the host, over the socket and over a data channel alike. */
export const STUDENT_FRAME_RATE: Rate = { count: 600, seconds: 5 };
