import { expect, test } from 'vitest';
import { pathOf } from './path';

const pair = { id: 'pair', type: 'candidate-pair', localCandidateId: 'l', remoteCandidateId: 'r' };
const transport = { id: 't', type: 'transport', selectedCandidatePairId: 'pair' };
const ends = (local, remote) => [
  { id: 'l', type: 'local-candidate', ...local },
  { id: 'r', type: 'remote-candidate', candidateType: remote },
];

test.each([
  ['direct', { candidateType: 'host' }, 'prflx'],
  ['direct', { candidateType: 'srflx' }, 'srflx'],
  ['turn-udp', { candidateType: 'host' }, 'relay'],
  ['turn-udp', { candidateType: 'relay', relayProtocol: 'udp' }, 'relay'],
  ['turn-tcp', { candidateType: 'prflx', relayProtocol: 'tcp' }, 'relay'],
  ['turn-tls', { candidateType: 'relay', relayProtocol: 'tls' }, 'relay'],
])('%s is %o to %s', (path, local, remote) => {
  expect(pathOf([transport, pair, ...ends(local, remote)])).toBe(path);
  expect(pathOf([{ ...pair, selected: true }, ...ends(local, remote)])).toBe(path);
});

test('there is no path before a pair is selected', () => {
  expect(pathOf([pair, ...ends({ candidateType: 'host' }, 'host')])).toBeNull();
});
