import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { prometheusContentType } from 'prom-client';
import { explainListenError } from '../common/ports';
import { logFailure } from '../common/refusals';
import { hashToken } from '../common/tokens';
import { SETTINGS, type Settings } from '../settings/settings';
import { Metrics } from './metrics';

/** On a port of its own, to which no proxy leads, and behind a token in case that port is exposed. */
@Injectable()
export class MetricsServer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly server = createServer();

  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    private readonly metrics: Metrics,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    if (!this.settings.metrics) return;
    const { port, token } = this.settings.metrics;
    this.server.on('request', (request, response) => {
      this.answer(request, response, token).catch((error: unknown) => {
        logFailure(error);
        response.writeHead(500).end();
      });
    });
    try {
      await once(this.server.listen(port, this.settings.host), 'listening');
    } catch (error) {
      throw explainListenError(error, port, 'PUCKROOM_METRICS_PORT');
    }
  }

  onModuleDestroy(): void {
    this.server.close().closeAllConnections();
  }

  private async answer(request: IncomingMessage, response: ServerResponse, token: string) {
    const offered = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
    // The time that it takes to compare two hashes tells nothing about the token.
    if (hashToken(offered) !== hashToken(token)) {
      response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
    } else if (request.url?.split('?')[0] !== '/metrics') {
      response.writeHead(404).end();
    } else {
      const text = await this.metrics.scrape();
      response.writeHead(200, { 'Content-Type': prometheusContentType }).end(text);
    }
  }
}
