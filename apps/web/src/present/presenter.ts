import type { HostTree } from '@puckroom/net';
import { workerTicker } from '@/host/worker-ticker';
import { drawShot, encodedSize, type Shot } from '@/stage/shot';
import { CODEC, encodePicture, whyNoCodecs } from './picture';
import type { Source } from './sources';

const BITS_PER_SECOND = 1_200_000;
/** A key frame is many times a frame's size, so all who ask within this time share one. */
const MIN_KEY_GAP_MS = 400;

export function assertCanPresent(): void {
  if (typeof VideoEncoder !== 'function') throw new Error(`You cannot present: ${whyNoCodecs()}`);
}

/** Encodes a source once, whatever the size of the class, and sends the frames down the tree. */
export class Presenter {
  private readonly encoder: VideoEncoder;
  private readonly cleanUps: (() => void)[];
  /** Browsers hand frames to the encoder at the source's size, so they are scaled here. */
  private canvas: OffscreenCanvas | null = null;
  private number = 0;
  private keyWanted = true;
  private keySentAtMs = -Infinity;

  constructor(
    private readonly tree: HostTree,
    private readonly source: Source,
    /** Called once, with the error if it did not end on purpose. */
    private readonly onEnd: (error?: unknown) => void,
  ) {
    this.encoder = new VideoEncoder({
      output: (chunk) => this.send(chunk),
      error: (error) => this.stop(error),
    });
    this.cleanUps = [
      tree.on('key-frame-wanted', () => (this.keyWanted = true)),
      workerTicker(1000 / source.framesPerSecond, () => this.encodeNext()),
      () => source.close?.(),
      () => tree.setPresenting(false),
    ];
    source.ended?.addEventListener('abort', () => this.stop());
    tree.setPresenting(true);
  }

  stop(error?: unknown): void {
    if (this.cleanUps.length === 0) return;
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    if (this.encoder.state !== 'closed') this.encoder.close();
    this.onEnd(error);
  }

  private encodeNext(): void {
    // A slow machine sends fewer frames, and never older ones.
    const shot = this.encoder.encodeQueueSize < 2 ? this.source.shoot() : null;
    if (!shot) return;
    const canvas = this.canvasFor(shot);
    const context = canvas.getContext('2d', { alpha: false });
    if (context) drawShot(context, shot);

    const nowMs = performance.now();
    const keyFrame = this.keyWanted && nowMs - this.keySentAtMs >= MIN_KEY_GAP_MS;
    if (keyFrame) [this.keyWanted, this.keySentAtMs] = [false, nowMs];
    const frame = new VideoFrame(canvas, { timestamp: Math.round(nowMs * 1000), alpha: 'discard' });
    this.encoder.encode(frame, { keyFrame });
    frame.close();
  }

  private canvasFor(shot: Shot): OffscreenCanvas {
    const { width, height } = encodedSize(shot, this.source.maxSide);
    if (this.canvas?.width === width && this.canvas.height === height) return this.canvas;

    const framerate = this.source.framesPerSecond;
    this.encoder.configure({
      codec: CODEC,
      width,
      height,
      framerate,
      bitrate: BITS_PER_SECOND,
      latencyMode: 'realtime',
    });
    [this.keyWanted, this.keySentAtMs] = [true, -Infinity];
    return (this.canvas = new OffscreenCanvas(width, height));
  }

  private send(chunk: EncodedVideoChunk): void {
    const data = new Uint8Array(chunk.byteLength);
    chunk.copyTo(data);
    const picture = encodePicture({
      isKey: chunk.type === 'key',
      isStage: this.source.isStage,
      number: this.number++,
      data,
    });
    if (!this.tree.sendPicture(picture)) this.keyWanted = true;
  }
}
