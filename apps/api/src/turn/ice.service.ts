import { randomBytes, randomInt } from 'node:crypto';
import { Inject, Injectable } from '@nestjs/common';
import type { IceConfig, SeatRole } from '@puckroom/protocol';
import { SETTINGS, type Settings } from '../settings/settings';
import { issueCredentials } from './credentials';

const SEAT_LIFETIME_S = 60 * 60;
const CHECK_LIFETIME_S = 60;
/** Anyone may run a check, so all checks share a few quotas and cannot crowd a lesson out. */
const CHECK_HOLDERS = 16;

/** The STUN and TURN servers for one new peer, with fresh credentials. */
@Injectable()
export class IceService {
  constructor(@Inject(SETTINGS) private readonly settings: Settings) {}

  /** A student's peers share one quota. A host has a peer for every student, so each gets its own. */
  forSeat({ seatId, role }: { seatId: string; role: SeatRole }): IceConfig {
    const holder = role === 'host' ? `${seatId}.${randomBytes(4).toString('hex')}` : seatId;
    return this.config(holder, SEAT_LIFETIME_S);
  }

  forCheck(): IceConfig {
    return this.config(`check-${randomInt(CHECK_HOLDERS)}`, CHECK_LIFETIME_S);
  }

  private config(holder: string, lifetimeS: number): IceConfig {
    const { turn, relayOnly } = this.settings;
    const iceTransportPolicy = relayOnly ? 'relay' : 'all';
    if (!turn) return { iceServers: [], iceTransportPolicy };

    const relay = {
      urls: turn.servers.map(({ url }) => url),
      ...issueCredentials(turn.secret, holder, lifetimeS),
    };
    // STUN tells a device its own address, which browsers otherwise hide behind an mDNS name.
    const urls = turn.servers
      .filter(({ transport }) => transport === 'udp' && !relayOnly)
      .map(({ host, port }) => `stun:${host}:${port}`);
    return { iceServers: urls.length > 0 ? [{ urls }, relay] : [relay], iceTransportPolicy };
  }
}
