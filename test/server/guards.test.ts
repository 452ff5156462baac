import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkSafety } from '../../src/server/http/guards.ts';
import { bathtub } from '../support/command.ts';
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

test('every route but health needs a token, and the read-only one changes nothing', async () => {
  const server = await serve(['--db', join(folder, 'tokens.db')], {
    BATHTUB_TOKEN: 'writer-secret',
    BATHTUB_READ_TOKEN: 'reader-secret',
  });
  const { paths } = await server.ok('GET', 'openapi.json', undefined, bearer('reader-secret'));
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path.replace('/api/v1/', '').replace('{rowId}', '1')]),
  );
  expect(operations.length).toBeGreaterThan(60);
  for (const [method, path] of operations) {
    expect([path, (await server.request(method, path, undefined, bearer('wrong'))).status]).toEqual([
      path,
      path === 'health' ? 200 : 401,
    ]);
    if (method === 'GET' || path.startsWith('tasks/')) continue;
    expect([path, (await server.request(method, path, undefined, bearer('reader-secret'))).status]).toEqual([
      path,
      403,
    ]);
  }
  await server.post('parts', [{ part: 'seal' }], bearer('writer-secret'));
  expect((await server.request('GET', 'plan.ics?token=reader-secret')).status).not.toBe(401);
  expect((await server.request('GET', 'plan.ics?token=writer-secret')).status).toBe(401);
  expect((await server.request('GET', 'plan?token=reader-secret')).status).toBe(401);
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
