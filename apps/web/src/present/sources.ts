import { shootStage, type Shot } from '@/stage/shot';
import type { Stage } from '@/stage/stage';

/** Something to present. */
export interface Source {
  isStage: boolean;
  framesPerSecond: number;
  /** The longer side of what is encoded, in pixels. */
  maxSide: number;
  /** What it shows now, or null while it shows nothing new. */
  shoot(): Shot | null;
  /** Aborts when the source ends by itself. */
  ended?: AbortSignal;
  close?(): void;
}

/** Few frames and many pixels, because it is mostly text. Null if the teacher cancels. */
export async function screenSource(): Promise<Source | null> {
  if (!('getDisplayMedia' in navigator.mediaDevices)) {
    throw new Error('This device cannot share its screen. You can present the stage.');
  }
  const framesPerSecond = 10;
  const stream = await navigator.mediaDevices
    .getDisplayMedia({ video: { frameRate: framesPerSecond }, audio: false })
    .catch((error: unknown) => {
      if (error instanceof DOMException && error.name === 'NotAllowedError') return null;
      throw error;
    });
  if (!stream) return null;

  const video = Object.assign(document.createElement('video'), { muted: true, srcObject: stream });
  const ending = new AbortController();
  for (const track of stream.getTracks()) track.addEventListener('ended', () => ending.abort());
  video.play().catch(() => ending.abort());

  return {
    isStage: false,
    framesPerSecond,
    maxSide: 1600,
    shoot: () =>
      video.videoWidth
        ? { image: video, left: 0, top: 0, width: video.videoWidth, height: video.videoHeight }
        : null,
    ended: ending.signal,
    close: () => stream.getTracks().forEach((track) => track.stop()),
  };
}

/** A hidden tab draws no stage. Students then see their own again, until it is back. */
export function stageSource(stage: Stage): Source {
  let last: Stage['drawn'] = null;
  return {
    isStage: true,
    framesPerSecond: 20,
    maxSide: 1280,
    shoot() {
      if (stage.drawn === last) return null;
      last = stage.drawn;
      return last && shootStage(last);
    },
    close: stage.keepWhole(),
  };
}
