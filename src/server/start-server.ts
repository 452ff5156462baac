import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '../base/input-error.ts';
import { openDatabase } from './database/open-database.ts';
import { type AppSettings, createApp } from './http/app.ts';
import { checkSafety } from './http/guards.ts';
import { createService } from './service.ts';

export interface ServerSettings extends AppSettings {
  readonly port: number;
  readonly database?: string;
  readonly taskSeconds: number;
}

export interface RunningServer {
  readonly address: string;
  /** The database's name without secrets, if a fleet is kept. */
  readonly database: string | undefined;
  /** Takes no new requests, lets those under way finish, and closes the database. */
  close(): Promise<void>;
}

const GRACE_MILLISECONDS = 10_000;
const KEEP_ALIVE_MILLISECONDS = 75_000;
const SWEEP_MILLISECONDS = 50;

export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  checkSafety(settings);
  const database = settings.database === undefined ? null : await openDatabase(settings.database);
  const service = createService(database, settings.taskSeconds);
  const server = createServer(getRequestListener((await createApp(service, settings)).fetch));
  // Longer than proxies and clients keep an idle connection, so that none sends into one that is being closed.
  server.keepAliveTimeout = KEEP_ALIVE_MILLISECONDS;
  const host = settings.host.includes(':') ? `[${settings.host}]` : settings.host;
  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    await service.close();
    throw new InputError({
      code: 'cannot-listen',
      address: `${host}:${settings.port}`,
      taken: (error as NodeJS.ErrnoException).code === 'EADDRINUSE',
    });
  }
  // Whatever stops it now will stop the first request too, and be told there.
  service.fleet?.live.load().catch(() => undefined);
  return {
    address: `http://${host}:${(server.address() as AddressInfo).port}/`,
    database: database?.name,
    async close() {
      const closed = once(server.close(), 'close');
      service.fleet?.feed.close();
      // A kept-alive connection whose request ends after `close` would otherwise stay open.
      const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MILLISECONDS);
      const cut = setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS);
      await closed;
      clearInterval(sweep);
      clearTimeout(cut);
      await service.close();
    },
  };
}
