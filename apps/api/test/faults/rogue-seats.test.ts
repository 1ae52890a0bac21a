import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';
import { encodeFrame, KIB, LIMITS, MIB, STUDENT_FRAME_RATE } from '@puckroom/protocol';
import { afterAll, describe, expect, test } from 'vitest';
import { MAX_EARLY_BYTES, TOLERATED_BREACHES } from '../../src/gateway/seat-connection';
import { RoomTurns } from '../../src/rooms/room-turns';
import { CHECKPOINT } from '../harness/game-messages';
import { goesDirect, isOnline, play, RELAYED, until } from '../harness/play';
import { openSchool } from '../harness/school';
import { hostSession, studentSession } from '../harness/sessions';

const school = await openSchool();
afterAll(school.close);

const FLOOD = 2 * STUDENT_FRAME_RATE.count;
const TOO_OFTEN = 2 * TOLERATED_BREACHES.count;
const input = (sequence, bytes = 1) => encodeFrame('input', sequence, new Uint8Array(bytes));
const repeat = (count, act) => Array.from({ length: count }, (_, n) => act(n));

/** A game with one student on a peer and one on the relay, who must not notice a thing. */
async function classAtPlay() {
  const lesson = await school.lesson();
  const host = await hostSession(lesson);
  const students = [
    await studentSession(lesson, 'Ana'),
    await studentSession(lesson, 'Ben', RELAYED),
  ];
  const game = play(host, students);
  const inputs = [];
  host.links.onInput((seatId, { length }) => inputs.push({ seatId, length }));

  async function expectUnharmed(rogue) {
    await Promise.all([game.goesOn(), goesDirect(students[0])]);
    expect([host, ...students].every(isOnline)).toBe(true);
    const passed = inputs.filter(({ seatId }) => seatId === rogue.id);
    expect(passed.length).toBeLessThan(FLOOD);
    expect(passed.filter(({ length }) => length > LIMITS.frameBytes)).toEqual([]);
  }
  return { lesson, expectUnharmed };
}

describe('over the socket, a seat is cut off while the room plays on', () => {
  test.for([
    ['a flood', (socket) => repeat(FLOOD, (n) => socket.emit('relay:to-host', input(n)))],
    [
      'oversized frames',
      (socket) => repeat(TOO_OFTEN, (n) => socket.emit('relay:to-host', input(n, KIB))),
    ],
    ['malformed events', (socket) => repeat(TOO_OFTEN, (n) => socket.emit('chat:send', [n]))],
  ])('for %s', async ([, misbehave]) => {
    const { lesson, expectUnharmed } = await classAtPlay();
    const rogue = await lesson.join('Rex');
    misbehave(rogue.socket);
    expect(await rogue.next('seat:closed')).toEqual({ reason: 'flooding' });
    await rogue.next('disconnect');
    await expectUnharmed(rogue);
  });

  test.for([
    ['one huge message', 'x'.repeat(2 * MIB)],
    ['a packet that is not JSON', '2["chat:send",{'],
    ['binary that no packet announced', Buffer.of(1, 2, 3)],
    ['a packet that announces endless binary', '5999999999-["relay:to-host"]'],
    ['a packet nested without end', `51-["chat:send",${'['.repeat(50_000)}${']'.repeat(50_000)}]`],
  ])('at once for %s', async ([, packet]) => {
    const { lesson, expectUnharmed } = await classAtPlay();
    const rogue = await lesson.join('Rex');
    rogue.socket.io.engine.write(packet);
    if (packet[0] === '5') rogue.socket.io.engine.write(Buffer.of(0));
    await rogue.next('disconnect');
    await expectUnharmed(rogue);
  });
});

describe('over its data channel, a seat is cut off while the room plays on', () => {
  test.for([
    ['a flood', (channel) => repeat(FLOOD, (n) => channel.send(input(n)))],
    ['an oversized frame', (channel) => channel.send(input(1, 8 * KIB))],
    ['a malformed frame', (channel) => channel.send(Uint8Array.of(255, 0, 0))],
    ['a frame that only a host may send', (channel) => channel.send(encodeFrame('snapshot', 1))],
  ])('for %s', async ([, misbehave]) => {
    const { lesson, expectUnharmed } = await classAtPlay();
    const channels = [];
    class RTCPeerConnection extends NODE_WEBRTC.implementation.RTCPeerConnection {
      createDataChannel(...options) {
        channels.push(super.createDataChannel(...options));
        return channels.at(-1);
      }
    }
    const implementation = { ...NODE_WEBRTC.implementation, RTCPeerConnection };
    const rogue = await studentSession(lesson, 'Rex', {
      webrtc: { ...NODE_WEBRTC, implementation },
    });
    await goesDirect(rogue);
    let isRefused = false;
    rogue.socket.io.on('simple-signal[reject]', () => (isRefused = true));

    const channel = channels.at(-1);
    // The channel may drop a message, as it may any frame.
    await until(() => {
      if (channel.readyState !== 'open') return true;
      try {
        misbehave(channel);
      } catch {
        // The host closed it in the middle.
      }
    });
    await until(() => isRefused);
    expect(rogue.link.state.getState().path).not.toBe('direct');
    await expectUnharmed(rogue);
  });
});

test('a socket that sends too much before its welcome is dropped, and keeps its seat', async () => {
  const lesson = await school.lesson();
  const ticket = await lesson.teacher.post(`${lesson.path}/host`);
  const checkpoint = { ...CHECKPOINT, state: { padding: 'x'.repeat(MIB / 2) } };

  // No one is welcomed while the room's turn is taken.
  await school.app.get(RoomTurns).take(lesson.room.id, async () => {
    const host = lesson.connect(ticket);
    await host.next('connect');
    repeat(MAX_EARLY_BYTES / (MIB / 2), () => host.socket.emit('game:checkpoint', checkpoint));
    expect(await host.next('disconnect')).toBe('transport close');
  });
  expect((await lesson.connect(ticket).welcomed()).welcome.checkpoint).toBeUndefined();
});
