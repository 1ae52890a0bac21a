import { expect, type BrowserContext, type Page } from '@playwright/test';

declare global {
  interface Window {
    /** A checksum of each frame that this page encoded or decoded, with the time. */
    codedFrames: { checksum: number; atMs: number }[];
    /** What this student does to all that they forward. */
    meddling?: 'alter' | 'withhold';
    forwardedChunks: number;
  }
}

/** Records what passes through WebCodecs. */
export async function recordFrames(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    if (!isSecureContext) return;
    window.codedFrames = [];
    const record = (chunk: EncodedVideoChunk) => {
      const bytes = new Uint8Array(chunk.byteLength);
      chunk.copyTo(bytes);
      const checksum = bytes.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0);
      window.codedFrames.push({ checksum, atMs: performance.now() });
      return chunk;
    };
    const { decode } = VideoDecoder.prototype;
    VideoDecoder.prototype.decode = function (chunk) {
      decode.call(this, record(chunk));
    };
    window.VideoEncoder = class extends VideoEncoder {
      constructor({ output, error }: VideoEncoderInit) {
        super({ error, output: (chunk) => output(record(chunk)) });
      }
    };
  });
}

/** Lets a test set `window.meddling`, which acts on the channels that children opened. */
export async function allowMeddling(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    window.forwardedChunks = 0;
    window.RTCPeerConnection = class extends RTCPeerConnection {
      constructor(config?: RTCConfiguration) {
        super(config);
        this.addEventListener('datachannel', ({ channel }) => {
          const send = channel.send.bind(channel);
          channel.send = (data) => {
            window.forwardedChunks += 1;
            const bytes = Uint8Array.from(data as Uint8Array);
            if (window.meddling === 'alter') bytes[bytes.length - 1] ^= 1;
            if (window.meddling !== 'withhold') send(bytes);
          };
        });
      }
    };
  });
}

/** Waits until the presentation is in view and its pixels change. */
export async function expectPresentation(page: Page): Promise<void> {
  const canvas = page.getByTestId('presentation');
  await expect(canvas).toBeVisible();
  const pixels = () =>
    canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL('image/jpeg', 0.2));
  const before = await pixels();
  await expect.poll(async () => (await pixels()) === before).toBe(false);
}
