import type { Path } from '@puckroom/protocol';
import { FIREWALLS } from './firewall';
import type { ProxyKind } from './proxy';

export interface Profile {
  name: string;
  student: string[];
  /** Open, if not given. */
  teacher?: string[];
  proxy?: ProxyKind;
  /** The path that the student's link must take. */
  path: Path;
  /** What `/check/` must tell IT, no more and no less. */
  findings: string[];
}

const ONLY_443 = ['devices-apart', 'udp-blocked', 'tcp-blocked'];

export const PROFILES: Profile[] = [
  { name: 'open network', student: FIREWALLS.open, path: 'direct', findings: [] },
  {
    name: 'client isolation',
    student: FIREWALLS.clientIsolation,
    path: 'turn-udp',
    findings: ['devices-apart'],
  },
  {
    name: 'UDP blocked',
    student: FIREWALLS.noUdp,
    path: 'turn-tcp',
    findings: ['devices-apart', 'udp-blocked'],
  },
  { name: 'only TCP 443', student: FIREWALLS.only443, path: 'turn-tls', findings: ONLY_443 },
  {
    name: 'only a CONNECT proxy',
    student: FIREWALLS.onlyProxy,
    proxy: 'tunnel',
    path: 'turn-tls',
    findings: ONLY_443,
  },
  {
    name: 'a proxy that inspects TLS',
    student: FIREWALLS.onlyProxy,
    proxy: 'inspecting',
    path: 'websocket',
    findings: [...ONLY_443, 'tls-blocked'],
  },
  {
    name: 'a proxy that inspects TLS and refuses WebSocket',
    student: FIREWALLS.onlyProxy,
    proxy: 'httpOnly',
    path: 'polling',
    findings: ['websocket-blocked', ...ONLY_443, 'tls-blocked'],
  },
  {
    name: 'teacher and student both limited to TCP 443',
    student: FIREWALLS.only443,
    teacher: FIREWALLS.only443,
    path: 'turn-tls',
    findings: ONLY_443,
  },
];
