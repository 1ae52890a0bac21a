import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { RequestHandler } from 'express';
import { AppModule } from './app.module';
import { FirstAdminService } from './auth/first-admin.service';
import { Cluster } from './cluster/cluster';
import { explainListenError } from './common/ports';
import { Availability } from './health/availability';
import { Drain } from './health/drain';
import { trackConnections } from './health/open-connections';
import { apiMiddleware } from './http/api-middleware';
import { observeRequests } from './http/observe-requests';
import { Site } from './http/site';
import { log } from './logs/log';
import { nestLogger } from './logs/nest-logger';
import { Metrics } from './metrics/metrics';
import { ApiDescription } from './openapi/api-description';
import { devPages } from './pages/dev-pages';
import { exportedPages } from './pages/exported-pages';
import { securityHeaders } from './pages/security-headers';
import { SocketAdapter } from './realtime/socket-adapter';
import type { Settings } from './settings/settings';

interface RunningServer {
  app: INestApplication;
  port: number;
  studentUrl: string;
  teacherUrl: string;
  /** The link that creates the first administrator, while there is none. */
  setupUrl: string | undefined;
  close: () => Promise<void>;
}

/** Serves the API, the sockets and the pages on one port. */
export async function startServer(settings: Settings, databaseUrl: string): Promise<RunningServer> {
  log.level = settings.logLevel;
  const app = await NestFactory.create<NestExpressApplication>(
    AppModule.with(settings, databaseUrl),
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Nest declares these plain options as a class.
    { logger: nestLogger, bodyParser: false, abortOnError: false },
  );
  const site = app.get(Site);
  const httpServer = app.getHttpServer();
  const connections = trackConnections(httpServer);
  const pages = settings.devWebUrl
    ? devPages(settings.devWebUrl, httpServer)
    : exportedPages(settings.pagesDir);
  const outsideApi: RequestHandler = (request, response, next) =>
    /^\/api(\/|$)/.test(request.path) ? next() : pages(request, response, next);

  app.get(ApiDescription).describe(app);
  app.disable('etag');
  app.use(observeRequests(app.get(Metrics).recordRequest));
  app.use(securityHeaders(), outsideApi);
  app.use('/api', apiMiddleware(site), app.get(Availability).middleware);
  app.useWebSocketAdapter(new SocketAdapter(app, site, settings, app.get(Cluster)));
  // Longer than a proxy keeps an idle connection, so that it never reuses one as it closes.
  httpServer.keepAliveTimeout = 75_000;

  try {
    await app.init();
    const setupToken = await app.get(FirstAdminService).prepare();
    await new Promise<void>((resolve, reject) => {
      httpServer.once('error', reject).listen(settings.port, settings.host, resolve);
    });
    const { port } = httpServer.address() as AddressInfo;
    const teacherUrl = site.localOrigin(port);
    return {
      app,
      port,
      studentUrl: site.lanOrigin(port),
      teacherUrl,
      setupUrl: setupToken && `${teacherUrl}/setup/#${setupToken}`,
      async close() {
        await app.get(Drain).run(httpServer);
        // A client that stays silent is not waited for.
        const impatience = setInterval(() => {
          for (const connection of connections) connection.destroy();
        }, 1000);
        await app.close().finally(() => clearInterval(impatience));
      },
    };
  } catch (error) {
    await app.close();
    throw explainListenError(error, settings.port);
  }
}
