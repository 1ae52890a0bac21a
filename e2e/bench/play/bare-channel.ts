import { once } from 'node:events';
import type { Page } from '@playwright/test';
import { NODE_WEBRTC } from '@puckroom/net/node-webrtc';

export interface BareChannel {
  roundTripMs(bytes: Uint8Array): Promise<number>;
  close(): void;
}

/** A data channel like a link's, from Node to a page that only sends each message back. */
export async function openBareChannel(page: Page): Promise<BareChannel> {
  const connection = new NODE_WEBRTC.implementation.RTCPeerConnection(NODE_WEBRTC.config);
  const channel = connection.createDataChannel('echo', { ordered: false, maxRetransmits: 0 });
  const opened = once(channel, 'open', { signal: AbortSignal.timeout(10_000) });
  const offer = await connection.createOffer();
  await connection.setLocalDescription(offer);
  const { answer, candidate } = await page.evaluate(answerAndEcho, offer);
  await connection.setRemoteDescription(answer);
  await connection.addIceCandidate(candidate);
  await opened;

  return {
    async roundTripMs(bytes) {
      const echoed = once(channel, 'message', { signal: AbortSignal.timeout(5_000) });
      const startMs = performance.now();
      channel.send(bytes);
      await echoed;
      return performance.now() - startMs;
    },
    close: () => connection.close(),
  };
}

async function answerAndEcho(offer: RTCSessionDescriptionInit) {
  const connection = new RTCPeerConnection({ iceServers: [] });
  // Or it might be collected while in use.
  Object.assign(window, { connection });
  connection.ondatachannel = ({ channel }) => {
    channel.onmessage = ({ data }) => channel.send(data);
  };
  const onLoopback = new Promise<RTCIceCandidateInit>((resolve) => {
    connection.onicecandidate = ({ candidate }) => {
      if (candidate?.address === '127.0.0.1' && candidate.protocol === 'udp') {
        resolve(candidate.toJSON());
      }
    };
  });
  await connection.setRemoteDescription(offer);
  const { type, sdp } = await connection.createAnswer();
  await connection.setLocalDescription({ type, sdp });
  return { answer: { type, sdp }, candidate: await onLoopback };
}
