import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { addAccount, changeAccount } from '../../src/server/access/accounts.ts';
import * as passwords from '../../src/server/access/passwords.ts';
import { addToken, revokeToken } from '../../src/server/access/tokens.ts';
import { openDatabase } from '../../src/server/database/open-database.ts';
import { TASK_NAMES } from '../../src/tasks/run-task.ts';
import { scratchFolder } from '../support/scratch.ts';
import { onBothEngines } from './engines.ts';
import { command, inProcess } from './in-process.ts';

// Who may call what. It is written out by hand, and takes nothing from the roles that the routes declare.
const ADMINISTRATORS = ['administrator', 'administrator token'];
const PLANNERS = [...ADMINISTRATORS, 'planner', 'planner token', 'BATHTUB_TOKEN', 'open service'];
const MECHANICS = [...PLANNERS, 'mechanic', 'mechanic token'];
const FEEDS = [...MECHANICS, 'readings token'];
const VIEWERS = [...MECHANICS, 'viewer', 'viewer token', 'BATHTUB_READ_TOKEN'];
const CALENDARS = [...VIEWERS, 'viewer token in the address', 'BATHTUB_READ_TOKEN in the address'];
const STRANGERS = [
  ...['nobody', 'wrong token', 'revoked token', 'wrong cookie', 'ended session', 'session as a token'],
  ...['planner token in the address', 'BATHTUB_TOKEN in the address'],
];
const EVERYONE = [...new Set([...FEEDS, ...CALENDARS, ...STRANGERS])];

const LOGS = ['events', 'readings'];
const REGISTERS = ['machines', 'components', 'fmeca', 'calendar', 'parts', 'usage', 'backlog', 'windows'];
const forEach = (names, routesOf) => Object.assign({}, ...names.map(routesOf));

const ALLOWED = {
  'GET /health': EVERYONE,
  'GET /openapi.json': VIEWERS,
  'GET /metrics': VIEWERS,
  'GET /fleet': VIEWERS,
  'GET /analysis': VIEWERS,
  'GET /plan': VIEWERS,
  'GET /plan.ics': CALENDARS,
  'GET /alerts': VIEWERS,
  'GET /alerts/deliveries': ADMINISTRATORS,
  'POST /alerts/test': ADMINISTRATORS,
  'GET /stream': VIEWERS,
  'GET /settings': VIEWERS,
  'PUT /settings': PLANNERS,
  'POST /jobs/done': MECHANICS,
  'POST /jobs/pin': PLANNERS,
  'GET /issued-plan': VIEWERS,
  'POST /issued-plan': PLANNERS,
  'DELETE /issued-plan': PLANNERS,
  'GET /parts/:rowId/movements': VIEWERS,
  'POST /parts/:rowId/movements': MECHANICS,
  'GET /changes': VIEWERS,
  'GET /changes/:revision': VIEWERS,
  'POST /changes/:revision/undo': PLANNERS,
  'GET /zone': VIEWERS,
  'PUT /zone': PLANNERS,
  'GET /today': VIEWERS,
  'GET /failures': VIEWERS,
  'PATCH /failures/:rowId': MECHANICS,
  'GET /readings/held': VIEWERS,
  'POST /readings/:rowId/confirm': PLANNERS,
  ...forEach(TASK_NAMES, (name) => ({ [`POST /tasks/${name.replace(' ', '-')}`]: VIEWERS })),
  ...forEach([...LOGS, ...REGISTERS], (table) => ({
    [`GET /${table}`]: VIEWERS,
    [`GET /${table}/:rowId`]: VIEWERS,
    [`GET /${table}/:rowId/history`]: VIEWERS,
    [`POST /${table}`]: table === 'readings' ? FEEDS : table === 'events' ? MECHANICS : PLANNERS,
    [`POST /${table}?replace`]: PLANNERS,
    [`POST /${table}?sync`]: PLANNERS,
    [`PATCH /${table}/:rowId`]: LOGS.includes(table) ? MECHANICS : PLANNERS,
    [`DELETE /${table}/:rowId`]: PLANNERS,
    [`POST /${table}/:rowId/restore`]: PLANNERS,
  })),
  'GET /session': EVERYONE,
  'POST /session': EVERYONE,
  'PUT /session/password': VIEWERS,
  'GET /accounts': ADMINISTRATORS,
  'POST /accounts': ADMINISTRATORS,
  'PATCH /accounts/:name': ADMINISTRATORS,
  'DELETE /accounts/:name': ADMINISTRATORS,
  'GET /tokens': ADMINISTRATORS,
  'POST /tokens': ADMINISTRATORS,
  'DELETE /tokens/:name': ADMINISTRATORS,
  'GET /access-changes': ADMINISTRATORS,
  // Last, since it signs everyone out.
  'DELETE /session': EVERYONE,
};

// The real cost takes a quarter of a second for each password. One test below, and the test of the command, pay it.
// A mock of the module would not do: another file in this worker may have loaded it already.
const { hashPassword, isPassword } = passwords;
beforeEach(async () => {
  const none = await hashPassword(crypto.randomUUID(), [16, 1, 1]);
  vi.spyOn(passwords, 'hashPassword').mockImplementation((password) => hashPassword(password, [16, 1, 1]));
  vi.spyOn(passwords, 'isPassword').mockImplementation((password, hash) => isPassword(password, hash ?? none));
});

const PASSWORD = 'seven green excavators';
const SHARED = { token: 'writer-secret', readToken: 'reader-secret' };
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const cookieOf = ({ headers }) => ({ cookie: headers.get('set-cookie').split(';')[0] });
const signIn = (server, name, password = PASSWORD, address = undefined) =>
  server.request('POST', 'session', { name, password }, {}, address);

const folder = scratchFolder();
const opened = [];
afterEach(async () => {
  vi.useRealTimers();
  await Promise.all(opened.splice(0).map((database) => database.close()));
});

async function open(location = join(folder, `${crypto.randomUUID()}.db`)) {
  opened.push(await openDatabase(location));
  return opened.at(-1);
}

async function signedIn(server, name, role) {
  await addAccount(server.service.fleet.database, name, role, PASSWORD, 'test');
  return cookieOf(await signIn(server, name));
}

function wait(minutes) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });
}

test('every route, against every role and kind of token', async () => {
  const database = await open();
  const server = await inProcess(database, SHARED);
  const routes = server.app.routes
    .filter(({ path }) => path !== '/*')
    .map(({ method, path }) => `${method} ${path.replace('/api/v1', '').replaceAll('{\\d+}', '')}`);
  expect([...new Set(routes)].sort(), 'A new route needs its line in ALLOWED').toEqual(
    Object.keys(ALLOWED)
      .filter((route) => !route.includes('?'))
      .sort(),
  );

  const callers = {
    nobody: {},
    'open service': { at: await inProcess(await open()) },
    'wrong token': { headers: bearer('bathtub_wrong') },
    'wrong cookie': { headers: { cookie: 'bathtub-session=wrong' } },
    'ended session': { headers: await signedIn(server, 'left', 'administrator') },
  };
  await server.ok('DELETE', 'session', undefined, callers['ended session'].headers);
  const secrets = { BATHTUB_TOKEN: SHARED.token, BATHTUB_READ_TOKEN: SHARED.readToken };
  for (const role of ['readings', 'viewer', 'mechanic', 'planner', 'administrator']) {
    secrets[`${role} token`] = (await addToken(database, role, role, 'test')).secret;
    if (role !== 'readings') callers[role] = { headers: await signedIn(server, role, role) };
  }
  secrets['revoked token'] = (await addToken(database, 'old', 'administrator', 'test')).secret;
  secrets['session as a token'] = callers.administrator.headers.cookie.split('=')[1];
  await revokeToken(database, 'old', 'test');
  for (const [name, secret] of Object.entries(secrets)) {
    callers[name] = { headers: bearer(secret) };
    callers[`${name} in the address`] = { query: `token=${secret}` };
  }

  const found = {};
  for (const route of Object.keys(ALLOWED)) {
    const [method, path] = route.replace(':name', 'none').replace(/:\w+/g, '1').split(' /');
    found[route] = [];
    for (const name of EVERYONE) {
      const { at = server, headers, query } = callers[name];
      // A body that no route takes: a caller who is let in is told so, and nothing is changed or calculated.
      const body = method === 'GET' ? undefined : [[]];
      const answer = await at.send(
        method,
        query ? path + (path.includes('?') ? '&' : '?') + query : path,
        body,
        headers,
      );
      await answer.body.cancel();
      expect(answer.status, `${route} as ${name}`).toBeLessThan(500);
      if (![401, 403].includes(answer.status)) found[route].push(name);
      else
        expect(answer.status, `${route} as ${name}`).toBe(VIEWERS.includes(name) || FEEDS.includes(name) ? 403 : 401);
    }
  }
  const sorted = (table) => Object.entries(table).map(([route, names]) => [route, names.toSorted()]);
  expect(sorted(found)).toEqual(sorted(ALLOWED));
  const log = JSON.stringify(server.logged);
  for (const secret of [...Object.values(secrets), PASSWORD]) expect(log).not.toContain(secret);
});

test('a password is hashed with salted scrypt, as Python hashes it', async () => {
  // hashlib.scrypt('пароль-йй-2026'.encode(), salt=b'0123456789abcdef', n=1024, r=8, p=3, dklen=32)
  const hash = 'scrypt$1024$8$3$MDEyMzQ1Njc4OWFiY2RlZg==$y4XsvNu3U1Ag8rddh9Gv56oxf/R2zkp50ItuBoD7V7U=';
  expect(await isPassword('пароль-йй-2026'.normalize('NFD'), hash)).toBe(true);
  expect(await isPassword('пароль-ии-2026', hash)).toBe(false);
  expect(await isPassword('пароль-йй-2026', hash.replace(/[^$]+$/, ''))).toBe(false);
  expect(await hashPassword(PASSWORD)).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(await hashPassword(PASSWORD, [16, 1, 1])).not.toBe(await hashPassword(PASSWORD, [16, 1, 1]));
  await expect(hashPassword('eleven char')).rejects.toThrow('password-length');
});

test('the history names the account or token, whatever the caller claims', async () => {
  const database = await open();
  const server = await inProcess(database, SHARED);
  const authorOf = async (headers) => {
    const claim = { ...headers, 'x-bathtub-user': 'anna' };
    const { revision } = await server.ok('POST', 'parts', [{ part: crypto.randomUUID() }], claim);
    const changes = database.queries.selectFrom('bathtub_changes').select('author');
    return (await changes.where('revision', '=', revision).executeTakeFirst()).author;
  };
  expect(await authorOf(bearer(SHARED.token))).toBe('anna');
  expect(await authorOf(await signedIn(server, 'Борис', 'planner'))).toBe('борис');
  expect(await authorOf(bearer((await addToken(database, 'erp', 'planner', 'test')).secret))).toBe('erp (token)');
  expect(await authorOf(bearer(SHARED.token))).toBe('anna (unverified)');
  await expect(addAccount(database, 'erp (token)', 'planner', PASSWORD, 'test')).rejects.toThrow('name-malformed');
});

test('the first account or token closes an open service, and lets it listen for others', async () => {
  const database = await open();
  const server = await inProcess(database);
  await expect(inProcess(database, { host: '0.0.0.0' })).rejects.toThrow('token-needed-to-listen');
  await server.ok('GET', 'fleet');
  await addToken(database, 'only', 'viewer', 'test');
  await revokeToken(database, 'only', 'test');
  expect((await server.request('GET', 'fleet')).status).toBe(401);
  expect((await (await inProcess(database, { host: '0.0.0.0' })).request('GET', 'fleet')).status).toBe(401);
});

test('the cookie is closed to scripts and other pages, and ends', async () => {
  const server = await inProcess(await open(), { ...SHARED, allowedHosts: ['fleet.example'] });
  const anna = await signedIn(server, 'anna', 'planner');
  const typed = { name: ' Anna', password: PASSWORD };
  const proxied = { host: 'fleet.example', origin: 'https://fleet.example' };
  const kept = await server.request('POST', 'session', { ...typed, keep: true }, proxied);
  expect(kept.body).toEqual({ name: 'anna', role: 'planner' });
  expect(kept.headers.getSetCookie()[0]).toMatch(
    /^bathtub-session=[\w-]{43}; Max-Age=2592000; Path=\/; HttpOnly; Secure; SameSite=Strict$/,
  );
  expect((await signIn(server, 'anna')).headers.getSetCookie()[0]).not.toMatch(/Secure|Max-Age/);
  const statusOf = async (headers) => (await server.request('POST', 'parts', [], headers)).status;
  expect(await statusOf({ ...anna, ...proxied })).toBe(200);
  expect(await statusOf({ ...anna, ...proxied, origin: 'https://fleet.example:8443' })).toBe(403);
  expect((await server.request('POST', 'session', { name: 'a'.repeat(20_000), password: 'b' })).status).toBe(413);
  wait(12 * 60 + 1);
  expect([await statusOf(anna), await statusOf(cookieOf(kept))]).toEqual([401, 200]);
  wait(30 * 24 * 60);
  expect(await statusOf(cookieOf(kept))).toBe(401);
});

test('a mechanic removes no order, however it is asked', async () => {
  const server = await inProcess(await open(), SHARED);
  const [mechanic, planner] = [await signedIn(server, 'max', 'mechanic'), bearer(SHARED.token)];
  const [head, first, second] = [
    'id,machine,start,component,status',
    '71,A,2024-03-01,pump,Open',
    '71,A,2024-03-01,hose,Open',
  ];
  await server.ok('POST', 'events', [head, first, second].join('\n'), mechanic);
  const { rows } = await server.ok('GET', 'events', undefined, mechanic);
  const cancelled = { id: '71', machine: 'A', start: '2024-03-01', status: 'Cancelled' };
  for (const way of [
    ['POST', 'events', [cancelled]],
    ['POST', 'events', [head, first].join('\n')],
    ['PATCH', `events/${rows[0].rowId}`, { status: 'Cancelled' }],
    ['PATCH', `failures/${rows[0].rowId}`, { status: 'Cancelled' }],
  ]) {
    const { status, body } = await server.request(...way, mechanic);
    expect([status, body.error?.code], way[1]).toEqual([403, 'removal-needs-planner']);
  }
  expect((await server.ok('GET', 'events', undefined, mechanic)).rows).toEqual(rows);
  expect((await server.ok('POST', 'events', [cancelled], planner)).removed).toBe(2);
  expect((await server.ok('POST', 'events', [cancelled], mechanic)).removed).toBe(0);
});

test('only a trusted proxy says where a request came from', async () => {
  const database = await open();
  const [direct, proxied] = [
    await inProcess(database),
    await inProcess(database, { proxies: ['127.0.0.1', '10.0.0.0/24'] }),
  ];
  const addressAt = async (server, forwarded, peer = '::ffff:127.0.0.1') => {
    await server.request('GET', 'session', undefined, { 'x-forwarded-for': forwarded }, peer);
    return server.logged.at(-1).address;
  };
  expect(await addressAt(direct, '192.0.2.1', '127.0.0.1')).toBe('127.0.0.1');
  expect(await addressAt(proxied, '192.0.2.1', '10.0.1.5')).toBe('10.0.1.5');
  expect(await addressAt(proxied, '192.0.2.9, 192.0.2.1:50000, 10.0.0.7')).toBe('192.0.2.1');
  expect(await addressAt(proxied, '[2001:db8::1]:443')).toBe('2001:db8::1');
  expect(await addressAt(proxied, '192.0.2.1, unknown', '127.0.0.1')).toBe('127.0.0.1');
  for (const proxy of ['proxy.example', '10.0.0.0/33'])
    await expect(inProcess(database, { proxies: [proxy] })).rejects.toThrow('proxy-malformed');

  await addAccount(database, 'anna', 'viewer', PASSWORD, 'test');
  const from = async (address, password) =>
    (await proxied.request('POST', 'session', { name: 'anna', password }, { 'x-forwarded-for': address })).status;
  for (const _ of [1, 2, 3, 4, 5]) await from('192.0.2.1', 'wrong');
  expect([await from('192.0.2.1', PASSWORD), await from('192.0.2.2', PASSWORD)]).toEqual([429, 200]);
});

test('the wrong passwords of others do not lock a browser in which the account has signed in', async () => {
  const database = await open();
  const server = await inProcess(database);
  await addAccount(database, 'anna', 'viewer', PASSWORD, 'test');
  const { headers } = await signIn(server, 'Anna');
  const [session, device] = headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  const statusWith = async (cookie, password = PASSWORD) =>
    (await server.request('POST', 'session', { name: 'anna', password }, { cookie })).status;
  // The right password with a new one that is too short is no wrong password.
  for (const _ of [1, 2, 3, 4, 5, 6]) {
    const change = { password: PASSWORD, newPassword: 'short' };
    expect((await server.request('PUT', 'session/password', change, { cookie: session })).status).toBe(400);
  }
  for (let turn = 0; turn < 25; turn++) await signIn(server, 'anna', 'wrong', `127.0.0.${1 + (turn % 5)}`);
  expect([await statusWith(device), await statusWith(''), await statusWith(`${device}x`)]).toEqual([200, 429, 429]);
  expect((await server.request('GET', 'fleet', undefined, { cookie: device })).status).toBe(401);
  for (const _ of [1, 2, 3, 4, 5]) expect(await statusWith(device, 'wrong')).toBe(401);
  expect(await statusWith(device)).toBe(429);
  await changeAccount(database, 'anna', { password: PASSWORD }, 'test');
  for (const _ of [1, 2, 3, 4, 5]) await statusWith('', 'wrong');
  expect(await statusWith(device)).toBe(429);
});

test('requests are logged and counted, without what their caller typed', async () => {
  const server = await inProcess(await open(), { ...SHARED, logRequests: false });
  const chief = await signedIn(server, 'chief', 'administrator');
  await signIn(server, 'typed-by-mistake', 'a wrong password');
  const { secret } = await server.ok('POST', 'tokens', { name: 'feed', role: 'readings' }, chief);
  await server.ok('POST', 'parts', [{ part: 'seal' }, { part: 'hose' }], chief);
  await server.request('GET', `plan.ics&token=${secret}`);
  server.service.intake.turn = () => Promise.reject(new TypeError('a fault of ours'));
  const fault = await server.request('POST', 'parts', [{ part: 'pin' }], chief);
  expect(JSON.stringify(fault.body)).not.toContain('ours');
  expect(server.logged).toMatchObject([
    { level: 'info', route: '/api/v1/session', status: 200, name: 'chief', address: '127.0.0.1' },
    { level: 'warn', status: 401, code: 'password-wrong' },
    { method: 'POST', name: 'chief', role: 'administrator', created: { name: 'feed', role: 'readings' } },
    { level: 'error', status: 500, error: expect.stringContaining('a fault of ours') },
  ]);
  const metrics = await server.ok('GET', 'metrics', undefined, chief);
  expect(metrics.split('\n')).toEqual(
    expect.arrayContaining([
      'bathtub_http_requests_total{method="POST",route="/api/v1/session",status="401"} 1',
      'bathtub_http_requests_total{method="other",route="unknown",status="404"} 1',
      'bathtub_http_request_duration_seconds_count{method="POST",route="/api/v1/parts"} 2',
      'bathtub_rows{table="parts"} 2',
      'bathtub_database_up 1',
    ]),
  );
  expect(JSON.stringify(server.logged) + metrics).not.toMatch(new RegExp(`${secret}|mistake|a wrong|excavators`));
});

describe('accounts and tokens', () =>
  onBothEngines(({ newDatabase }) => {
    test('are managed by an administrator, hold at once, and are stored only as hashes', async () => {
      const db = await newDatabase();
      const database = await open(db);
      const server = await inProcess(database);
      const chief = await signedIn(server, 'chief', 'administrator');
      const asChief = async (method, path, body) => (await server.request(method, path, body, chief)).body;
      const roleOf = async (headers) => (await server.ok('GET', 'session', undefined, headers)).role;

      await asChief('POST', 'accounts', { name: 'Анна', role: 'viewer', password: PASSWORD });
      let anna = cookieOf(await signIn(server, 'АННА'));
      await asChief('PATCH', 'accounts/анна', { role: 'mechanic' });
      expect(await roleOf(anna)).toBe('mechanic');
      const change = (password) =>
        server.request('PUT', 'session/password', { password, newPassword: 'eight red loaders' }, anna);
      expect([(await change('not the old one')).status, (await change(PASSWORD)).status]).toEqual([401, 200]);
      expect([await roleOf(anna), (await signIn(server, 'анна')).status]).toEqual([null, 401]);
      anna = cookieOf(await signIn(server, 'анна', 'eight red loaders'));
      await asChief('DELETE', 'accounts/анна');
      await asChief('POST', 'accounts', { name: 'анна', role: 'planner', password: PASSWORD });
      expect(await roleOf(anna)).toBe(null);

      const first = await asChief('POST', 'tokens', { name: 'feed', role: 'readings' });
      expect(await roleOf(bearer(first.secret))).toBe('readings');
      await expect.poll(async () => (await asChief('GET', 'tokens')).tokens[0].used).toMatch(/Z$/);
      const refusals = [
        await asChief('POST', 'tokens', { name: 'Feed', role: 'viewer' }),
        await asChief('POST', 'accounts', { name: 'chief', role: 'viewer', password: PASSWORD }),
        await asChief('PATCH', 'accounts/chief', { role: 'planner' }),
        await asChief('DELETE', 'accounts/chief'),
        await asChief('DELETE', 'accounts/a%00b'),
      ];
      expect(refusals.map(({ error }) => error.code).join(' ')).toBe(
        'name-taken name-taken administrator-last administrator-last name-malformed',
      );
      await asChief('DELETE', 'tokens/feed');
      const second = await asChief('POST', 'tokens', { name: 'feed', role: 'viewer' });
      expect([await roleOf(bearer(first.secret)), await roleOf(bearer(second.secret))]).toEqual([null, 'viewer']);

      await command('account', 'role', 'анна', '--role', 'viewer', '--db', db);
      const { changes } = await asChief('GET', 'access-changes');
      expect(await command('account', 'history', '--db', db)).toEqual({ changes });
      expect(changes.map(({ author, action, name, role }) => `${author}: ${action} ${name} ${role}`).reverse()).toEqual(
        [
          'test: account-add chief administrator',
          'chief: account-add анна viewer',
          'chief: account-role анна mechanic',
          'анна: account-password анна mechanic',
          'chief: account-remove анна mechanic',
          'chief: account-add анна planner',
          'chief: token-add feed readings',
          'chief: token-revoke feed readings',
          'chief: token-add feed viewer',
          expect.stringMatching(/^\S+ \(command line\): account-role анна viewer$/),
        ],
      );

      expect(JSON.stringify([await asChief('GET', 'accounts'), await asChief('GET', 'tokens')])).not.toMatch(
        /scrypt|digest|secret/,
      );
      const tables = ['accounts', 'tokens', 'sessions'].map((table) =>
        database.queries.selectFrom(`bathtub_${table}`).selectAll().execute(),
      );
      const stored = JSON.stringify(await Promise.all(tables));
      for (const secret of [PASSWORD, second.secret, chief.cookie.split('=')[1]]) expect(stored).not.toContain(secret);
    });

    test('allow five wrong passwords from an address and 25 in all, even at once and on two instances', async () => {
      const database = await open(await newDatabase());
      const servers = [await inProcess(database), await inProcess(database)];
      await addAccount(database, 'anna', 'viewer', PASSWORD, 'test');
      const mistype = async (name, address) => {
        const answers = Array.from({ length: 7 }, (_, turn) => signIn(servers[turn % 2], name, 'wrong', address));
        return (await Promise.all(answers)).map(({ status }) => status).sort();
      };
      const right = (address) => signIn(servers[0], 'anna', PASSWORD, address);
      for (const name of ['anna', 'unknown']) expect(await mistype(name)).toEqual([401, 401, 401, 401, 401, 429, 429]);
      expect((await right('127.0.0.2')).status).toBe(200);
      expect((await right()).headers.get('retry-after')).toBe('900');
      wait(16);
      expect((await right()).status).toBe(200);
      for (const last of [1, 2, 3, 4, 5]) await mistype('anna', `127.0.0.${last}`);
      expect((await right('127.0.0.6')).body.error.code).toBe('sign-in-locked');
      await changeAccount(database, 'anna', { password: PASSWORD }, 'test');
      expect((await right()).status).toBe(200);
    });
  }));
