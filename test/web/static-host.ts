import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const APP = new URL('../../dist/web/', import.meta.url);
const FOLDER = '/tools/bathtub/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Serves the built workbench as any static host might: from a subfolder, and with no policy of its own. */
export async function staticHost(): Promise<{ address: string; close(): void }> {
  const server = createServer(async ({ url = '' }, response) => {
    const name = url.startsWith(FOLDER) ? url.slice(FOLDER.length) || 'index.html' : '';
    const content = /^(assets\/)?[\w.-]+$/.test(name) && (await readFile(new URL(name, APP)).catch(() => null));
    if (content)
      response.writeHead(200, { 'Content-Type': TYPES[extname(name)], 'Cache-Control': 'max-age=600' }).end(content);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  return { address: `http://127.0.0.1:${port}${FOLDER}`, close: () => server.close().closeAllConnections() };
}
