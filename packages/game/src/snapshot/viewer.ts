import type { SceneView } from '@puckroom/protocol';
import { SnapshotDecoder } from './decoder';
import type { Picture, TimedPicture } from './picture';
import { Playback } from './playback';

/** A view and the picture of it to draw now. */
export interface Sight {
  view: SceneView;
  picture: Picture;
}

/** The receiving end of an engine: views and snapshots in, something to draw out. */
export class Viewer {
  /** How many snapshots were fresh and belonged to the view. */
  snapshotCount = 0;
  private current: { view: SceneView; decoder: SnapshotDecoder; playback: Playback } | null = null;

  /** The same view again, as after a reconnect, keeps what is known of it. */
  show(view: SceneView): void {
    if (view.key === this.current?.view.key) return;
    this.current = { view, decoder: new SnapshotDecoder(view), playback: new Playback() };
  }

  receive(snapshot: Uint8Array, nowMs: number): TimedPicture | null {
    const picture = this.current?.decoder.decode(snapshot);
    if (!picture) return null;
    this.snapshotCount++;
    this.current?.playback.add(picture, nowMs);
    return picture;
  }

  sightAt(nowMs: number): Sight | null {
    if (!this.current) return null;
    const { view, playback } = this.current;
    const picture = playback.pictureAt(nowMs) ?? {
      bodies: view.bodies.map(({ pose }) => pose),
      sprites: [],
      cursors: [],
    };
    return { view, picture };
  }
}
