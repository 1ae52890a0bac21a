import { Encoder } from '@colyseus/schema';
import {
  distance,
  fence,
  REFRESH_SNAPSHOTS,
  seededRandom,
  SNAPSHOT_MS,
  SnapshotDecoder,
  SnapshotEncoder,
  SNAPSHOTS_PER_SECOND,
  STEPS_PER_SECOND,
  Table,
  wrapAngle,
} from '@puckroom/game';
import { FRAME_HEADER_BYTES, parseScene, type Scene } from '@puckroom/protocol';
import { State, writePicture } from '../colyseus/state';
import type { Measure } from '../measure';

const PUCKS = 100;
const RADIUS = 0.25;
const STAGE = { width: 16, height: 9 };
const PIXELS_PER_METRE = 1080 / STAGE.height;
/** Whole rounds of the refresh that heals a gap, which is all that a scene at rest sends. */
const SNAPSHOTS = 5 * REFRESH_SNAPSHOTS;
/** The byte that marks a Colyseus message as a patch. */
const PATCH_HEADER_BYTES = 1;

export default {
  description: `the mean size of ${SNAPSHOTS} snapshots of ${PUCKS} moving, spinning pucks, with their frame's header, beside @colyseus/schema's patches of the same pictures in 16-bit fields. Then the same pucks, a second after they are stopped. The error is the furthest that any point of a decoded puck is from its true place at 1080p.`,

  async run() {
    const table = new Table(gas());
    const sampleNext = sampler(table);
    const sample = (length: number) => Array.from({ length }, sampleNext);

    sample(SNAPSHOTS_PER_SECOND);
    const moving = sample(SNAPSHOTS);
    for (const { id } of table.scene.pucks) table.simulation.place(id, { vx: 0, vy: 0, spin: 0 });
    sample(SNAPSHOTS_PER_SECOND);
    const atRest = sample(SNAPSHOTS);

    const movingBytes = mean(moving.map(({ bytes }) => bytes));
    const patchBytes = mean(moving.map(({ patchBytes }) => patchBytes));
    const restBytes = mean(atRest.map(({ bytes }) => bytes));
    const errorPx = Math.max(...[...moving, ...atRest].map(({ errorPx }) => errorPx));
    return [
      { name: 'moving', value: movingBytes, beside: patchBytes, unit: 'bytes', atMost: 0.5 },
      { name: 'at rest', value: restBytes, beside: movingBytes, unit: 'bytes', atMost: 0.05 },
      { name: 'worst error', value: errorPx, unit: 'px', atMost: 0.5 },
    ];
  },
} satisfies Measure;

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

function gas(): Scene {
  const random = seededRandom(1);
  const eitherWay = (least: number) => (random() < 0.5 ? -least : least) * (1 + 2 * random());
  const pucks = Array.from({ length: PUCKS }, (_, n) => ({
    id: `puck-${n}`,
    position: { x: 1 + (n % 14), y: 1 + Math.floor(n / 14) },
    shape: { kind: 'circle', radius: RADIUS },
    velocity: { x: eitherWay(1), y: eitherWay(1) },
    spin: eitherWay(2),
  }));
  return parseScene({ version: 1, name: 'Gas', size: STAGE, pucks, walls: fence(STAGE) });
}

/** Each call simulates up to the next snapshot, and encodes that picture in both ways. */
function sampler(table: Table) {
  const view = { ...table.layout, key: 1, game: 'lab' };
  const [encoder, decoder] = [new SnapshotEncoder(view), new SnapshotDecoder(view)];
  const state = new State();
  const patches = new Encoder(state);
  let timeMs = 0;

  return () => {
    for (let n = 0; n < STEPS_PER_SECOND / SNAPSHOTS_PER_SECOND; n++) table.simulation.step();
    const picture = { bodies: table.bodies(), cursors: [], sprites: [] };
    const snapshot = encoder.encode(picture, (timeMs += SNAPSHOT_MS));
    writePicture(state, picture, STAGE);
    const patch = patches.encode();
    patches.discardChanges();

    const decoded = decoder.decode(snapshot);
    if (!decoded) throw new Error('A snapshot could not be decoded.');
    const errors = picture.bodies.map((body, index) => {
      const drawn = decoded.bodies[index];
      return distance(drawn, body) + RADIUS * Math.abs(wrapAngle(drawn.angle - body.angle));
    });
    return {
      bytes: FRAME_HEADER_BYTES + snapshot.length,
      patchBytes: PATCH_HEADER_BYTES + patch.length,
      errorPx: Math.max(...errors) * PIXELS_PER_METRE,
    };
  };
}
