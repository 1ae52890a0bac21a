import { Inject, Injectable } from '@nestjs/common';
import { PATHS } from '@puckroom/protocol';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { Cluster } from '../cluster/cluster';
import { SECOND_MS } from '../common/time';
import type { RequestKind } from '../http/observe-requests';
import { Audience } from '../realtime/audience';
import { SETTINGS, type Settings } from '../settings/settings';
import { RelayMonitor } from '../turn/relay-monitor';
import { Census, type StudentCount } from './census';
import { tally } from './tally';

/**
 * Every figure is this node's own share, so that a sum over nodes is the school's. Each label takes
 * its values from a fixed list, never from what a user sent.
 */
@Injectable()
export class Metrics {
  private readonly lasting = new Registry();
  private readonly requestSeconds = new Histogram({
    name: 'puckroom_http_request_duration_seconds',
    help: 'Time to answer an HTTP request.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.lasting],
  });

  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    private readonly audience: Audience,
    private readonly census: Census,
    private readonly cluster: Cluster,
    private readonly relay: RelayMonitor,
  ) {
    if (settings.metrics) collectDefaultMetrics({ register: this.lasting });
  }

  readonly recordRequest = (kind: RequestKind, durationMs: number): void => {
    if (this.settings.metrics) this.requestSeconds.observe({ ...kind }, durationMs / SECOND_MS);
  };

  /** Readings are made afresh, so that one which cannot be taken is absent rather than stale. */
  async scrape(): Promise<string> {
    const students = await this.census.take();
    const readings = new Registry();
    this.readLessons(readings, students);
    this.readHealth(readings, students);
    readTally(readings);
    return Registry.merge([this.lasting, readings]).metrics();
  }

  private readLessons(registry: Registry, students?: StudentCount): void {
    const sockets = [...this.audience.localSockets.values()];
    const hosted = sockets
      .filter(({ data }) => data.role === 'host')
      .map(({ data }) => data.roomId);
    gauge(registry, 'rooms', 'Rooms whose host is connected.').set(new Set(hosted).size);
    gauge(registry, 'seat_sockets', 'Sockets of hosts and students.').set(sockets.length);
    if (!students) return;

    const byPath = gauge(registry, 'students', 'Connected students, by path.', ['path']);
    for (const path of [...PATHS, null]) {
      byPath.set({ path: path ?? 'none' }, students.byPath.get(path) ?? 0);
    }
  }

  private readHealth(registry: Registry, students?: StudentCount): void {
    const set = (name: string, help: string, value: number | boolean) =>
      gauge(registry, name, help).set(Number(value));
    const { health } = this.relay;

    set('database_up', 'Whether the database answered this scrape.', students !== undefined);
    if (students) {
      const seconds = students.durationMs / SECOND_MS;
      set('database_query_seconds', 'How long that took, with the wait for the pool.', seconds);
    }
    if (this.cluster.redis) set('redis_up', 'Whether Redis answers.', !this.cluster.isCutOff);
    if (health.status !== 'off') {
      set('relay_up', 'Whether the last test of the TURN relay passed.', health.status === 'ok');
    }
    if (health.status === 'ok') {
      set('relay_round_trip_seconds', 'The round trip of that test.', health.rttMs / SECOND_MS);
    }
  }
}

function readTally(registry: Registry): void {
  const frames = new Counter({
    name: 'puckroom_relayed_frames_total',
    help: 'Frames taken in for relaying over the socket, however many students each went to.',
    labelNames: ['kind'],
    registers: [registry],
  });
  frames.inc({ kind: 'snapshot' }, tally.relayedFrames.snapshot);
  frames.inc({ kind: 'to-host' }, tally.relayedFrames.toHost);
  frames.inc({ kind: 'to-seat' }, tally.relayedFrames.toSeat);

  const refusals = new Counter({
    name: 'puckroom_refusals_total',
    help: 'Requests, handshakes and events that were refused.',
    labelNames: ['transport', 'code'],
    registers: [registry],
  });
  for (const [transport, counts] of Object.entries(tally.refusals)) {
    for (const [code, count] of Object.entries(counts)) refusals.inc({ transport, code }, count);
  }
}

function gauge(registry: Registry, name: string, help: string, labelNames: string[] = []): Gauge {
  return new Gauge({ name: `puckroom_${name}`, help, labelNames, registers: [registry] });
}
