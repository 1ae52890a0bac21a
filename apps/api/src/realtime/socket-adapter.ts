import type { INestApplication } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { KIB } from '@puckroom/protocol';
import type { Server, ServerOptions } from 'socket.io';
import type { Cluster } from '../cluster/cluster';
import { SECOND_MS } from '../common/time';
import type { Site } from '../http/site';
import type { Settings } from '../settings/settings';
import { limitConnection } from './connection-limits';
import { gatherWrites } from './gather-writes';
import { limitStrangers } from './strangers';

/** Configures the one socket.io server that all gateways share. */
export class SocketAdapter extends IoAdapter {
  constructor(
    app: INestApplication,
    private readonly site: Site,
    private readonly settings: Settings,
    private readonly cluster: Cluster,
  ) {
    super(app);
  }

  override createIOServer(port: number): Server {
    const options: Partial<ServerOptions> = {
      serveClient: false,
      // Together, how long a dead device can look connected.
      pingInterval: 8 * SECOND_MS,
      pingTimeout: 12 * SECOND_MS,
      connectTimeout: 30 * SECOND_MS,
      maxHttpBufferSize: 1024 * KIB,
      // `next dev` has a socket of its own on this port.
      destroyUpgrade: !this.settings.devWebUrl,
      allowRequest: (request, answer) => answer(null, this.site.acceptsOrigin(request)),
    };
    const server = super.createIOServer(port, options as ServerOptions);
    server.engine.on('connection', limitConnection);
    limitStrangers(server, this.site);
    server.engine.on('connection', gatherWrites);
    this.cluster.attach(server);
    return server;
  }
}
