import type { Choice, Encoding, Preview, Refusal } from '@puckroom/roster';

/** What the teacher has chosen. The rest is proposed. */
export interface Chosen extends Partial<Choice> {
  encoding?: Encoding;
}

export interface ListRequest {
  source: File | string;
  chosen: Chosen;
}

/** Reads a list in a worker of its own, which takes the file's other cells with it when it ends. */
export function readList(request: ListRequest, signal: AbortSignal): Promise<Preview | Refusal> {
  const worker = new Worker(new URL('./list.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Preview | Refusal>((resolve, reject) => {
    const fail = () => reject(new Error('This list could not be read. Choose it again.'));
    signal.addEventListener('abort', fail);
    worker.onerror = fail;
    worker.onmessage = ({ data }: MessageEvent<Preview | Refusal | null>) =>
      data ? resolve(data) : fail();
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
