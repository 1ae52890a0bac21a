import { isSocketPath, LIMITS } from '@puckroom/protocol';
import { createStore } from 'zustand/vanilla';
import type { HostLinks } from '../link/host-links';
import type { Tracks } from '../peer/outgoing-tracks';
import type { SeatSocket } from '../room/seat-socket';
import type { Store } from '../store';

export interface VideoViewersState {
  /** Each viewer costs the host an encoder. */
  cap: number;
  /** In the order that they were let in. */
  seatIds: readonly string[];
}

/**
 * Which students get the host's video. They ask in their link reports, so a place that comes free,
 * a new peer and a new host page are all dealt with by the next report.
 */
export class VideoViewers {
  private readonly store = createStore<VideoViewersState>(() => ({
    cap: LIMITS.defaultVideoViewers,
    seatIds: [],
  }));
  private tracks: Tracks = {};

  constructor(
    socket: SeatSocket,
    private readonly links: HostLinks,
  ) {
    links.reports.subscribe(() => this.review());
    socket.io.on('link:report', ({ seatId, wantsVideo }) => {
      const granted = this.store.getState().seatIds.includes(seatId);
      if (wantsVideo) socket.send('video:answer', { seatId, granted });
    });
  }

  get state(): Store<VideoViewersState> {
    return this.store;
  }

  setCap(cap: number): void {
    this.store.setState({ cap });
    this.review();
  }

  /** What every viewer gets. */
  setTracks(tracks: Tracks): void {
    this.tracks = tracks;
    this.review();
  }

  private review(): void {
    const { cap, seatIds: before } = this.store.getState();
    const asking = [...this.links.reports.getState()]
      .filter(([, { wantsVideo, path }]) => wantsVideo && !isSocketPath(path))
      .map(([seatId]) => seatId);
    const queue = new Set([...before.filter((seatId) => asking.includes(seatId)), ...asking]);
    const seatIds = [...queue].slice(0, cap);

    for (const seatId of new Set([...before, ...seatIds])) {
      this.links.sendTracks(seatId, seatIds.includes(seatId) ? this.tracks : {});
    }
    if (seatIds.join() !== before.join()) this.store.setState({ seatIds });
  }
}
