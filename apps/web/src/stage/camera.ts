import { clamp } from '@puckroom/game/view';
import type { StageSize, Vector } from '@puckroom/protocol';

export interface CanvasSize {
  width: number;
  height: number;
}

/** A point to keep in the middle, and the least scale at which to show it. */
export interface Focus extends Vector {
  pixelsPerMetre: number;
}

/** Fits a stage, y up in metres, into the middle of a canvas, y down in CSS pixels. */
export class Camera {
  readonly pixelsPerMetre: number;
  /** Whether a focus has left part of the stage off the canvas. */
  readonly isCloseUp: boolean;
  /** The stage on the canvas. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;

  constructor(
    stage: StageSize,
    readonly canvas: CanvasSize,
    focus?: Focus | null,
  ) {
    const fitted = Math.min(canvas.width / stage.width, canvas.height / stage.height);
    this.pixelsPerMetre = Math.max(fitted, focus?.pixelsPerMetre ?? 0);
    this.isCloseUp = this.pixelsPerMetre > fitted;
    this.width = stage.width * this.pixelsPerMetre;
    this.height = stage.height * this.pixelsPerMetre;
    this.left = place(canvas.width, this.width, (focus?.x ?? 0) / stage.width);
    this.top = place(canvas.height, this.height, 1 - (focus?.y ?? 0) / stage.height);
  }

  /** A size for what is not to scale, such as names: 1 on a laptop, more on a projector. */
  get emphasis(): number {
    return Math.max(0.72, this.shownPx / 1150);
  }

  /** On a phone, other players must give way to the scene. */
  get isCramped(): boolean {
    return this.shownPx < 600;
  }

  private get shownPx(): number {
    const { width, height } = this.canvas;
    return Math.max(Math.min(this.width, width), Math.min(this.height, height));
  }

  toCanvas({ x, y }: Vector): Vector {
    const scale = this.pixelsPerMetre;
    return { x: this.left + x * scale, y: this.top + this.height - y * scale };
  }

  toStage({ x, y }: Vector): Vector {
    const scale = this.pixelsPerMetre;
    return { x: (x - this.left) / scale, y: (this.top + this.height - y) / scale };
  }
}

/** Where a stage begins along one axis. One too long to fit shows the point at `share` of it. */
function place(canvasPx: number, stagePx: number, share: number): number {
  const spare = canvasPx - stagePx;
  return spare >= 0 ? spare / 2 : clamp(canvasPx / 2 - share * stagePx, spare, 0);
}
