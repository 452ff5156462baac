import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { request } from 'node:https';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkSafety } from '../../src/server/http/guards.ts';
import { bathtub, run } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { servers } from './engines.ts';

const folder = scratchFolder();
const serve = servers();
const bearer = (token) => ({ authorization: `Bearer ${token}` });

/** `fetch` would tidy the path and set Host itself. */
function statusOf(server, path, headers = {}) {
  const { hostname, port } = new URL(server.address);
  return new Promise((resolve, reject) =>
    get({ hostname, port, path, headers }, (response) => resolve(response.resume().statusCode)).on('error', reject),
  );
}

test('an address that others can reach needs a token', () => {
  expect(() => checkSafety({ host: '0.0.0.0', allowedHosts: [] })).toThrow('token-needed-to-listen');
  expect(() => checkSafety({ host: '127.0.0.1', allowedHosts: ['fleet.example'] })).toThrow('token-needed-to-listen');
  expect(() => checkSafety({ host: '127.0.0.1', allowedHosts: [], readToken: 'x' })).toThrow('read-token-alone');
});

test('an administrator is made at the command line and signs in over TLS, beside the shared tokens', async () => {
  const [db, cert, key] = ['tokens.db', 'cert.pem', 'key.pem'].map((name) => join(folder, name));
  const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  const making = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes ${subject}`.split(' ');
  expect((await run('openssl', [...making, '-keyout', key, '-out', cert])).status).toBe(0);
  const password = 'a long secret phrase';
  await bathtub(['account', 'add', 'chief', '--role', 'administrator', '--db', db], { input: `${password}\r\n` });
  const server = await serve(['--db', db, '--tls-cert', cert, '--tls-key', key, '--log', 'requests'], {
    BATHTUB_TOKEN: 'writer-secret',
    BATHTUB_READ_TOKEN: 'reader-secret',
  });
  const send = (method, path, headers, body = undefined) =>
    new Promise((resolve, reject) =>
      request(`${server.address}api/v1/${path}`, { method, headers, ca: readFileSync(cert) }, (response) =>
        resolve(response.resume()),
      )
        .on('error', reject)
        .end(JSON.stringify(body)),
    );
  const [cookie] = (await send('POST', 'session', {}, { name: 'chief', password })).headers['set-cookie'];
  expect(cookie).toContain('; HttpOnly; Secure; SameSite=Strict');
  const answers = [
    await send('GET', 'accounts', { cookie: cookie.split(';')[0] }),
    await send('POST', 'parts', bearer('writer-secret'), []),
    await send('POST', 'parts', bearer('reader-secret'), []),
    await send('GET', 'plan?token=reader-secret', {}),
  ];
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([200, 200, 403, 401]);
  await server.stop();
  const lines = server.log().match(/^{.*/gm);
  expect(lines.map((line) => JSON.parse(line).status)).toEqual([200, 200, 200, 403, 401]);
  expect(server.log()).not.toContain('secret');
});

test('a foreign page cannot reach a local server, and no request reads a file', async () => {
  const server = await serve();
  expect(await statusOf(server, '/')).toBe(200);
  expect(await statusOf(server, '/api/v1/health', { origin: server.address.slice(0, -1) })).toBe(200);
  for (const headers of [
    { host: 'other.example' },
    { origin: 'http://other.example' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { 'sec-fetch-site': 'cross-site' },
  ]) {
    expect(await statusOf(server, '/api/v1/health', headers)).toBe(403);
  }
  for (const path of ['/../cli.js', '/%2e%2e/cli.js', '/..%2fcli.js'])
    expect([400, 404]).toContain(await statusOf(server, path));

  const lives = join(folder, 'lives.csv');
  writeFileSync(lives, 'time\n10\n20\n35\n');
  const model = { name: 'model.json', text: JSON.stringify({ blocks: { a: { data: lives } }, system: 'a' }) };
  const refused = await server.request('POST', 'tasks/system', { files: [model] });
  expect(refused.body.error.problems[0]).toMatchObject({ code: 'file-unreadable', cause: 'not-supplied' });
  const files = [{ name: 'model.yaml', text: 'blocks: {a: {mtbf: 9, mttr: 1}}\nsystem: a' }];
  const long = await server.request('POST', 'tasks/system', { files, options: { simulate: true, time: 1e7 } });
  expect(long.body.error.problems[0]).toMatchObject({ code: 'simulation-too-long', limit: 50_000_000 });
  const fitted = await server.post('tasks/fit', {
    options: { dist: 'exponential' },
    files: [{ name: 'a', rows: [{ time: 10 }, { time: 30 }] }],
  });
  expect(fitted.groups[0].fits[0].mean.value).toBeCloseTo(20, 9);
  expect((await server.request('GET', 'events')).body.error.code).toBe('no-database');
  expect((await bathtub(['serve', '--port', new URL(server.address).port])).stderr).toContain('another program');
});

test('size, time and shape are limited, with clear answers', async () => {
  const server = await serve(['--db', join(folder, 'limits.db'), '--max-body', '0.01', '--task-time', '0.001']);
  const json = { 'content-type': 'application/json' };
  const answers = [
    await server.request('POST', 'events', 'x'.repeat(20_000)),
    await server.request('POST', 'events', '[{"machine":', json),
    await server.request('POST', 'events', [{ machine: { nested: 1 } }]),
    await server.request('GET', 'events?limit=-1'),
    await server.request('GET', 'analysis?form=2024-01-01'),
    await server.request('POST', 'tasks/test-size', { options: { cv: 1, error: 0.1 } }),
  ];
  expect(answers.map(({ status, body }) => [status, body.error.code])).toEqual([
    [413, 'body-too-large'],
    [400, 'body-malformed'],
    [400, 'body-malformed'],
    [400, 'out-of-range'],
    [400, 'option-unknown'],
    [422, 'task-too-long'],
  ]);
  expect((await server.request('GET', 'nothing?lang=ru')).body.error.message).toContain('Маршрута');
  expect(await server.stop()).toBe(0);
});
