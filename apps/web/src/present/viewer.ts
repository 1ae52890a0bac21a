import type { StudentTree } from '@puckroom/net';
import { CODEC, decodePicture, type Picture } from './picture';

/** Just inside the rate of `tree:key-frame`. */
const ASK_GAP_MS = 520;
/** A device this far behind skips to the next key frame. */
const MAX_UNDECODED = 20;

/** Decodes a presentation. After any gap it waits for a key frame, and asks for one. */
export class Viewer {
  private decoder: VideoDecoder | null = null;
  private expected: number | null = null;
  private isStage = false;
  private askedAtMs = -Infinity;
  private readonly stopListening: () => void;

  /** `show` must not keep the frame, which is closed when it returns. */
  constructor(
    private readonly tree: StudentTree,
    private readonly show: (frame: VideoFrame, isStage: boolean) => void,
  ) {
    this.stopListening = tree.on('picture', (bytes) => {
      const picture = decodePicture(bytes);
      if (picture) this.receive(picture);
    });
  }

  close(): void {
    this.stopListening();
    if (this.decoder?.state === 'configured') this.decoder.close();
  }

  private receive({ isKey, isStage, number, data }: Picture): void {
    this.isStage = isStage;
    const decoder = this.decoder?.state === 'configured' ? this.decoder : this.newDecoder();
    const follows = isKey || number === this.expected;
    if (follows && decoder.decodeQueueSize < MAX_UNDECODED) {
      this.expected = number + 1;
      decoder.decode(
        new EncodedVideoChunk({ type: isKey ? 'key' : 'delta', timestamp: number, data }),
      );
      return;
    }
    this.expected = null;
    if (performance.now() - this.askedAtMs < ASK_GAP_MS) return;
    this.askedAtMs = performance.now();
    this.tree.askForKeyFrame();
  }

  /** A decoder closes itself on an error, and when the browser reclaims an idle one. */
  private newDecoder(): VideoDecoder {
    this.expected = null;
    this.decoder = new VideoDecoder({
      output: (frame) => {
        this.show(frame, this.isStage);
        frame.close();
      },
      error: () => (this.expected = null),
    });
    this.decoder.configure({ codec: CODEC, optimizeForLatency: true });
    return this.decoder;
  }
}
