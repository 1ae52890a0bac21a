import { PATHS } from '@puckroom/protocol';
import { expect, it } from 'vitest';
import { diagnose } from './diagnosis';
import { failed } from './outcome';

const urls = ['turn:relay.test:3479', 'turn:relay.test?transport=tcp', 'turns:relay.test:443'];
const allRelays = (outcome) => ({ 'turn-udp': outcome, 'turn-tcp': outcome, 'turn-tls': outcome });

function diagnosisOf(outcomes, setup = {}) {
  const working = Object.fromEntries(PATHS.map((path) => [path, { status: 'works', rttMs: 5 }]));
  return diagnose({
    url: 'https://rooms.test',
    outcomes: { ...working, ...outcomes },
    setup: { ice: { iceServers: [{ urls }] }, relay: { status: 'ok' }, ...setup },
  });
}

const ids = ({ findings }) => findings.map(({ id }) => id);

it('says nothing until every path has settled', () => {
  expect(diagnosisOf({ 'turn-tls': { status: 'testing' } })).toBeNull();
});

it('names the protocol, port and host to allow', () => {
  const { findings } = diagnosisOf({ 'turn-udp': failed('blocked') });
  expect(findings).toHaveLength(1);
  expect(findings[0].advice).toMatch(/UDP .* port 3479 of relay\.test/);
});

it('does not take a direct path that was never tried for a fault', () => {
  expect(diagnosisOf({ direct: { status: 'needs-partner' } })).toEqual({
    bestPath: 'turn-udp',
    findings: [],
  });
});

it('blames the server, and no firewall, when its own relay test fails', () => {
  const relay = { status: 'failing', problem: 'Set allowed-peer-ip.' };
  const { findings } = diagnosisOf(allRelays(failed('blocked')), { relay });
  expect(findings).toMatchObject([{ id: 'relay-failing', advice: relay.problem }]);
});

it('says once that WebRTC is turned off', () => {
  const diagnosis = diagnosisOf({ direct: failed('no-webrtc'), ...allRelays(failed('no-webrtc')) });
  expect(ids(diagnosis)).toEqual(['no-webrtc']);
  expect(diagnosis.bestPath).toBe('websocket');
});

it('finds no way in where the socket that starts a lesson is blocked', () => {
  const diagnosis = diagnosisOf({ polling: failed('blocked') });
  expect(diagnosis.bestPath).toBeNull();
  expect(ids(diagnosis)).toEqual(['polling-blocked']);
});
