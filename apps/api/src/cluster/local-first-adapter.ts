import { RedisAdapter } from '@socket.io/redis-adapter';
import type { Namespace } from 'socket.io';
import type { RedisLink } from './redis-link';

type Target = Parameters<RedisAdapter['broadcast']>[1];

type Change =
  { kind: 'join' | 'leave'; channels: string[] } | { kind: 'disconnect'; closesTransport: boolean };

const CHANGE_EVENT = 'sockets:change';

/**
 * socket.io's Redis adapter, with two differences. What concerns this node alone is not published.
 * And this node's sockets are changed at once: the stock adapter reaches them by way of Redis, out
 * of order with the events around the change, and not at all while Redis is away.
 */
export class LocalFirstAdapter extends RedisAdapter {
  constructor(
    namespace: Namespace,
    private readonly redis: RedisLink,
    private readonly isAllHere: (channel: string) => boolean,
  ) {
    super(namespace, redis, redis, { key: redis.channelPrefix });
    namespace.on(CHANGE_EVENT, (change: Change, rooms: string[], except: string[]) =>
      this.changeHere(change, { rooms: new Set(rooms), except: new Set(except) }),
    );
  }

  override broadcast(packet: unknown, target: Target): void {
    super.broadcast(packet, this.concernsOthers(target) ? target : here(target));
  }

  override addSockets(target: Target, channels: string[]): void {
    this.change({ kind: 'join', channels }, target);
  }

  override delSockets(target: Target, channels: string[]): void {
    this.change({ kind: 'leave', channels }, target);
  }

  override disconnectSockets(target: Target, closesTransport: boolean): void {
    this.change({ kind: 'disconnect', closesTransport }, target);
  }

  /** The subscriptions end with the link. */
  override close(): void {
    return;
  }

  private concernsOthers({ rooms, flags }: Target): boolean {
    if (flags?.local || !this.redis.isUp) return false;
    for (const channel of rooms) if (!this.isAllHere(channel)) return true;
    return rooms.size === 0;
  }

  /** Sent as a server-side event, which, unlike the stock request, its own sender ignores. */
  private change(change: Change, target: Target): void {
    if (this.concernsOthers(target)) {
      this.serverSideEmit([CHANGE_EVENT, change, [...target.rooms], [...(target.except ?? [])]]);
    }
    this.changeHere(change, target);
  }

  private changeHere(change: Change, target: Target): void {
    if (change.kind === 'disconnect') super.disconnectSockets(here(target), change.closesTransport);
    else if (change.kind === 'join') super.addSockets(here(target), change.channels);
    else super.delSockets(here(target), change.channels);
  }
}

function here({ rooms, except, flags }: Target): Target {
  return { rooms, except, flags: { ...flags, local: true } };
}
