import type SimplePeer from 'simple-peer';

const TRACK_KINDS = ['video', 'audio'] as const;
export type TrackKind = (typeof TRACK_KINDS)[number];
export type Tracks = Partial<Record<TrackKind, MediaStreamTrack>>;

/**
 * The media that a peer sends. Each kind is negotiated once and then only switched, because a
 * session description grows with every track that is ever added to it.
 */
export class OutgoingTracks {
  private stream: MediaStream | undefined;
  /** simple-peer knows a sender by the first track that it had. */
  private readonly first: Tracks = {};
  private current: Tracks = {};

  constructor(private readonly connection: SimplePeer.Instance) {}

  set(tracks: Tracks): void {
    for (const kind of TRACK_KINDS) {
      const [track, first] = [tracks[kind], this.first[kind]];
      if (track === this.current[kind]) continue;
      this.stream ??= new MediaStream();
      // Its types leave out that null stops the sender.
      if (first) this.connection.replaceTrack(first, (track ?? null) as never, this.stream);
      else if (track) this.connection.addTrack((this.first[kind] = track), this.stream);
    }
    this.current = tracks;
  }
}
