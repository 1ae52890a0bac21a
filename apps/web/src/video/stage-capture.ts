import type { Stage } from '@/stage/stage';

const FRAMES_PER_SECOND = 25;
/** Every viewer has an encoder of their own on the host, and its cost grows with the pixels. */
const MAX_SIDE = 960;

/**
 * The stage as a video track, without the margins around it. The picture so has the scene's shape,
 * and fits a student's screen exactly as their own stage does. It stalls while this tab is hidden.
 */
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
    const { canvas } = drawn.context;
    const { left, top, width, height } = drawn.camera;
    const ratio = canvas.width / canvas.clientWidth;
    const scale = Math.min(ratio, MAX_SIDE / Math.max(width, height));
    const even = (side: number) => 2 * Math.max(1, Math.round((side * scale) / 2));
    if (copy.width !== even(width) || copy.height !== even(height)) {
      Object.assign(copy, { width: even(width), height: even(height) });
    }
    context?.drawImage(
      canvas,
      left * ratio,
      top * ratio,
      width * ratio,
      height * ratio,
      0,
      0,
      copy.width,
      copy.height,
    );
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
