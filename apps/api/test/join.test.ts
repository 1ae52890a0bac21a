import { LIMITS } from '@puckroom/protocol';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { ago } from '../src/common/time';
import { DISPLACE_AFTER_MS, UNUSED_SEAT_MS } from '../src/join/roll';
import { openSchool } from './harness/school';

const school = await openSchool({ PUCKROOM_TRUST_PROXY: '127.0.0.1' });
afterAll(school.close);

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));
const outcomes = (answers) => answers.map(({ code }) => code ?? 'ok').sort();

test('letter case, spaces and dashes in a code are forgiven', async () => {
  const { room } = await school.lesson();
  const code = ` ${room.code.slice(0, 3)} – ${room.code.slice(3)}`.toLowerCase();
  expect(await school.stranger().outcome('POST', '/api/join', { code, name: 'Sam' })).toBe('ok');
  expect(await school.stranger().outcome('POST', '/api/join', { code: "'\0", name: 'Sam' })).toBe(
    'room-not-found',
  );
});

describe('a race, even across two nodes, has one winner', () => {
  async function race(lesson, nameOf) {
    const second = await openSchool({ DATABASE_URL: school.databaseUrl });
    onTestFinished(second.close);
    return outcomes(
      await times(10, (n) => lesson.ask(nameOf(n), (n % 2 ? second : school).stranger())),
    );
  }

  test('for the last seat', async () => {
    const lesson = await school.lesson({ capacity: 1 });
    expect(await race(lesson, (n) => `Student ${n}`)).toEqual([
      'ok',
      ...Array(9).fill('room-full'),
    ]);
  });

  test('for a name', async () => {
    expect(await race(await school.lesson(), () => 'Sam')).toEqual([
      ...Array(9).fill('name-taken'),
      'ok',
    ]);
  });
});

describe('one address', () => {
  const guess = (device, n) => device.outcome('POST', '/api/join/lookup', { code: `AAA${n}` });

  test('seats 300 students while someone behind it guesses codes, ever more slowly', async () => {
    const device = () => school.stranger({ 'x-forwarded-for': '10.0.0.1' });
    const lesson = await school.lesson({ capacity: 300 });
    const host = await lesson.host();
    const startedMs = performance.now();
    let guesses = 0;
    let isOver = false;
    const guessing = times(40, async () => {
      while (!isOver) expect(await guess(device(), guesses++)).toBe('room-not-found');
    });

    const tickets = await times(300, (n) => lesson.ask(`Student ${n}`, device()));
    await Promise.all(
      tickets.map(
        (ticket) => new Promise((done) => lesson.connect(ticket).socket.once('room:welcome', done)),
      ),
    );
    isOver = true;
    await guessing;

    const seconds = (performance.now() - startedMs) / 1000;
    const free = 20 * Math.ceil(seconds / 60);
    expect(guesses).toBeLessThan(free + 40 + 20 * seconds);
    expect(await lesson.teacher.get(lesson.path)).toMatchObject({ studentsConnected: 300 });
    const slots = (await host.heard('member:update')).map(({ slot }) => slot);
    expect(new Set(slots).size).toBe(300);
  });
});

describe('a full room', () => {
  test('gives away the place of a seat long gone, but not of one that is here or just dropped', async () => {
    const lesson = await school.lesson({ capacity: 3 });
    const [here, gone] = [await lesson.join('Here'), await lesson.ask('Gone')];
    const dropped = await lesson.ask('Dropped');
    const seen = { presentMs: 1000, lastSeenAt: ago(DISPLACE_AFTER_MS / 2) };
    await school.db.seat.update({ where: { id: dropped.seatId }, data: seen });
    await school.db.seat.updateMany({
      where: { id: { in: [here.id, gone.seatId] } },
      data: { presentMs: 1000, lastSeenAt: ago(DISPLACE_AFTER_MS + 1000) },
    });
    expect((await lesson.join('New')).welcome.you.slot).toBe(2);
    expect(await here.next('member:gone')).toEqual({ seatId: gone.seatId });
    expect((await lesson.ask('Newer')).code).toBe('room-full');
  });

  test('soon gives away the name and the place of a seat that never connected, but only if they are wanted', async () => {
    const lesson = await school.lesson({ capacity: 3 });
    const ghosts = [await lesson.ask('Ann'), await lesson.ask('Bob'), await lesson.ask('Cy')];
    expect(outcomes([await lesson.ask('Bob'), await lesson.ask('Dee')])).toEqual([
      'name-taken',
      'room-full',
    ]);
    await school.db.seat.updateMany({
      where: { id: { in: ghosts.map(({ seatId }) => seatId) } },
      data: { lastSeenAt: ago(UNUSED_SEAT_MS + 1000) },
    });

    expect((await lesson.join('Bob')).welcome.you.slot).toBe(2);
    await lesson.connect(ghosts[0]).welcomed();
    await lesson.join('Dee');
    expect((await lesson.seats()).map(({ name }) => name).slice(1)).toEqual(['Ann', 'Bob', 'Dee']);
  });

  test('is also one whose lesson has used all its seats', async () => {
    const lesson = await school.lesson();
    const { seatId } = await lesson.ask('Sam');
    await school.db.$executeRaw`
        INSERT INTO "Seat" (id, "lessonId", role, name, "nameKey", slot, "endedAt", ending)
        SELECT gen_random_uuid(), "lessonId", role, name, "nameKey", slot, now(), 'left'
        FROM "Seat", generate_series(3, ${LIMITS.seatsPerLesson}::int) WHERE id = ${seatId}::uuid`;
    expect([(await lesson.ask('Last')).name, (await lesson.ask('Late')).code]).toEqual([
      'Last',
      'room-full',
    ]);
  });
});

describe('names', () => {
  test('a taken name, in any disguise, gets suggestions that work', async () => {
    const lesson = await school.lesson();
    await lesson.ask('Alex');
    await lesson.ask('Alex 2');
    for (const name of ['ALEX', 'Аlех', 'Al\u200bex', 'AIex', 'Ａｌｅｘ']) {
      expect((await lesson.ask(name)).code).toBe('name-taken');
    }
    const { suggestions } = await lesson.ask('Alex');
    expect(suggestions).toEqual(['Alex 3', 'Alex 4', 'Alex 5']);
    expect((await lesson.ask(suggestions[0])).name).toBe('Alex 3');
  });

  test("swearing, nothing visible, and the teacher's name are refused", async () => {
    const lesson = await school.lesson();
    for (const name of ['sh1t', '\u3164', 'Mаria Okafor', 'Mrs Okafor', 'Teacher']) {
      expect((await lesson.ask(name)).code).toBe('name-refused');
    }
    expect((await lesson.ask()).code).toBe('invalid-payload');
  });

  test('a device that lost its token gets its own seat back, even through a lock', async () => {
    const lesson = await school.lesson();
    const phone = school.stranger();
    const before = await lesson.join('Sam', phone);
    await lesson.set({ locked: true });
    expect((await lesson.ask('Sam')).code).toBe('room-locked');
    expect((await lesson.ask('Other', phone)).code).toBe('room-locked');
    expect((await lesson.join('sam', phone)).id).toBe(before.id);
    expect(await before.next('seat:closed')).toEqual({ reason: 'replaced' });
  });

  test('generated names differ, and ignore what was typed', async () => {
    const lesson = await school.lesson({ settings: { names: 'generated' } });
    const names = (await times(20, () => lesson.ask('Sam'))).map(({ name }) => name);
    expect(new Set(names).size).toBe(20);
    for (const name of names) expect(name).toMatch(/^[A-Z][a-z]+ [A-Z][a-z]+$/);
  });

  test('a device that lost its token gets its generated name back, and no second seat', async () => {
    const lesson = await school.lesson({ settings: { names: 'generated' } });
    const phone = school.stranger();
    const { id, ticket } = await lesson.join(undefined, phone);
    expect(await lesson.ask(undefined, phone)).toMatchObject({ seatId: id, name: ticket.name });
  });

  test('names from a class are picked once each, and two alike are told apart', async () => {
    const lesson = await school.lesson();
    const noClass = await lesson.teacher.outcome('PATCH', lesson.path, {
      settings: { names: 'class' },
    });
    expect(noClass).toBe('invalid-payload');
    const listed = ['Sam Lee', 'Dick Bruna', 'Sam Lee'].map((name, position) => ({
      name,
      position,
    }));
    const { id: classId } = await school.db.class.create({
      data: { name: '9B', teacherId: lesson.teacher.user.id, students: { create: listed } },
    });
    await lesson.teacher.patch(lesson.path, { classId, settings: { names: 'class' } });
    const lookUp = () => school.stranger().post('/api/join/lookup', { code: lesson.room.code });
    expect(await lookUp()).toEqual({
      names: 'class',
      choices: ['Sam Lee', 'Dick Bruna', 'Sam Lee 2'],
    });

    const { seatId } = await lesson.ask('Sam Lee 2');
    expect((await lesson.ask('Dick Bruna')).name).toBe('Dick Bruna');
    expect((await lookUp()).choices).toEqual(['Sam Lee']);
    expect((await lesson.ask('Dick Bruna')).code).toBe('name-taken');
    expect((await lesson.ask('Stranger')).code).toBe('name-refused');
    expect(await school.db.seat.findUnique({ where: { id: seatId } }).student()).toMatchObject({
      position: 2,
    });
  });
});
