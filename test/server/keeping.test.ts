import { execFileSync } from 'node:child_process';
import { chownSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import Libsql from 'libsql';
import pg from 'pg';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { withTransactions } from '../../src/server/database/database.ts';
import { migrate } from '../../src/server/database/migrations.ts';
import { openDatabase } from '../../src/server/database/open-database.ts';
import { openPostgres } from '../../src/server/database/postgres.ts';
import { CLI, ROOT, run } from '../support/command.ts';
import { onBothEngines } from './engines.ts';
import { command, inProcess } from './in-process.ts';

const fixture = (name) => join(ROOT, 'test/server/fixtures', name);
/** Written by the first release: five seals were imported, a job took two (event 9), and the next job was pinned. */
const VERSION_1 = fixture('schema-1-stock.json');
const SEAL = 'parts/7';
const contentsOf = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

onBothEngines(({ newDatabase, folder, cluster }) => {
  const closers = [];
  afterEach(async () => {
    vi.useRealTimers();
    for (const close of closers.splice(0).reverse()) await close();
  });
  let count = 0;
  const scratch = (name) => join(folder, `${++count}-${name}`);

  async function open(db) {
    const database = await openDatabase(db);
    closers.push(() => database.close());
    return database;
  }

  async function fleet(backup = VERSION_1) {
    const db = await newDatabase();
    if (backup) expect(await command('import', backup, '--db', db)).toMatchObject({ restored: true });
    const database = await open(db);
    const app = await inProcess(database);
    const stock = async () => (await app.ok('GET', 'parts')).rows[0].stock;
    async function importStock(figure, ...flags) {
      const file = scratch('parts.csv');
      writeFileSync(file, `part,stock,leadTime\nseal,${figure},2\n`);
      expect(await command('import', file, '--db', db, ...flags)).toMatchObject({ restored: false });
      return stock();
    }
    return { ...app, db, database, stock, importStock };
  }

  /** Another program's connection. */
  async function outsider(db) {
    const client = cluster ? new pg.Client(db) : new Libsql(db);
    await client.connect?.();
    closers.push(() => (cluster ? client.end() : client.close()));
    return (text) => (cluster ? client.query(text) : client.exec(text));
  }

  describe('backups', () => {
    test('hold everything but logins, and a folder holds no accounts', async () => {
      const { db, database, ok } = await fleet();
      await ok('POST', `${SEAL}/movements`, { kind: 'receipt', quantity: 4, note: 'line\u2028break' });
      await sql`update bathtub_fleet set identity = 'ours'`.execute(database.queries);
      for (const values of [
        "accounts values ('anna', 'planner', 'hash', 't')",
        "tokens values ('digest', 'feed', 'readings', 't', null, null)",
        "deliveries values ('id', 'mail', 'key', '{}', 't', null, 't', 1, 't', null)",
        "access_changes values ('t', 'root', 'account-add', 'anna', 'planner')",
        "imports values ('sap', '[1]')",
        "sessions values ('digest', 'anna', 't')",
      ])
        await sql.raw(`insert into bathtub_${values}`).execute(database.queries);
      const [file, tables, copy] = [scratch('backup.json'), scratch('tables'), await newDatabase()];
      for (const target of [file, tables]) await command('export', target, '--db', db);
      expect(statSync(file).mode & 0o077).toBe(0);
      expect(readFileSync(join(tables, 'fleet.backup'), 'utf8')).not.toMatch(/anna|digest/);

      writeFileSync(file, readFileSync(file, 'utf8').replaceAll('\n', '\r\n'));
      expect(await command('import', file, '--db', copy)).toMatchObject({ restored: true, verified: true });
      const restored = await open(copy);
      for (const { name } of await database.queries.introspection.getTables()) {
        const rowsOf = async ({ queries }) =>
          (await sql`select * from ${sql.table(name)} order by 1, 2`.execute(queries)).rows;
        expect(await rowsOf(restored), name).toEqual(name === 'bathtub_sessions' ? [] : await rowsOf(database));
      }
    });

    test('that are altered restore nothing', async () => {
      const [file, empty] = [scratch('backup.json'), await newDatabase()];
      await command('export', file, '--db', (await fleet()).db);
      const [present, old] = [file, VERSION_1].map((path) => readFileSync(path, 'utf8'));
      for (const [text, from, to, said] of [
        [present, ':200', ':300', 'checksum'],
        [present, '"revision":4', '"revision":5', 'checksum'],
        [present, /,"sha256":"\w+"/, '', 'checksum'],
        [present, /\n[^\n]*Обрыв[^\n]*/, '', 'damaged'],
        [old, ':200}', ':200', 'line 10'],
        [old, '"bathtub_records",5', '"bathtub_records",4', 'line 10'],
        [old, '"revision":4', '"revision":3', 'damaged'],
      ]) {
        writeFileSync(file, text.replace(from, to));
        expect(await command('import', file, '--db', empty), String(from)).toMatch(new RegExp(`^2: .*${said}`));
      }
      expect(await command('import', VERSION_1, '--db', empty)).toMatchObject({ verified: false, rows: { events: 2 } });
    });

    test('are not replaced from an empty, foreign or damaged database, or from another fleet', async () => {
      const ours = await fleet();
      const [file, tables, foreign] = [scratch('backup.json'), scratch('tables'), await newDatabase()];
      for (const target of [file, tables]) await command('export', target, '--db', ours.db);
      const before = [readFileSync(file, 'utf8'), contentsOf(tables)];
      async function expectRefusal(db, said) {
        for (const target of [file, tables]) expect(await command('export', target, '--db', db)).toMatch(said);
        expect([readFileSync(file, 'utf8'), contentsOf(tables)]).toEqual(before);
      }
      const theirs = await outsider(foreign);
      await theirs('create table theirs (x integer)');
      await expectRefusal(foreign, /^2: .*holds no fleet/);
      await expect(async () => theirs('select * from bathtub_fleet')).rejects.toThrow();

      const other = await fleet(null);
      await expectRefusal(other.db, /^2: .*holds no fleet/);
      await other.ok('POST', 'machines', [{ machine: 'B' }]);
      await expectRefusal(other.db, /^2: .*another fleet/);
      await sql`update bathtub_history set data = '{' where record = 7`.execute(ours.database.queries);
      await expectRefusal(ours.db, /^2: Row 7 .*damaged/);
      expect(await command('export', file, '--db', other.db, '--replace')).toMatchObject({ rows: { machines: 1 } });
    });

    if (!cluster)
      test('of version 1 are taken without a change to the database, and survive a full disk', async () => {
        const [db, tables] = [scratch('old.db'), scratch('tables')];
        copyFileSync(fixture('schema-1.db'), db);
        expect(await command('export', tables, '--db', db)).toMatchObject({ rows: { events: 2 } });
        expect(readFileSync(db).equals(readFileSync(fixture('schema-1.db')))).toBe(true);
        expect(await command('import', tables, '--db', await newDatabase())).toMatchObject({ verified: true });

        const app = await inProcess(await open(db));
        await app.ok('POST', 'machines', [{ machine: 'B', remark: 'x'.repeat(200_000) }]);
        const before = contentsOf(tables);
        const limited = ['-c', 'ulimit -f 128; exec "$@"', '-', process.execPath, CLI, 'export', tables, '--db', db];
        expect(await run('sh', limited)).toMatchObject({ status: 2, stderr: expect.stringContaining('no room') });
        expect(contentsOf(tables)).toEqual(before);
      });
  });

  describe('health', () => {
    test('says when writes fail, and when they work again', async () => {
      const { database, request, ok } = await fleet(null);
      vi.useFakeTimers({ toFake: ['Date'] });
      const health = async () => {
        vi.advanceTimersByTime(2000);
        const { status, body } = await request('GET', 'health');
        return [status, body.writes ?? body.error.code];
      };
      const set = (text) => sql.raw(text).execute(database.queries);
      const readOnly = (on) => set(cluster ? `set default_transaction_read_only = ${on}` : `pragma query_only = ${on}`);
      expect(await health()).toEqual([200, 'ok']);
      await readOnly(true);
      expect(await health()).toEqual([503, 'database-not-writable']);
      await readOnly(false);
      expect(await health()).toEqual([200, 'ok']);
      if (cluster) return;

      // A file that may not grow still takes the small trial write.
      await set('pragma max_page_count = 1');
      const large = [{ machine: 'A', remark: 'x'.repeat(50_000) }];
      expect((await request('POST', 'machines', large)).status).toBe(503);
      expect(await health()).toEqual([503, 'database-not-writable']);
      await set('pragma max_page_count = 100000');
      await ok('POST', 'machines', large);
      expect(await health()).toEqual([200, 'ok']);
    });

    test('answers while another writer has its turn, and while the database hangs', async () => {
      const { db, database, request } = await fleet(null);
      const other = await outsider(db);
      async function healthAfter(milliseconds) {
        const { setTimeout } = globalThis;
        const hurry = (work, delay, ...rest) => setTimeout(work, delay === milliseconds ? 50 : delay, ...rest);
        const spy = vi.spyOn(globalThis, 'setTimeout').mockImplementation(hurry);
        return request('GET', 'health').finally(() => spy.mockRestore());
      }
      await other(cluster ? 'begin; select pg_advisory_xact_lock(2284882)' : 'begin immediate');
      expect((await healthAfter(1000)).body).toMatchObject({ status: 'ok', writes: 'waiting' });
      await other('rollback');
      await database.transaction('write', async (queries) => {
        if (cluster) await sql`lock table bathtub_changes`.execute(queries);
        expect((await healthAfter(2000)).body.error.code).toBe('database-away');
      });
      expect((await request('GET', 'health')).body.writes).toBe('ok');
    });
  });

  describe('stock', () => {
    test('follows the event of a job, also of one that version 1 recorded', async () => {
      const { ok, stock } = await fleet();
      await ok('DELETE', 'events/9');
      expect(await stock()).toBe(5);
      await ok('POST', 'events/9/restore');
      expect(await stock()).toBe(3);

      await ok('POST', `${SEAL}/movements`, { kind: 'issue', quantity: 2 });
      const { event, parts } = await ok('POST', 'jobs/done', { job: 'A/pump/renewal-2', start: '2026-02-18' });
      expect(parts).toEqual([{ part: 'seal', quantity: 2, stock: 0, short: 1 }]);
      await ok('DELETE', 'events/9');
      expect(await stock()).toBe(5 - 2 - 2);
      await ok('PATCH', SEAL, { stock: 10 });
      await ok('DELETE', `events/${event.rowId}`);
      expect(await stock(), 'a count has seen the parts already').toBe(10);
      expect(
        (await ok('GET', `${SEAL}/movements`)).movements.map(({ kind, quantity, undone, stock }) => [
          kind,
          quantity,
          undone,
          stock,
        ]),
      ).toEqual([
        ['count', 5, false, 5],
        ['issue', 2, true, 5],
        ['issue', 2, false, 3],
        ['issue', 2, true, 3],
        ['count', 10, false, 10],
      ]);
    });

    test('comes back with the undo of a job or an import, whatever has moved since', async () => {
      const { ok, stock, importStock } = await fleet();
      const { revision } = await ok('POST', 'jobs/done', { job: 'A/pump/renewal-2', start: '2026-02-18' });
      expect(await importStock(20)).toBe(20);
      await ok('POST', `${SEAL}/movements`, { kind: 'receipt', quantity: 10 });
      const stocks = [];
      for (const undone of [revision + 1, 3, revision]) {
        await ok('POST', `changes/${undone}/undo`);
        stocks.push(await stock());
      }
      expect(stocks).toEqual([11, 13, 15]);
    });

    test('takes the figure of a file only when that has changed', async () => {
      const { ok, request, importStock } = await fleet();
      for (const flags of [[], ['--replace'], ['--sync']]) expect(await importStock(5, ...flags)).toBe(3);
      await ok('POST', `${SEAL}/movements`, { kind: 'receipt', quantity: 4 });
      expect(await importStock(7)).toBe(7);
      await ok('POST', `${SEAL}/movements`, { kind: 'issue', quantity: 1 });
      expect(await importStock(7)).toBe(6);
      expect(await importStock(5)).toBe(5);
      await ok('POST', 'parts', [{ part: 'seal', stock: 9 }]);
      expect(await importStock(5)).toBe(9);
      expect((await request('POST', `${SEAL}/movements`, { kind: 'issue', quantity: 10 })).status).toBe(409);
    });
  });

  test('a job and its work order are one event across midnight, whichever comes first', async () => {
    const { db, ok, stock } = await fleet();
    const file = scratch('events.csv');
    async function importOrders(...lines) {
      writeFileSync(file, ['Order,machine,component,kind,start,Status', ...lines].join('\n'));
      return (await command('import', file, '--db', db)).tables.events;
    }
    await ok('POST', 'jobs/done', { job: 'A/pump/renewal-2', start: '2026-02-19T00:20' });
    const first = '71,A,pump,replacement,2026-02-18 22:40,Closed';
    expect(await importOrders(first)).toMatchObject({ added: 0, updated: 1 });

    await ok('PUT', 'settings', { plan: { start: '2026-02-20', days: 60 } });
    vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2026, 2, 1) });
    const booked = '72,A,pump,replacement,2026-03-19 23:00,Scheduled';
    expect(await importOrders(first, booked)).toMatchObject({ added: 1 });
    vi.useRealTimers();
    const [{ id: job }] = (await ok('GET', 'plan')).jobs;
    expect((await ok('POST', 'jobs/done', { job, start: '2026-03-20T01:00' })).event.id).toBe('72');
    expect(await importOrders(first, booked)).toMatchObject({ added: 0, updated: 0 });
    expect(await importOrders(first, booked.replace('Scheduled', 'Closed'))).toMatchObject({ added: 0 });
    expect((await ok('GET', 'events')).rows.slice(2)).toMatchObject([
      { id: '71' },
      { id: '72', start: '2026-03-20T01:00:00' },
    ]);
    expect(await stock()).toBe(0);
    await importOrders(first, booked.replace('Scheduled', 'Cancelled'));
    expect(await stock()).toBe(1);
  });

  test('settings decide only about the pins that their author listed', async () => {
    const { ok } = await fleet();
    const put = async (plan, author) =>
      (await ok('PUT', 'settings', { plan }, { 'x-bathtub-user': author })).settings.plan.pin;
    const old = 'A/pump/renewal-2=2026-02-18';
    expect(await put({ days: 30 }, 'anna')).toEqual([old]);
    expect(await put({ pin: ['a=2026-03-01'] }, 'anna')).toEqual([old, 'a=2026-03-01']);
    expect(await put({ pin: [] }, 'boris')).toEqual([old, 'a=2026-03-01']);
    expect(await put({ pin: ['a=2026-03-02'] }, 'anna')).toEqual([old, 'a=2026-03-02']);
    await ok('POST', 'jobs/pin', { job: 'a', date: '2026-03-09' });
    await ok('POST', 'jobs/pin', { job: 'A/pump/renewal-2' });
    expect(await put({ pin: [old, 'a=2026-03-02'] }, 'anna'), 'read before those two').toEqual(['a=2026-03-09']);
  });

  test('ids, UIDs and pins, also those of version 1, stay with their jobs when older history is added', async () => {
    const { ok } = await fleet();
    const renewed = (...days) =>
      ok(
        'POST',
        'events',
        days.map((start) => ({ machine: 'A', start, kind: 'replacement', component: 'pump' })),
      );
    const planned = async () => ({
      jobs: (await ok('GET', 'plan')).jobs.map(({ id, date, pinned }) => [id, date, pinned]),
      uids: (await ok('GET', 'plan.ics')).match(/UID:.*/g),
    });
    const before = await planned();
    expect(before.jobs[0]).toEqual(['A/pump/renewal-2', '2026-02-18', true]);
    await renewed('2026-01-02', '2026-01-03');
    expect(await planned()).toEqual(before);

    await ok('POST', 'jobs/pin', { job: 'A/pump/renewal-3', date: '2026-03-10' });
    const pinned = await planned();
    expect(pinned.jobs[1]).toEqual(['A/pump/renewal-3', '2026-03-10', true]);
    await renewed('2026-01-12');
    expect(await planned(), 'a forgotten job within the log').toEqual(pinned);
  });

  test('calendar events keep the UIDs of version 1, a new fleet has its own, and a move raises SEQUENCE', async () => {
    const eventIn = async ({ ok }) => /UID:(.*)\r\nSEQUENCE:(\d+)/.exec(await ok('GET', 'plan.ics')).slice(1);
    const old = await fleet();
    const [uid, sequence] = await eventIn(old);
    expect(uid).toBe('A%2Fpump%2Frenewal-2@bathtub');
    await old.ok('POST', 'jobs/pin', { job: 'A/pump/renewal-2', date: '2026-02-17' });
    const moved = await eventIn(old);
    expect([moved[0], moved[1] - sequence > 0]).toEqual([uid, true]);

    const begun = await fleet(null);
    for (const table of ['machines', 'components', 'readings']) {
      const { rows } = await old.ok('GET', table);
      await begun.ok(
        'POST',
        table,
        rows.map(({ rowId, ...row }) => row),
      );
    }
    await begun.ok('PUT', 'settings', { plan: { start: '2026-01-21' } });
    expect((await eventIn(begun))[0]).toMatch(/^A%2Fpump%2Frenewal-1@[\da-f]{16}\.bathtub$/);
  });

  if (!cluster)
    test('SQLite copies its log into the file only while nobody else can write', async () => {
      const db = await newDatabase();
      const database = await openDatabase(db);
      expect((await sql`pragma wal_autocheckpoint`.execute(database.queries)).rows).toEqual([
        { wal_autocheckpoint: 0 },
      ]);
      const write = (revision, size) =>
        database.transaction('write', (queries) =>
          sql`insert into bathtub_changes values (${revision}, '', '', '', ${'x'.repeat(size)})`.execute(queries),
        );
      await write(1, 5e6);
      await write(2, 10);
      expect(statSync(db).size).toBeGreaterThan(5e6);
      expect(statSync(`${db}-wal`).size).toBeLessThanOrEqual(4 * 2 ** 20);

      const before = readFileSync(db);
      const other = await outsider(db);
      other('begin immediate');
      await database.close();
      expect(readFileSync(db).equals(before)).toBe(true);
      other('rollback');
    });

  if (!cluster)
    test('a calendar file that is written again changes only in the events that have changed', async () => {
      const [tables, file] = [scratch('tables'), scratch('plan.ics')];
      await command('export', tables, '--db', (await fleet()).db);
      async function plan(...flags) {
        const { jobs } = await command(
          'plan',
          tables,
          '--start',
          '2026-01-21',
          '--days',
          '120',
          '--out',
          file,
          ...flags,
        );
        const text = readFileSync(file, 'utf8');
        return { jobs, text, sequences: text.match(/^SEQUENCE:\d+/gm).map((line) => Number(line.slice(9))) };
      }
      const first = await plan();
      expect((await plan()).text).toBe(first.text);
      // As if the clock had been ahead when the file was written.
      writeFileSync(file, first.text.replace(/^SEQUENCE:\d+/gm, 'SEQUENCE:2000000000'));
      const last = first.jobs.at(-1);
      const dayBefore = new Date(Date.parse(last.date) - 86_400_000).toISOString().slice(0, 10);
      const { sequences } = await plan('--pin', `${last.id}=${dayBefore}`);
      expect([sequences[0], sequences.at(-1)]).toEqual([2_000_000_000, 2_000_000_001]);
    });

  if (cluster)
    describe('PostgreSQL', () => {
      const one = async ({ queries }, text) => Object.values((await sql.raw(text).execute(queries)).rows[0])[0];

      test('has a time limit, and a short one of its own does not cut the wait for a turn to write', async () => {
        const db = await newDatabase();
        expect(await one(await open(db), 'show statement_timeout')).toBe('1min');
        const { request } = await inProcess(await open(`${db}?statement_timeout=200&lock_timeout=100`));
        const other = await outsider(db);
        await other('begin; select pg_advisory_xact_lock(2284882); lock table bathtub_changes');
        const writing = request('POST', 'machines', [{ machine: 'A' }]);
        for (const _ of [1, 2, 3]) expect((await request('GET', 'changes')).status).toBe(503);
        await other('rollback');
        expect((await writing).status).toBe(200);
      });

      test('begins no fleet in an encoding that lacks letters, and keeps one that is there', async () => {
        const home = await newDatabase();
        await (await outsider(home))("create database latin encoding 'LATIN1' locale 'C' template template0");
        const db = home.replace(/\w+$/, 'latin');
        await expect(openDatabase(db)).rejects.toMatchObject({ code: 'database-encoding' });
        const unchecked = withTransactions({ ...openPostgres(db), checkNew: undefined }, 'latin');
        await migrate(unchecked).finally(() => unchecked.close());
        const { request } = await inProcess(await open(db));
        expect((await request('POST', 'machines', [{ machine: 'Bühler' }])).status).toBe(200);
        expect((await request('POST', 'machines', [{ machine: 'БелАЗ' }])).body.error.code).toBe('database-encoding');
      });

      test('checks the certificate wherever the first release did, and says which sslmode to choose', async () => {
        const db = await newDatabase();
        const encrypts = (query) =>
          open(`${db}?${query}`).then(
            (database) => one(database, 'select ssl from pg_stat_ssl where pid = pg_backend_pid()'),
            ({ problems: [{ code, tls }] }) => tls ?? code,
          );
        const check = async (expected) => {
          const found = await Promise.all(Object.keys(expected).map(async (query) => [query, await encrypts(query)]));
          expect(Object.fromEntries(found)).toEqual(expected);
        };
        const asPsql = 'uselibpqcompat=true';
        await check({
          '': false,
          'sslmode=prefer': 'absent',
          'sslmode=require': 'absent',
          'sslmode=requir': 'not-a-choice',
          [`sslmode=prefer&${asPsql}`]: false,
          [`sslmode=require&${asPsql}`]: 'absent',
        });
        expect(await command('undo', '--db', `${db}?sslmode=require`)).toContain('choose sslmode=disable');

        const database = await open(db);
        const data = await one(database, 'show data_directory');
        const [key, certificate] = ['server.key', 'server.crt'].map((name) => join(data, name));
        const request = 'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=another-name';
        execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
        chownSync(key, statSync(data).uid, statSync(data).gid);
        async function turnTls(state) {
          for (const text of [`alter system set ssl = ${state}`, 'select pg_reload_conf()'])
            await sql.raw(text).execute(database.queries);
          await vi.waitFor(async () => expect(await one(database, 'show ssl')).toBe(state), 5000);
        }
        closers.push(() => turnTls('off'));
        await turnTls('on');
        const trusted = `sslrootcert=${certificate}`;
        const checked = ['allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
        await check({
          ...Object.fromEntries(checked.map((mode) => [`sslmode=${mode}`, 'certificate'])),
          '': true,
          'sslmode=disable': false,
          'sslmode=no-verify': true,
          [`sslmode=require&${trusted}`]: 'certificate',
          [`sslmode=require&${asPsql}`]: true,
          [`sslmode=allow&${asPsql}`]: false,
          [`sslmode=verify-ca&${asPsql}`]: 'database-authority-missing',
          [`sslmode=verify-ca&${trusted}&${asPsql}`]: true,
          [`sslmode=verify-full&${trusted}&${asPsql}`]: 'certificate',
        });
        vi.stubEnv('PGSSLMODE', 'require');
        expect(await command('undo', '--db', db)).toContain('choose sslmode=no-verify');
        vi.unstubAllEnvs();
      });
    });
});
