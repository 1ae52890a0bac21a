import type { PeerPath } from '@puckroom/protocol';

/** The fields that we read from the entries of `RTCPeerConnection.getStats()`. */
export interface StatsEntry {
  id: string;
  type: string;
  selectedCandidatePairId?: string;
  /** Firefox marks the pair itself. */
  selected?: boolean;
  localCandidateId?: string;
  remoteCandidateId?: string;
  candidateType?: string;
  relayProtocol?: string;
}

/** The path of the candidate pair in use, or null while none is selected. */
export function pathOf(stats: readonly StatsEntry[]): PeerPath | null {
  const entry = (id?: string) => stats.find((candidate) => candidate.id === id);
  const transport = stats.find(({ selectedCandidatePairId }) => selectedCandidatePairId);
  const pair = entry(transport?.selectedCandidatePairId) ?? stats.find(({ selected }) => selected);
  if (!pair) return null;

  // The protocol comes first: Chromium calls some relayed candidates peer-reflexive.
  const local = entry(pair.localCandidateId);
  if (local?.relayProtocol === 'tls') return 'turn-tls';
  if (local?.relayProtocol === 'tcp') return 'turn-tcp';

  const relayed =
    local?.relayProtocol === 'udp' ||
    local?.candidateType === 'relay' ||
    entry(pair.remoteCandidateId)?.candidateType === 'relay';
  return relayed ? 'turn-udp' : 'direct';
}
