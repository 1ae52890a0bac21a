import { Engine, LAB_SCENES, Pacer, type Clock, type EngineEvent } from '@puckroom/game';
import type { HostSession } from '@puckroom/net';
import type { Checkpoint } from '@puckroom/protocol';
import { INPUT_MS, inputAt } from './hands';

/** The lab's scenes that a whole class can play in at once. */
export const CLASS_SCENES = ['playground', 'gas', 'jelly', 'tug-of-war'];
export const CLASS_SIZE = 30;

const LEAD_IN_MS = 1_000;
const TAPE_MS = 2_000;
/** Real hosts would not pause when the one process that plays them all does. */
const MAX_CATCH_UP_MS = 250;

interface Take {
  snapshot: Uint8Array;
  /** Since the take before. */
  gapMs: number;
}

/** What a host's engine gave out. The server cannot tell a replay from a simulation. */
export interface Tape {
  events: EngineEvent[];
  takes: Take[];
  checkpoint: Checkpoint;
}

const tapes = new Map<string, Tape>();

export function sceneOfRoom(index: number): string {
  return CLASS_SCENES[index % CLASS_SCENES.length];
}

export function tapeOf(sceneId: string): Tape {
  const tape = tapes.get(sceneId) ?? record(sceneId);
  tapes.set(sceneId, tape);
  return tape;
}

/** Runs the real engine and pacer on a clock of its own, with a class of moving hands. */
function record(sceneId: string): Tape {
  const scene = LAB_SCENES.find(({ id }) => id === sceneId)?.build();
  const events: EngineEvent[] = [];
  const engine = new Engine({ game: 'lab', seed: 1, emit: (event) => events.push(event) });
  engine.command({ type: 'load', scene });
  const slots = Array.from({ length: CLASS_SIZE }, (_, index) => index + 1);
  const player = { team: null, isHost: false, takesPart: true, mayPlay: true };
  engine.seat(slots.map((slot) => ({ ...player, slot, seatId: String(slot) })));

  let [nowMs, lastMs] = [0, 0];
  let next = { atMs: Infinity, call: (): void => undefined };
  const clock: Clock = {
    nowMs: () => nowMs,
    after(delayMs, call) {
      next = { atMs: nowMs + delayMs, call };
      return () => undefined;
    },
  };
  const takes: Take[] = [];
  const keep = (snapshot: Uint8Array) => {
    if (nowMs > LEAD_IN_MS) takes.push({ snapshot, gapMs: nowMs - lastMs });
    lastMs = nowMs;
  };
  const pacer = new Pacer(engine, keep, clock);
  for (; nowMs < LEAD_IN_MS + TAPE_MS; nowMs++) {
    const moving = slots.filter((slot) => (nowMs + 3 * slot) % INPUT_MS === 0);
    for (const slot of moving) pacer.input(String(slot), inputAt(slot, nowMs));
    if (nowMs >= next.atMs) next.call();
  }
  return { events, takes, checkpoint: engine.checkpoint() };
}

export function snapshotsPerSecond({ takes }: Tape): number {
  return (1000 * takes.length) / takes.reduce((sum, { gapMs }) => sum + gapMs, 0);
}

/** Gives out the snapshots at their recorded pace, in a loop. Returns what stops it. */
export function replay({ takes }: Tape, send: (snapshot: Uint8Array) => void): () => void {
  let index = 0;
  let dueMs = performance.now() + Math.random() * (takes[0]?.gapMs ?? 0);
  let timer = setTimeout(play, dueMs - performance.now());
  function play() {
    send(takes[index].snapshot);
    index = (index + 1) % takes.length;
    dueMs = Math.max(dueMs + takes[index].gapMs, performance.now() - MAX_CATCH_UP_MS);
    timer = setTimeout(play, dueMs - performance.now());
  }
  return () => clearTimeout(timer);
}

/** Publishes the scene and the status, as a host's page does when its game starts. */
export function publish({ events }: Tape, host: HostSession): void {
  for (const event of events) {
    if (event.type === 'view') host.publishScene(event.view.game, event.view);
    if (event.type === 'status') host.publishStatus(event.status);
  }
}
