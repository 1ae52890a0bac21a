import { drawShot, encodedSize, shootStage } from '@/stage/shot';
import type { Stage } from '@/stage/stage';

const FRAMES_PER_SECOND = 25;
/** Every viewer has an encoder of their own on the host, and its cost grows with the pixels. */
const MAX_SIDE = 960;

/** The stage as a video track. It stalls while this tab is hidden. */
export function captureStage(stage: Stage): { track?: MediaStreamTrack; stop: () => void } {
  const copy = document.createElement('canvas');
  const context = copy.getContext('2d', { alpha: false });
  const [track] = copy.captureStream(FRAMES_PER_SECOND).getVideoTracks();
  // Springs and names are thin lines: on a slow link, fewer frames do less harm than a blur.
  if (track) track.contentHint = 'detail';
  const release = stage.keepWhole();
  let copied = stage.drawn;

  const timer = setInterval(() => {
    const { drawn } = stage;
    if (!drawn || drawn === copied) return;
    copied = drawn;
    const shot = shootStage(drawn);
    const size = encodedSize(shot, MAX_SIDE);
    if (copy.width !== size.width || copy.height !== size.height) Object.assign(copy, size);
    if (context) drawShot(context, shot);
  }, 1000 / FRAMES_PER_SECOND);

  return {
    track,
    stop() {
      clearInterval(timer);
      release();
      track?.stop();
    },
  };
}
