import { setTimeout as sleep } from 'node:timers/promises';
import { HostSession, StudentSession, type SessionOptions } from '@puckroom/net';
import { LIMITS, type Room, type SeatTicket } from '@puckroom/protocol';
import { moveHand } from './hands';
import { HOLLOW_WEBRTC } from './hollow-webrtc';
import type { School } from './school';
import { publish, replay, snapshotsPerSecond, type Tape } from './tape';
import { loadDuring, sum, Traffic, until } from './traffic';

const WARM_UP_MS = 3_000;

export interface Bot {
  session: StudentSession;
  ticket: SeatTicket;
  /** Where its link should end up. */
  path: 'direct' | 'websocket';
  snapshots: number;
}

/** A room whose host and students are the real client, in this process. */
export class BotRoom {
  readonly bots: Bot[] = [];
  private readonly stops: (() => void)[] = [];
  private names = 0;

  static async open(school: School, tape: Tape, traffic = new Traffic()): Promise<BotRoom> {
    const fields = { name: 'Physics', capacity: LIMITS.maxCapacity };
    const room = await school.call<Room>('POST', '/api/rooms', fields);
    await school.call('PATCH', `/api/rooms/${room.id}`, { settings: { chat: 'room' } });
    const { token } = await school.call<SeatTicket>('POST', `/api/rooms/${room.id}/host`);
    const address = { url: school.url, code: room.code, token, signal: school.closing.signal };
    const host = await HostSession.open({ ...address, webrtc: HOLLOW_WEBRTC });
    host.links.onInput(() => (traffic.inputsReceived += 1));
    publish(tape, host);
    return new BotRoom(school, room, host, tape, traffic);
  }

  private constructor(
    private readonly school: School,
    readonly room: Room,
    readonly host: HostSession,
    private readonly tape: Tape,
    private readonly traffic: Traffic,
  ) {
    school.closing.signal.addEventListener('abort', () => this.pause());
  }

  /** How many students the host knows to be connected. */
  get present(): number {
    const members = [...this.host.room.getState().members.values()];
    return members.filter(({ role, connected }) => role === 'student' && connected).length;
  }

  private get relayed(): Bot[] {
    return this.bots.filter(({ path }) => path === 'websocket');
  }

  /** Whether every student's link is on the path that it should be on. */
  get isSettled(): boolean {
    return this.bots.every(({ session, path }) => session.link.state.getState().path === path);
  }

  /** Students join one after another. Every fifth is relayed, unless all are direct. */
  async fill(size: number, { allDirect = false } = {}): Promise<void> {
    while (this.bots.length < size) {
      await this.join(allDirect || this.bots.length % 5 > 0 ? 'direct' : 'websocket');
    }
  }

  /** Starts the snapshots and the checkpoints. Returns how many snapshots a second are relayed. */
  play(): number {
    const { tape } = this;
    const send = (snapshot: Uint8Array) => {
      this.broadcast(snapshot);
      this.host.saveCheckpoint(tape.checkpoint);
    };
    this.stops.push(replay(tape, send));
    return this.relayed.length * snapshotsPerSecond(tape);
  }

  broadcast(snapshot: Uint8Array): void {
    this.traffic.snapshotsSent += 1;
    this.traffic.snapshotsOwed += this.relayed.length;
    this.host.broadcast(snapshot);
  }

  /** As the page does it: the code is looked up first. */
  async takeSeat(): Promise<SeatTicket> {
    const { code } = this.room;
    await this.school.post('/api/join/lookup', { code });
    const name = `Student ${++this.names}`;
    return this.school.post('/api/join', { code, name });
  }

  async join(path: Bot['path']): Promise<void> {
    const ticket = await this.takeSeat();
    const session = await this.connect(ticket, path === 'direct' && HOLLOW_WEBRTC);

    const bot = { session, ticket, path, snapshots: 0 };
    this.bots.push(bot);
    session.onSnapshot(() => {
      bot.snapshots += 1;
      if (path === 'websocket') this.traffic.snapshotsReceived += 1;
    });
    session.room.subscribe(({ connection }, before) => {
      if (connection !== before.connection && connection.phase === 'reconnecting') {
        this.traffic.drops += 1;
      }
    });
  }

  connect({ token }: SeatTicket, webrtc: SessionOptions['webrtc']): Promise<StudentSession> {
    const { url, closing } = this.school;
    return StudentSession.open({
      url,
      code: this.room.code,
      token,
      webrtc,
      signal: closing.signal,
    });
  }

  /** Only a relayed student's input reaches the server, so the others send none. */
  moveHands(): void {
    for (const { session } of this.relayed) {
      const send = (input: Uint8Array) => {
        this.traffic.inputsSent += 1;
        session.link.sendInput(input);
      };
      this.stops.push(moveHand(session.room.getState().you.slot, send));
    }
  }

  /** Every student says one thing to the whole room, each after the one before. */
  async chat(): Promise<void> {
    for (const { session } of this.bots) await session.sendChat({ text: 'Is momentum conserved?' });
  }

  pause(): void {
    for (const stop of this.stops.splice(0)) stop();
  }

  close(): void {
    this.pause();
    for (const { session } of this.bots) session.close();
    this.host.close();
  }
}

export function settle(rooms: BotRoom[]): Promise<void> {
  return until('every link is on its path', () => rooms.every(({ isSettled }) => isSettled));
}

/** The load of running games, and the figures that show whether the server kept up with them. */
export async function loadOfGames(
  school: School,
  rooms: BotRoom[],
  traffic: Traffic,
  seconds: number,
) {
  const duePerSecond = sum(rooms.map((room) => room.play()));
  for (const room of rooms) room.moveHands();
  await sleep(WARM_UP_MS);
  const name = `games-${sum(rooms.map(({ bots }) => bots.length))}`;
  const load = await school.profile(name, () => loadDuring(seconds, school, traffic));
  for (const room of rooms) room.pause();
  return { ...load, snapshotsDue: duePerSecond * load.seconds };
}

export function times<Result>(count: number, make: (index: number) => Promise<Result>) {
  return Promise.all(Array.from({ length: count }, (_, index) => make(index)));
}
