import { randomBytes } from 'node:crypto';
import { openMemorySink } from '@puckroom/net/files';
import { FILE_LIMITS, MIB } from '@puckroom/protocol';
import { afterAll, expect, test, vi } from 'vitest';
import { openSchool } from './harness/school';
import { hostSession, studentSession } from './harness/sessions';

const school = await openSchool();
afterAll(school.close);

const { blockBytes } = FILE_LIMITS;
const POLLING = { webrtc: false, transports: ['polling'] };
const WEBSOCKET = { webrtc: false, transports: ['websocket'] };

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

/** A session with its files open, and a disk whose `beforeWrite` a test can use to hold it up. */
async function withFiles(opening) {
  const session = await opening;
  const disk = { writtenBytes: 0, beforeWrite: async () => {} };
  const files = await session.openFiles(async (bytes) => {
    const sink = await openMemorySink(bytes);
    const write = async (position, data) => {
      await disk.beforeWrite();
      disk.writtenBytes += data.length;
      await sink.write(position, data);
    };
    return { ...sink, write };
  });
  const stateOf = (id) => files.transfers.getState().get(id);
  return {
    session,
    files,
    disk,
    stateOf,
    id: session.id,
    reaches: (id, phase) => until(() => stateOf(id)?.phase === phase && stateOf(id)),
  };
}

async function classOf(students, settings = undefined) {
  const lesson = await school.lesson({ settings });
  const seats = [await withFiles(hostSession(lesson))];
  for (const [index, options] of students.entries()) {
    seats.push(await withFiles(studentSession(lesson, `Student ${index + 1}`, options)));
  }
  await until(() =>
    seats.every(({ session }) => session.room.getState().members.size === seats.length),
  );
  return { lesson, seats };
}

async function start(from, to, file, name = 'work.bin') {
  const id = await from.files.send(to.id, name, file instanceof Blob ? file : new Blob([file]));
  await to.reaches(id, 'offered');
  to.files.accept(id);
  return id;
}

async function expectArrival(to, id, file) {
  const { contents } = await to.reaches(id, 'received');
  expect(contents.type).toBe('application/octet-stream');
  expect(Buffer.from(await contents.arrayBuffer()).equals(file)).toBe(true);
}

/** Stops a seat's disk, until the result is called. */
function stall({ disk }) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  disk.beforeWrite = () => released;
  return release;
}

/** Starts a large file, and leaves it part of the way there, on this route. */
async function midway(from, to, route) {
  const file = randomBytes(10 * MIB);
  const release = stall(to);
  const id = await start(from, to, file);
  await until(() => to.stateOf(id).route === route);
  return { id, file, release };
}

test.for([
  ['a peer', {}],
  ['a WebSocket', WEBSOCKET],
  ['long polling', POLLING],
])('several files go both ways at once for a student on %s', async ([, options]) => {
  const [host, sam] = (await classOf([options])).seats;
  const files = [0, 1, blockBytes, MIB + 5].map((bytes) => randomBytes(bytes));
  const transfers = [
    [host, sam],
    [sam, host],
  ].flatMap(([from, to]) =>
    files.map(async (file) => {
      const id = await start(from, to, file, '../実験\u202e.txt');
      await expectArrival(to, id, file);
      await from.reaches(id, 'received');
      expect(to.stateOf(id)).toMatchObject({ name: '実験.txt', partner: { id: from.id } });
    }),
  );
  await Promise.all(transfers);
});

test('classmates get a peer of their own, and go on through the server if it dies', async () => {
  const [, ada, ben] = (await classOf([{}, {}], { files: 'room' })).seats;
  const connect = vi.spyOn(ben.session.signalling, 'connect');
  const { id, file, release } = await midway(ada, ben, 'peer');

  const peer = await connect.mock.results.at(-1).value;
  connect.mockRejectedValue(new Error('No more peers.'));
  peer.send = peer.enqueue = () => {};
  release();
  await expectArrival(ben, id, file);
  expect(ben.stateOf(id).route).toBe('relay');
  expect(ben.disk.writtenBytes).toBe(file.length);
});

test.for(['sender', 'receiver'])('a transfer resumes after the %s drops', async (who) => {
  const [host, sam] = (await classOf([WEBSOCKET])).seats;
  let relayedBytes = 0;
  host.session.socket.io.on('file:run', (run) => {
    const wasFirstHalf = relayedBytes < 2 * MIB;
    if ((relayedBytes += run.length) < 2 * MIB || !wasFirstHalf) return;
    (who === 'sender' ? sam : host).session.socket.io.io.engine.close();
  });
  const file = randomBytes(4 * MIB);
  await expectArrival(host, await start(sam, host, file), file);
  expect(relayedBytes).toBeLessThan(5 * MIB);
});

test('an offer waits for a seat that is away, and for one that has not opened its files', async () => {
  const { lesson, seats } = await classOf([]);
  const ticket = await lesson.ask('Sam');
  await until(() => seats[0].session.room.getState().members.has(ticket.seatId));
  const id = await seats[0].files.send(ticket.seatId, 'notes.txt', new Blob(['hello']));

  const session = await studentSession({ ...lesson, ask: () => ticket }, 'Sam');
  await new Promise((resolve) => session.socket.io.once('file:offer', resolve));
  const sam = await withFiles(session);
  sam.files.accept(id);
  await expectArrival(sam, id, Buffer.from('hello'));
});

test('a slow disk holds the sender back', async () => {
  const [host, sam] = (await classOf([WEBSOCKET])).seats;
  let relayedBytes = 0;
  host.session.socket.io.on('file:run', (run) => (relayedBytes += run.length));
  const { id, file, release } = await midway(sam, host, 'relay');
  await until(() => relayedBytes > 4 * MIB);
  for (let trip = 0; trip < 12; trip++) {
    for (const { session } of [host, sam]) await session.pingServer();
  }
  expect(relayedBytes).toBeLessThan(5 * MIB);
  release();
  await expectArrival(host, id, file);
});

test('each end hears of the other’s decline or cancel, and a retracted offer leaves no row', async () => {
  const [host, sam] = (await classOf([WEBSOCKET])).seats;
  const offer = async () => {
    const id = await sam.files.send(host.id, 'a.txt', new Blob(['a']));
    return (await host.reaches(id, 'offered')).id;
  };
  const [declined, retracted] = [await offer(), await offer()];
  host.files.stop(declined);
  await sam.reaches(declined, 'declined');
  sam.files.stop(retracted);
  await until(() => !host.stateOf(retracted));

  for (const [one, other] of [
    [host, sam],
    [sam, host],
  ]) {
    const { id } = await midway(sam, host, 'relay');
    one.files.stop(id);
    expect((await other.reaches(id, 'cancelled')).contents).toBeNull();
  }
});

test('narrowing the setting, or removing a seat, ends transfers on peers too', async () => {
  const { lesson, seats } = await classOf([{}, {}], { files: 'room' });
  const [host, ada, ben] = seats;
  const [between, handIn] = [await midway(ada, ben, 'peer'), await midway(ada, host, 'peer')];

  await lesson.set({ files: 'teacher' });
  for (const seat of [ada, ben]) await seat.reaches(between.id, 'forbidden');
  await expect(start(ada, ben, 'x')).rejects.toThrow('only to your teacher');
  expect(host.stateOf(handIn.id).phase).toBe('moving');

  await lesson.teacher.send('DELETE', `${lesson.path}/seats/${ada.id}`);
  await Promise.all([host.reaches(handIn.id, 'gone'), ada.reaches(handIn.id, 'gone')]);
});

test.for([
  ['peer', {}],
  ['relay', WEBSOCKET],
])('a sender who lies about the size is refused on the %s', async ([route, options]) => {
  const [host, sam] = (await classOf([options])).seats;
  const [lie, truth] = [10 * MIB + 1, new Blob([randomBytes(11 * MIB)])];
  const release = stall(host);
  const id = await start(sam, host, Object.defineProperty(truth, 'size', { value: lie }));
  truth.slice = (from, to) => new Blob([new Uint8Array(to - from)]);
  await until(() => host.stateOf(id).route === route);
  release();

  expect((await host.reaches(id, 'damaged')).contents).toBeNull();
  await sam.reaches(id, 'damaged');
  expect(host.disk.writtenBytes).toBeLessThan(lie);
});

test('a run that is altered on the way is fetched again, but not for ever', async () => {
  const [host, sam] = (await classOf([WEBSOCKET])).seats;
  let toAlter = 1;
  host.session.socket.io.prependAny((event, run) => {
    if (event === 'file:run' && toAlter-- > 0) run[run.length - 1] ^= 1;
  });
  const file = randomBytes(MIB);
  await expectArrival(host, await start(sam, host, file), file);

  toAlter = Infinity;
  await sam.reaches(await start(sam, host, file), 'damaged');
});

test('a file that cannot be read, or cannot be written, ends with the reason', async () => {
  const [host, sam] = (await classOf([WEBSOCKET])).seats;
  const deleted = new Blob(['a']);
  deleted.slice = () => ({ arrayBuffer: () => Promise.reject(new Error('Gone.')) });
  await host.reaches(await start(sam, host, deleted), 'unreadable');

  host.disk.beforeWrite = () => Promise.reject(new Error('Full.'));
  await sam.reaches(await start(sam, host, 'a'), 'no-space');
});

test('the teacher sees who has a handout, which a student may stop and take up again', async () => {
  const [host, ada, ben, cy] = (await classOf([{}, POLLING, WEBSOCKET])).seats;
  const file = randomBytes(MIB);
  const id = host.files.handOut('notes.pdf', new Blob([file]));
  for (const student of [ada, ben, cy]) await student.reaches(id, 'offered');
  ben.files.accept(id);
  ben.files.stop(id);
  expect(ben.stateOf(id)).toMatchObject({ phase: 'cancelled', canAccept: true });

  for (const student of [ada, ben]) {
    student.files.accept(id);
    await expectArrival(student, id, file);
  }
  await expect.poll(() => host.stateOf(id).receivedBy).toEqual([ada.id, ben.id]);

  host.files.stop(id);
  await until(() => !cy.stateOf(id));
  await expectArrival(ada, id, file);
});

test('a classmate cannot put a file in the place of a handout', async () => {
  const { lesson, seats } = await classOf([WEBSOCKET], { files: 'room' });
  const [[host, ada], mallory] = [seats, await lesson.join('Mallory')];
  const id = host.files.handOut('notes.pdf', new Blob(['notes']));
  await ada.reaches(id, 'offered');
  expect(await mallory.send('file:offer', { id, to: ada.id, name: 'x.exe', bytes: 1 })).toBe('ok');
  await mallory.send('file:end', { id, ending: 'cancelled' });
  await ada.session.pingServer();
  expect(ada.stateOf(id)).toMatchObject({ name: 'notes.pdf', phase: 'offered' });
});
