import { checkFileSize, orRefusal, previewTable, readTable } from '@puckroom/roster';
import type { ListRequest } from './read-list';

addEventListener('message', ({ data }: MessageEvent<ListRequest>) => {
  // A file that was moved or changed after it was chosen can no longer be read.
  read(data).then(
    (answer) => postMessage(answer),
    () => postMessage(null),
  );
});

async function read({ source, chosen }: ListRequest) {
  const tooLarge = source instanceof File && orRefusal(() => checkFileSize(source.size));
  if (tooLarge) return tooLarge;
  const input = source instanceof File ? new Uint8Array(await source.arrayBuffer()) : source;
  return orRefusal(() => previewTable(readTable(input, chosen), chosen));
}
