import { setTimeout as sleep } from 'node:timers/promises';
import { encodeInput, IDLE_INPUT, SnapshotDecoder, TURN, type Input } from '@puckroom/game/view';
import type { StudentSession } from '@puckroom/net';
import type { SceneView } from '@puckroom/protocol';

/** A browser reports a moving mouse once a frame. */
export const FRAME_MS = 1000 / 60;

export const inputOf = (changes: Partial<Input>) => encodeInput({ ...IDLE_INPUT, ...changes });

export const isDirect = ({ link }: StudentSession) => link.state.getState().path === 'direct';

export function viewOf({ room }: StudentSession): SceneView {
  const { scene } = room.getState();
  if (!scene) throw new Error('The host has published no scene.');
  return scene;
}

/** Waits until the condition holds. */
export async function until(condition: () => boolean, what: string, timeoutMs = 30_000) {
  for (const endMs = performance.now() + timeoutMs; !condition(); await sleep(20)) {
    if (performance.now() > endMs) throw new Error(`Gave up waiting until ${what}.`);
  }
}

/** Takes hold of a puck of its own and swings it round, until the returned function is called. */
export function keepDragging(student: StudentSession, turn: number): () => void {
  const view = viewOf(student);
  const pucks = view.bodies.flatMap(({ grabbable }, index) => (grabbable ? [index] : []));
  const decoder = new SnapshotDecoder(view);
  let grip: { x: number; y: number; atMs: number } | undefined;
  student.onSnapshot((snapshot) => {
    const puck = grip ? null : decoder.decode(snapshot)?.bodies[pucks[turn % pucks.length]];
    if (puck) grip = { x: puck.x, y: puck.y, atMs: performance.now() };
  });

  const timer = setInterval(() => {
    if (!grip) return;
    const angle = (TURN * (performance.now() - grip.atMs)) / 3000;
    const pointer = { x: grip.x + Math.sin(angle), y: grip.y + Math.cos(angle) - 1 };
    student.link.sendInput(inputOf({ pointer, pressed: true }));
  }, Math.round(FRAME_MS));
  return () => clearInterval(timer);
}
