import { onTestFinished, vi } from 'vitest';

export const RELAYED = { webrtc: false, transports: ['websocket'] };
export const POLLING = { webrtc: false, transports: ['polling'] };

export const until = (condition, timeout = 30_000) =>
  vi.waitUntil(condition, { timeout, interval: 20 });

export const stateOf = (session) => session.room.getState();
export const isOnline = (session) => stateOf(session).connection.phase === 'online';
export const chatOf = (session) => stateOf(session).chat.map(({ text }) => text);
export const goesDirect = ({ link }) => until(() => link.state.getState().path === 'direct');

/** Keeps snapshots and input flowing between sessions. Each carries the number of its tick. */
export function play(host, students) {
  let tick = 0;
  const [snapshots, inputs] = [new Map(), new Map()];
  const tickOf = (bytes) => Number(Buffer.from(bytes).toString());
  host.links.onInput((seatId, input) => inputs.set(seatId, tickOf(input)));
  for (const student of students) {
    student.onSnapshot((snapshot) => snapshots.set(student.id, tickOf(snapshot)));
  }
  const timer = setInterval(() => {
    const bytes = Buffer.from(`${++tick}`);
    host.broadcast(bytes);
    for (const { link } of students) link.sendInput(bytes);
  }, 100);
  onTestFinished(() => clearInterval(timer));

  /** Waits until these students get a snapshot, and the host their input, made after this call. */
  async function goesOn(some = students, timeoutMs = undefined) {
    const from = tick;
    const isPlaying = ({ id }) => snapshots.get(id) > from && inputs.get(id) > from;
    await until(() => some.every(isPlaying), timeoutMs);
  }
  return { goesOn };
}

/** A round that this student wins. */
export function resultFor({ id }, round = 1) {
  const scores = [{ seatId: id, points: 7, rank: 1, team: null }];
  return { id: crypto.randomUUID(), game: 'lab', round, scores };
}
