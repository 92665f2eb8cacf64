import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { Registry } from 'prom-client';
import type { HttpRoutes } from '../adapters/platform.js';
import { Failure, MISUSED } from './failure.js';
import type { Reporter } from './reporter.js';

/**
 * A load balancer that reuses a connection as this end closes it answers 502, so it must be the one to close.
 * Common ones keep an idle connection for 60 to 600 seconds.
 */
const KEEP_ALIVE_MS = 620_000;
const TIMEOUTS = { requestTimeout: 15_000, headersTimeout: 10_000, keepAliveTimeout: KEEP_ALIVE_MS };

export interface Routes {
  reporter: Reporter;
  registry: Registry;
  isStopping(): boolean;
  ofPlatforms: HttpRoutes;
}

function sendHealth(
  response: ServerResponse,
  { reporter, isStopping }: Routes,
  isReadiness: boolean,
  only: string | null,
): void {
  const statuses = [...reporter.statuses].filter(([platform]) => only === null || platform === only);
  const isReady = statuses.length > 0 && statuses.every(([, { state }]) => state === 'ready') && !isStopping();
  const isAlive = statuses.some(([, { state }]) => state !== 'failed');
  const status = isStopping() ? 'stopping' : isReady && !reporter.redisProblem ? 'ok' : 'degraded';
  response.writeHead((isReadiness ? isReady : isAlive) ? 200 : 503, { 'content-type': 'application/json' });
  response.end(
    `${JSON.stringify({ status, platforms: Object.fromEntries(statuses), redis: reporter.redisProblem })}\n`,
  );
}

export async function listen(port: number, routes: Routes): Promise<Server> {
  const server = createServer(TIMEOUTS, (request, response) => {
    const [path, query] = (request.url ?? '').split('?');
    const platformRoute = routes.ofPlatforms[`${request.method} ${path}`];
    if (platformRoute) platformRoute(request, response);
    else if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(404).end();
    else if (path === '/healthz' || path === '/readyz')
      sendHealth(response, routes, path === '/readyz', new URLSearchParams(query).get('platform'));
    else if (path === '/metrics') {
      routes.registry.metrics().then(
        (text) => response.writeHead(200, { 'content-type': routes.registry.contentType }).end(text),
        () => response.writeHead(500).end(),
      );
    } else response.writeHead(404).end();
  });
  try {
    await once(server.listen(port), 'listening');
  } catch (error) {
    throw new Failure(
      `PORT ${port} cannot be used (${(error as NodeJS.ErrnoException).code}). Stop what is using it, or choose another.`,
      MISUSED,
    );
  }
  return server;
}
