import type { HostSession, Store } from '@puckroom/net';
import { createStore } from 'zustand/vanilla';
import { hostGameOf } from '@/games/host-game';
import { onceEach } from '@/games/once-each';
import { rememberCap } from './remember-cap';
import { captureStage } from './stage-capture';

/** What the host's video viewers get: the stage while anyone watches, and the microphone if on. */
class HostVideo {
  private readonly store = createStore<{ microphone?: MediaStreamTrack }>(() => ({}));
  private capture: ReturnType<typeof captureStage> | null = null;

  constructor(private readonly session: HostSession) {
    rememberCap(session.video);
    session.video.state.subscribe(() => this.update());
    session.room.subscribe(({ connection }) => {
      if (connection.phase === 'closed') this.muteMicrophone();
    });
  }

  get state(): Store<{ microphone?: MediaStreamTrack }> {
    return this.store;
  }

  async openMicrophone(): Promise<void> {
    if (!isSecureContext) {
      throw new Error('The microphone needs an https address. Ask IT to give Puckroom one.');
    }
    const stream = await navigator.mediaDevices.getUserMedia({ audio: true }).catch(() => {
      throw new Error('The microphone is missing or blocked. Check this site’s permissions.');
    });
    const [microphone] = stream.getAudioTracks();
    this.muteMicrophone();
    microphone?.addEventListener('ended', () => this.muteMicrophone());
    this.store.setState({ microphone });
    // The lesson may have ended while the browser was asking.
    if (this.session.room.getState().connection.phase === 'closed') this.muteMicrophone();
    else this.update();
  }

  muteMicrophone(): void {
    this.store.getState().microphone?.stop();
    this.store.setState({ microphone: undefined });
    this.update();
  }

  private update(): void {
    const { video, room } = this.session;
    const isOpen = room.getState().connection.phase !== 'closed';
    if (isOpen && video.state.getState().seatIds.length > 0) {
      this.capture ??= captureStage(hostGameOf(this.session).stage);
    } else {
      this.capture?.stop();
      this.capture = null;
    }
    video.setTracks({ video: this.capture?.track, audio: this.store.getState().microphone });
  }
}

/** It starts when first asked for, and ends with the session. */
export const hostVideoOf = onceEach((session: HostSession) => new HostVideo(session));
