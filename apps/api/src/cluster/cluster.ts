import { Inject, Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { Namespace, Server } from 'socket.io';
import type { Transaction } from '../database/database';
import type { Room } from '../generated/prisma/client';
import { ThisNode } from '../presence/this-node';
import { channels, roomOfChannel } from '../realtime/channels';
import { SETTINGS, type Settings } from '../settings/settings';
import { LocalFirstAdapter } from './local-first-adapter';
import { RedisLink } from './redis-link';

/** What nodes tell each other. Nodes of two releases run side by side during an upgrade. */
const ARRIVAL_EVENT = 'room:arrival';
const BACK_EVENT = 'node:back';

/** This node's dealings with the others. Without `REDIS_URL` there are none, and it does nothing. */
@Injectable()
export class Cluster implements OnModuleInit, OnApplicationShutdown {
  readonly redis?: RedisLink;
  /** Rooms with sockets here and nowhere else, whose traffic need not pass through Redis. */
  private readonly allHere = new Set<string>();
  private readonly gapListeners: (() => void)[] = [];
  private server?: Server;

  constructor(
    @Inject(SETTINGS) { redisUrl }: Settings,
    private readonly node: ThisNode,
  ) {
    if (redisUrl) this.redis = new RedisLink(redisUrl);
  }

  /** Whether what this node announces would miss the sockets of the others. */
  get isCutOff(): boolean {
    return this.redis?.isUp === false;
  }

  async onModuleInit(): Promise<void> {
    await this.redis?.open();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.redis?.close();
  }

  attach(server: Server): void {
    const { redis, allHere } = this;
    if (!redis) return;
    this.server = server;
    const isAllHere = (channel: string) => allHere.has(roomOfChannel(channel));
    // socket.io calls this with `new`, which an arrow function does not allow.
    server.adapter(function (namespace: Namespace) {
      return new LocalFirstAdapter(namespace, redis, isAllHere);
    });

    server.sockets.adapter.on('delete-room', (channel: string) => {
      const roomId = roomOfChannel(channel);
      if (channel === channels.everyone(roomId)) allHere.delete(roomId);
    });
    server.sockets.on(ARRIVAL_EVENT, (roomId: string) => allHere.delete(roomId));
    server.sockets.on(BACK_EVENT, () => this.noteGap());
    redis.on('back', () => {
      server.serverSideEmit(BACK_EVENT);
      this.noteGap();
    });
  }

  /** Called when any node has been cut off and is back: sockets here may have missed events. */
  onGap(listener: () => void): void {
    this.gapListeners.push(listener);
  }

  /** Call it first in each turn. No seat can arrive meanwhile, so the answer holds for the turn. */
  async locate(db: Transaction, { id, lessonId }: Room): Promise<void> {
    const hasSocketsHere = () => this.server?.sockets.adapter.rooms.has(channels.everyone(id));
    if (!lessonId || !hasSocketsHere()) return;
    const elsewhere = await db.seat.findFirst({
      where: { lessonId, nodeId: { not: this.node.id } },
      select: { id: true },
    });
    if (!elsewhere && hasSocketsHere()) this.allHere.add(id);
    else this.allHere.delete(id);
  }

  /** Call it in the turn that seats a socket. A node that had the room to itself starts to publish. */
  announceArrival(roomId: string): void {
    if (!this.allHere.has(roomId)) this.server?.serverSideEmit(ARRIVAL_EVENT, roomId);
  }

  private noteGap(): void {
    this.allHere.clear();
    for (const listener of this.gapListeners) listener();
  }
}
