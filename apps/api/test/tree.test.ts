import { randomBytes, randomUUID } from 'node:crypto';
import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';
import { MIB, SIGNALLING, TREE_LIMITS } from '@puckroom/protocol';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { PresenceService } from '../src/presence/presence.service';
import { openSchool } from './harness/school';
import { hostSession, studentSession } from './harness/sessions';

const school = await openSchool({ PUCKROOM_TREE_K1: '2', PUCKROOM_TREE_K: '2' });
afterAll(school.close);

const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 20 });
const nameOf = (index) => `Student ${index + 1}`;

/** WebRTC whose channels to the seat's children send through `meddler.send`. */
function meddlingWebRtc(meddler) {
  class RTCPeerConnection extends NODE_WEBRTC.implementation.RTCPeerConnection {
    constructor(config) {
      super(config);
      this.addEventListener('datachannel', ({ channel }) => {
        const send = channel.send.bind(channel);
        channel.send = (bytes) => meddler.send(Uint8Array.from(bytes), send);
      });
    }
  }
  return { ...NODE_WEBRTC, implementation: { ...NODE_WEBRTC.implementation, RTCPeerConnection } };
}

/** Seven students, two children each, all fed by their parents. Pictures are numbered lines of text. */
async function presentingClass() {
  const lesson = await school.lesson();
  const host = await hostSession(lesson);
  const students = [];
  for (let index = 0; index < 7; index++) {
    const meddler = { send: (bytes, send) => send(bytes) };
    const student = await studentSession(lesson, nameOf(index), {
      webrtc: meddlingWebRtc(meddler),
    });
    const seen = [];
    student.tree.on('picture', (bytes) => seen.push(Buffer.from(bytes).toString()));
    students.push(Object.assign(student, { meddler, seen }));
  }

  const sent = [];
  host.tree.setPresenting(true);
  const timer = setInterval(() => {
    sent.push(`picture ${sent.length}`);
    host.tree.sendPicture(Buffer.from(sent.at(-1)));
  }, 50);
  onTestFinished(() => clearInterval(timer));
  await until(() => students.every(({ tree }) => tree.isFedByParent));

  const layout = () => host.tree.state.getState().layout;
  const childrenOf = ({ id }) => students.filter((student) => layout()[student.id] === id);
  const inner = childrenOf(host).find((student) => childrenOf(student).length > 0);
  return { lesson, host, students, sent, inner, childrenOf, layout };
}

async function fetchHandout({ tree }, { id }) {
  const handout = await until(() => tree.state.getState().handouts.find((one) => one.id === id));
  const contents = Buffer.alloc(handout.bytes);
  await tree.download(handout, async (position, data) => contents.set(data, position));
  return contents;
}

const MEDDLING = {
  alters: () => (bytes, send) => send(bytes.with(-1, bytes.at(-1) ^ 1)),
  withholds: () => () => {},
  replays() {
    let first;
    return (bytes, send) => send((first ??= bytes));
  },
};

test.for(Object.keys(MEDDLING))(
  'a forwarder that %s is routed around, and forwards no more',
  async (kind) => {
    const { host, students, sent, inner, childrenOf } = await presentingClass();
    const file = randomBytes(MIB + 5);
    const handout = host.tree.handOut('notes.pdf', new Blob([file]));
    inner.meddler.send = MEDDLING[kind]();

    for (const contents of await Promise.all(students.map((one) => fetchHandout(one, handout)))) {
      expect(contents.equals(file)).toBe(true);
    }
    await until(
      () => childrenOf(inner).length === 0 && students.every(({ tree }) => tree.isFedByParent),
    );
    const latest = sent.at(-1);
    await until(() => students.every(({ seen }) => seen.includes(latest)));
    for (const { seen } of students) expect(seen).toEqual(sent.filter((one) => seen.includes(one)));
  },
);

test('a parent that passes on pictures but no blocks is replaced too', async () => {
  const { host, inner, childrenOf } = await presentingClass();
  const [child] = childrenOf(inner);
  let inBlock = false;
  inner.meddler.send = (bytes, send) => {
    const isLastChunk = bytes[0] === 1;
    if (isLastChunk && !inBlock) send(bytes);
    inBlock = !isLastChunk;
  };

  const file = randomBytes(MIB);
  const contents = await fetchHandout(child, host.tree.handOut('notes.pdf', new Blob([file])));
  expect(contents.equals(file)).toBe(true);
  await until(() => childrenOf(inner).length === 0);
});

test('a download outlasts its parent, and a student can ask for another', async () => {
  const { host, students, inner, childrenOf, layout } = await presentingClass();
  const [child] = childrenOf(inner);
  const file = randomBytes(4 * MIB);
  const handout = host.tree.handOut('notes.pdf', new Blob([file]));
  let chunks = 0;
  inner.meddler.send = (bytes, send) =>
    bytes.length > 1000 && ++chunks === 50 ? inner.close() : send(bytes);

  expect((await fetchHandout(child, handout)).equals(file)).toBe(true);
  const rest = students.filter((student) => student !== inner);
  await until(() => !(inner.id in layout()) && rest.every(({ tree }) => tree.isFedByParent));

  const parentId = layout()[child.id];
  child.tree.askForNewParent();
  await until(() => layout()[child.id] !== parentId && child.tree.isFedByParent);
});

test('students without WebRTC share one upload of a handout, whenever they accept it', async () => {
  const lesson = await school.lesson();
  const host = await hostSession(lesson);
  const students = await Promise.all(
    [['websocket'], ['websocket'], ['polling']].map((transports, index) =>
      studentSession(lesson, nameOf(index), { webrtc: false, transports }),
    ),
  );
  const file = randomBytes(10 * TREE_LIMITS.blockBytes);
  const [handout, empty] = [file, ''].map((part) =>
    host.tree.handOut('同じ.txt', new Blob([part])),
  );
  await until(() => students.every(({ tree }) => tree.state.getState().handouts.length === 2));
  await Promise.all(students.map((student) => student.pingServer()));
  const askers = new Set();
  for (const student of students) {
    student.socket.io.onAnyOutgoing((event) => event === 'tree:want' && askers.add(student.id));
  }

  for (const student of students) {
    await student.pingServer();
    expect((await fetchHandout(student, handout)).equals(file)).toBe(true);
    expect(await fetchHandout(student, empty)).toHaveLength(0);
  }
  expect([...askers]).toEqual([students[0].id]);

  await lesson.set({ files: 'off' });
  await until(() => students.every(({ tree }) => tree.state.getState().handouts.length === 0));
});

test('above forty students, snapshots travel down the tree', async () => {
  const lesson = await school.lesson();
  const host = await hostSession(lesson);
  const withPeers = await Promise.all(
    [0, 1, 2].map((index) => studentSession(lesson, nameOf(index))),
  );
  const without = [];
  for (let index = 3; index < 41; index++) {
    expect(host.tree.carriesSnapshots).toBe(false);
    without.push(
      await studentSession(lesson, nameOf(index), { webrtc: false, transports: ['websocket'] }),
    );
  }
  await until(() => withPeers.every(({ tree }) => tree.isFedByParent));

  const waiting = new Set([...withPeers, ...without]);
  for (const student of waiting)
    student.tree.on('snapshot', ([byte]) => byte === 42 && waiting.delete(student));
  await until(() => (host.broadcast(Uint8Array.of(42)), waiting.size === 0));
  expect(host.tree.state.getState().lanes).toEqual(['live']);
});

test('classmates may signal each other only while they are parent and child', async () => {
  const lesson = await school.lesson();
  const host = await lesson.host();
  const plan = { publicKey: 'ab'.repeat(32), lanes: ['bulk'], presenting: true, handouts: [] };
  const students = await Promise.all([0, 1, 2].map((index) => lesson.join(nameOf(index))));
  await host.send('tree:plan', plan);
  await Promise.all(students.map((student) => student.send('tree:ability', 'forwarder')));

  const layout = (await host.heard('tree:layout')).at(-1);
  const child = students.find(({ id }) => layout[id] !== host.id);
  const parent = students.find(({ id }) => id === layout[child.id]);
  const other = students.find((student) => student !== child && student !== parent);
  const offer = (from, to) =>
    from.send(SIGNALLING.offer, { sessionId: 's', target: to.id, signal: {} });
  expect([await offer(child, parent), await offer(parent, child)]).toEqual(['ok', 'ok']);
  expect(await offer(child, other)).toBe('peer-not-allowed');

  await host.send('tree:plan', { ...plan, lanes: [] });
  expect(await offer(child, parent)).toBe('peer-not-allowed');
});

test('a handout above the school’s limit is refused before any student hears of it', async () => {
  const lesson = await school.lesson();
  const [host, student] = [await lesson.host(), await lesson.join('Sam')];
  const handouts = [
    { id: randomUUID(), name: 'film.mp4', bytes: host.welcome.room.maxFileBytes + 1 },
  ];
  const plan = { publicKey: 'ab'.repeat(32), lanes: ['bulk'], presenting: false, handouts };
  expect(await host.send('tree:plan', plan)).toBe('too-large');
  expect(await student.heard('tree:plan')).toEqual([]);
});

test('the seats of a node that has died leave the tree', async () => {
  const lesson = await school.lesson();
  const host = await lesson.host();
  const { seatId: id } = await lesson.ask('Sam');
  const { lessonId } = await school.db.seat.findUnique({ where: { id } });
  const plan = { publicKey: '0'.repeat(64), lanes: ['bulk'], presenting: true, handouts: [] };
  const state = JSON.stringify({ plan, members: {}, layout: { [id]: host.id } });
  await school.db.tree.create({ data: { lessonId, state } });
  const onDeadNode = { socketId: 'gone', nodeId: 0, connectedAt: new Date() };
  await school.db.seat.update({ where: { id }, data: onDeadNode });

  await school.app.get(PresenceService).reconcile();
  expect(await host.next('tree:layout')).toEqual({});
});
