import type { StageSize, Vector } from '@puckroom/protocol';

/** Fits a stage, y up in metres, into the middle of a canvas, y down in CSS pixels. */
export class Camera {
  readonly pixelsPerMetre: number;
  /** The stage on the canvas. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;

  constructor(stage: StageSize, canvas: { width: number; height: number }) {
    this.pixelsPerMetre = Math.min(canvas.width / stage.width, canvas.height / stage.height);
    this.width = stage.width * this.pixelsPerMetre;
    this.height = stage.height * this.pixelsPerMetre;
    this.left = (canvas.width - this.width) / 2;
    this.top = (canvas.height - this.height) / 2;
  }

  /** A size for what is not to scale, such as names: 1 on a laptop, more on a projector. */
  get emphasis(): number {
    return Math.max(0.72, Math.max(this.width, this.height) / 1150);
  }

  /** On a phone, other players must give way to the scene. */
  get isCramped(): boolean {
    return Math.max(this.width, this.height) < 600;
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
