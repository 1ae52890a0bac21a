import type { BrowserContext } from '@playwright/test';

/** As a browser policy would. */
export async function removeWebRtc(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) {
      Reflect.deleteProperty(window, name);
    }
  });
}

/** As a proxy that passes only plain HTTP would. */
export async function blockWebSocket(context: BrowserContext): Promise<void> {
  await context.routeWebSocket(/./, (socket) => socket.close());
}

/**
 * Gives pages `silencePeers()`, after which the data channels that exist lose every message in both
 * directions and report nothing. Channels made later work.
 */
export async function allowSilencing(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    const channels: RTCDataChannel[] = [];
    const { createDataChannel } = RTCPeerConnection.prototype;
    RTCPeerConnection.prototype.createDataChannel = function (...args) {
      const channel = createDataChannel.apply(this, args);
      channels.push(channel);
      return channel;
    };
    window.silencePeers = () => {
      for (const channel of channels) Object.assign(channel, { send() {}, onmessage: null });
    };
  });
}

declare global {
  interface Window {
    silencePeers(): void;
  }
}
