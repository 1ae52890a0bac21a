import { Injectable } from '@nestjs/common';
import { PuckroomError } from '@puckroom/protocol';
import type { RequestHandler } from 'express';
import { Cluster } from '../cluster/cluster';
import { DatabaseWatch } from './database-watch';
import { Drain } from './drain';

const READING_METHODS = new Set(['GET', 'HEAD']);
/** These use no database and tell no other node, and are wanted most when something is down. */
const SELF_SUFFICIENT = new Set(['/health/live', '/check']);

/** Refuses at once the requests that could only hang, or be half done. */
@Injectable()
export class Availability {
  constructor(
    private readonly database: DatabaseWatch,
    private readonly cluster: Cluster,
    private readonly drain: Drain,
  ) {}

  /** Mount it on `/api`, once the body has been read: a client that stalls must not hold the drain. */
  readonly middleware: RequestHandler = (request, response, next) => {
    this.drain.track(response);
    // A student removed now would play on, on a node that never heard of it.
    const wouldGoUnheard = this.cluster.isCutOff && !READING_METHODS.has(request.method);
    const isRefused =
      (wouldGoUnheard || this.database.isSilent) && !SELF_SUFFICIENT.has(request.path);
    next(isRefused ? new PuckroomError('unavailable') : undefined);
  };

  assertReady(): void {
    if (this.drain.hasBegun) throw new PuckroomError('unavailable', 'This server is stopping.');
    if (this.cluster.isCutOff) throw new PuckroomError('unavailable', 'Redis cannot be reached.');
  }
}
