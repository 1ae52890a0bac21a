import type { Frame } from './paint/frame';

interface Size {
  width: number;
  height: number;
}

/** The part of an image that goes into a video, in the image's own pixels. */
export interface Shot extends Size {
  image: CanvasImageSource;
  left: number;
  top: number;
}

/**
 * The stage without the margins around it. The picture so has the scene's shape, and fits a
 * student's screen exactly as their own stage does.
 */
export function shootStage({ context: { canvas }, camera }: Frame): Shot {
  const ratio = canvas.width / camera.canvas.width;
  return {
    image: canvas,
    left: camera.left * ratio,
    top: camera.top * ratio,
    width: camera.width * ratio,
    height: camera.height * ratio,
  };
}

/** No larger than the shot, and with the even sides that encoders need. */
export function encodedSize({ width, height }: Shot, maxSide: number): Size {
  const scale = Math.min(1, maxSide / Math.max(width, height));
  const even = (side: number) => 2 * Math.max(1, Math.round((side * scale) / 2));
  return { width: even(width), height: even(height) };
}

/** Fills the context's canvas. */
export function drawShot(context: CanvasDrawImage & { canvas: Size }, shot: Shot): void {
  const { image, left, top, width, height } = shot;
  const { canvas } = context;
  context.drawImage(image, left, top, width, height, 0, 0, canvas.width, canvas.height);
}
