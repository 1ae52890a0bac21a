import { Browser } from './browser';
import { SeatClient } from './client';

/** A room, with short ways to do what its teacher and students do. */
export class Lesson {
  readonly path: string;

  private constructor(
    readonly teacher: Browser,
    readonly room,
  ) {
    this.path = `/api/rooms/${room.id}`;
  }

  static async open(teacher: Browser, { settings = undefined, ...fields } = {}) {
    const lesson = new Lesson(
      teacher,
      await teacher.post('/api/rooms', { name: 'Physics', ...fields }),
    );
    if (settings) await lesson.set(settings);
    return lesson;
  }

  set(settings) {
    return this.teacher.patch(this.path, { settings });
  }

  setSeat({ id }, change) {
    return this.teacher.patch(`${this.path}/seats/${id}`, change);
  }

  seats() {
    return this.teacher.get(`${this.path}/seats`);
  }

  /** Asks for a seat, and returns the body of the answer: a ticket or a refusal. */
  async ask(name?: string, device = new Browser(this.teacher.url)) {
    return (await device.send('POST', '/api/join', { code: this.room.code, name })).body;
  }

  connect(ticket, options = {}) {
    if (!ticket.token) throw new Error(`No seat: ${JSON.stringify(ticket)}`);
    return new SeatClient(this.teacher.url, ticket, {
      query: { room: this.room.code },
      ...options,
    });
  }

  async join(name?: string, device?: Browser) {
    return this.connect(await this.ask(name, device)).welcomed();
  }

  async host(teacher = this.teacher) {
    return this.connect(await teacher.post(`${this.path}/host`)).welcomed();
  }
}
