import * as polyfill from 'node-datachannel/polyfill';

/**
 * The polyfill differs from a browser in two ways that simple-peer minds: its descriptions are
 * read-only, and it gives out candidates before the description that they belong to.
 */
class LoopbackPeerConnection extends polyfill.RTCPeerConnection {
  createOffer = async () => (await super.createOffer()).toJSON();
  createAnswer = async () => (await super.createAnswer()).toJSON();
  private heldCandidates = [];

  async setLocalDescription(description) {
    await super.setLocalDescription(description);
    setImmediate(() => {
      const held = this.heldCandidates ?? [];
      this.heldCandidates = undefined;
      for (const event of held) super.dispatchEvent(event);
    });
  }

  /**
   * libdatachannel fails a handshake that begins while it is still taking in the answer. So only the
   * offerer learns where the other end is, and only after the answer.
   */
  setRemoteDescription({ type, sdp }) {
    const bare = sdp.replace(/^a=(candidate:.*|end-of-candidates)\r\n/gm, '');
    return super.setRemoteDescription({ type, sdp: bare });
  }

  async addIceCandidate(candidate) {
    if (this.remoteDescription.type === 'answer') await super.addIceCandidate(candidate);
  }

  dispatchEvent(event) {
    if (event.type !== 'icecandidate' || !this.heldCandidates) return super.dispatchEvent(event);
    this.heldCandidates.push(event);
    return true;
  }
}

/** Real WebRTC under Node, on loopback alone: the `webrtc` option of a test's or a bot's session. */
export const NODE_WEBRTC = {
  implementation: { ...polyfill, RTCPeerConnection: LoopbackPeerConnection },
  config: { iceServers: [], bindAddress: '127.0.0.1' },
};
