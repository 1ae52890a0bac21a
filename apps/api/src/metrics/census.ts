import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { logFailure } from '../common/refusals';
import { SECOND_MS } from '../common/time';
import { Database } from '../database/database';
import { ThisNode } from '../presence/this-node';

/** Well inside the ten seconds that Prometheus waits. */
const PATIENCE_MS = 4 * SECOND_MS;

export interface StudentCount {
  byPath: Map<string | null, number>;
  durationMs: number;
}

/** Asks the database about this node's students, which also shows how well it answers. */
@Injectable()
export class Census {
  private asking?: Promise<StudentCount | undefined>;

  constructor(
    private readonly db: Database,
    private readonly node: ThisNode,
  ) {}

  /** Nothing if the database fails or hangs. Scrapes share a query, so they cannot fill the pool. */
  async take(): Promise<StudentCount | undefined> {
    this.asking ??= this.ask()
      .catch((error: unknown) => {
        logFailure(error);
        return undefined;
      })
      .finally(() => (this.asking = undefined));
    return Promise.race([this.asking, sleep(PATIENCE_MS, undefined, { ref: false })]);
  }

  private async ask(): Promise<StudentCount> {
    const startMs = performance.now();
    const groups = await this.db.seat.groupBy({
      by: ['path'],
      where: { nodeId: this.node.id, role: 'student' },
      _count: true,
    });
    return {
      byPath: new Map(groups.map(({ path, _count }) => [path, _count])),
      durationMs: performance.now() - startMs,
    };
  }
}
