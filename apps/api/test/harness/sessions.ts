import { HostSession, StudentSession } from '@puckroom/net';
import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';
import { onTestFinished } from 'vitest';
import type { Lesson } from './lesson';

/** The browser's own client, with real WebRTC. It closes when the test ends. */
async function open(Session, lesson: Lesson, { token }, options) {
  const address = { url: lesson.teacher.url, code: lesson.room.code, token };
  const session = await Session.open({ ...address, webrtc: NODE_WEBRTC, ...options });
  onTestFinished(() => session.close());
  return Object.assign(session, { id: session.room.getState().you.id });
}

export async function hostSession(lesson: Lesson, options = {}) {
  return open(HostSession, lesson, await lesson.teacher.post(`${lesson.path}/host`), options);
}

export async function studentSession(lesson: Lesson, name: string, options = {}) {
  return open(StudentSession, lesson, await lesson.ask(name), options);
}
