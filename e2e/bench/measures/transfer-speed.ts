import type { Page } from '@playwright/test';
import { median, type Measure } from '../measure';
import { withTransferRig } from '../transfer-rig';

const MEGABYTES = 100;
const ROUNDS = 3;

export default {
  description: `a direct transfer of ${MEGABYTES} MB, from pressing Download until it is checked and on disk, beside the same bytes from memory through an open, bare data channel between the same two pages. Medians of ${ROUNDS}, in turns. 1.25 times as long is 0.8 of the throughput.`,

  run: () =>
    withTransferRig({}, async (rig) => {
      const [ours, bare]: [number[], number[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        bare.push(await timeBareChannel(rig.host, rig.student));
        ours.push(await (await rig.offer(MEGABYTES))());
      }
      return [
        { name: 'direct', value: median(ours), beside: median(bare), unit: 's', atMost: 1.25 },
      ];
    }),
} satisfies Measure;

function openEnd(page: Page) {
  return page.evaluateHandle(() => {
    const connection = new RTCPeerConnection();
    const channel = connection.createDataChannel('bare', { negotiated: true, id: 0 });
    channel.binaryType = 'arraybuffer';
    const opened = new Promise((resolve) => (channel.onopen = resolve));
    /** Takes the other end's description, if any, and gives this end's with its candidates. */
    async function describe(remote?: RTCSessionDescriptionInit) {
      if (remote) await connection.setRemoteDescription(remote);
      const gathered = new Promise((resolve) => {
        connection.onicecandidate = ({ candidate }) => candidate ?? resolve(null);
      });
      await connection.setLocalDescription();
      await gathered;
      return connection.localDescription?.toJSON() as RTCSessionDescriptionInit;
    }
    return { connection, channel, opened, describe };
  });
}

/** Messages of 16 KiB, as larger ones go no faster, with the channel kept full. */
async function timeBareChannel(from: Page, to: Page): Promise<number> {
  const [sender, receiver] = [await openEnd(from), await openEnd(to)];
  const offer = await sender.evaluate((end) => end.describe());
  const answer = await receiver.evaluate((end, remote) => end.describe(remote), offer);
  await sender.evaluate((end, remote) => end.connection.setRemoteDescription(remote), answer);

  const bytes = MEGABYTES * 2 ** 20;
  await receiver.evaluate(async ({ channel, opened }, left) => {
    channel.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      if ((left -= data.byteLength) === 0) channel.send('done');
    };
    await opened;
  }, bytes);
  const seconds = await sender.evaluate(async ({ channel, opened }, left) => {
    await opened;
    const chunk = crypto.getRandomValues(new Uint8Array(2 ** 14));
    const fill = () => {
      for (; left > 0 && channel.bufferedAmount < 2 ** 21; left -= chunk.length)
        channel.send(chunk);
    };
    channel.bufferedAmountLowThreshold = 2 ** 20;
    channel.onbufferedamountlow = fill;
    const startMs = performance.now();
    fill();
    await new Promise((resolve) => (channel.onmessage = resolve));
    return (performance.now() - startMs) / 1000;
  }, bytes);
  for (const end of [sender, receiver]) await end.evaluate(({ connection }) => connection.close());
  return seconds;
}
