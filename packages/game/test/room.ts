import { checkpointSchema, gameStatusSchema, sceneViewSchema } from '@puckroom/protocol';
import { Engine, SNAPSHOTS_PER_SECOND, SnapshotDecoder } from '../src';
import { inputOf, run, seatOf } from './fixtures';

/** An engine as its room sees it: only what would cross the wire, checked as the server checks it. */
export class TestRoom {
  views = [];
  statuses = [];
  results = [];
  picture;
  /** By slot, repeated before every snapshot as a browser would. */
  inputs = new Map();
  private decoder;

  constructor({ students = 2, ...options } = {}) {
    this.engine = new Engine({
      game: 'lab',
      seed: 1,
      emit: (event) => this.hear(event),
      ...options,
    });
    this.engine.seat(Array.from({ length: students + 1 }, (_, slot) => seatOf(slot)));
    this.look();
  }

  play(seconds) {
    for (let n = 0; n < seconds * SNAPSHOTS_PER_SECOND; n++) {
      for (const [slot, input] of this.inputs) this.engine.input(`seat-${slot}`, inputOf(input));
      run(this.engine, 1 / SNAPSHOTS_PER_SECOND);
      this.look();
    }
  }

  look() {
    const snapshot = this.engine.snapshot();
    this.picture = this.decoder.decode(snapshot) ?? this.picture;
  }

  body(id) {
    return this.picture.bodies[this.views.at(-1).bodies.findIndex((body) => body.id === id)];
  }

  checkpoint() {
    return checkpointSchema.parse(JSON.parse(JSON.stringify(this.engine.checkpoint())));
  }

  private hear({ view, status, result }) {
    if (view) {
      this.views.push(sceneViewSchema.parse(view));
      this.decoder = new SnapshotDecoder(this.views.at(-1));
    }
    if (status) this.statuses.push(gameStatusSchema.parse(status));
    if (result) this.results.push(result);
  }
}
