import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { takeIn } from '../../src/server/analysis/intake.ts';
import { heldIn } from '../../src/server/analysis/replica.ts';
import { openDatabase } from '../../src/server/database/open-database.ts';
import { exportedTables } from '../../src/server/exported-tables.ts';
import { clockOf, processZone } from '../../src/server/store/moments.ts';
import { scratchFolder } from '../support/scratch.ts';
import { inProcess } from './in-process.ts';

const folder = scratchFolder();
let database: Awaited<ReturnType<typeof openDatabase>>;
let app: Awaited<ReturnType<typeof inProcess>>;
let count = 0;
beforeEach(async () => {
  database = await openDatabase(join(folder, `${++count}.db`));
  app = await inProcess(database);
});
afterEach(() => {
  vi.unstubAllEnvs();
  return database.close();
});

const get = (path) => app.ok('GET', path);
const post = (path, body) => app.ok('POST', path, body);
const patch = (path, body) => app.ok('PATCH', path, body);
const refusal = async (method, path, body) => (await app.request(method, path, body)).body.error?.code;
const column = async (path, name) => (await get(path)).rows.map((row) => row[name]);
const csv = (...lines) => lines.join('\n');
const orders = (...lines) => csv('order,machine,component,kind,start,cost,Status', ...lines);
const failure = { machine: 'A', kind: 'failure', start: '2024-03-01T08:00:00' };

test('a listing gives what has changed since a revision, and the units', async () => {
  const { revision } = await post(
    'readings',
    [1, 2, 3].map((day) => ({ machine: 'A', at: `2024-03-0${day}`, 'meter (km)': day })),
  );
  const [first, second] = await column('readings', 'rowId');
  await patch(`readings/${second}`, { meter: 2.5 });
  await app.ok('DELETE', `readings/${first}`);
  expect(await get(`readings?since=${revision}&units`)).toMatchObject({
    rows: [{ meter: 2.5 }],
    units: { meter: 'km' },
  });
  expect(await column(`readings?since=${revision}&removed`, 'rowId')).toEqual([first]);
});

describe('exports', () => {
  test('sync removes only rows of its own source and period, and a dry run changes nothing', async () => {
    const days = (...list) => csv('machine,start', ...list.map((day) => `A,2024-03-${day}`));
    await post('events', days(10, 12, 14, 16, 18));
    await post('events', [{ machine: 'by hand', start: '2024-03-13' }]);
    const { revision } = await post('events?source=north', csv('machine,start', 'N,2024-03-13'));
    const expected = { added: 1, removed: 1, period: { from: '2024-03-12T00:00:00', to: '2024-03-16T23:59:59' } };
    expect(await post('events?sync&dry-run', days(12, 15, 16))).toMatchObject({
      ...{ ...expected, revision },
      rows: [
        { effect: 'removed', row: { start: '2024-03-14' } },
        { effect: 'added', row: { start: '2024-03-15' } },
      ],
    });
    expect((await get('fleet')).revision).toBe(revision);
    expect(await post('events?sync', days(12, 15, 16))).toMatchObject(expected);
    expect((await column('events', 'start')).map((start) => start.slice(8))).toEqual([
      '10',
      '12',
      '16',
      '18',
      '13',
      '13',
      '15',
    ]);
  });

  test('one mistyped year does not wipe out the history, and an option without effect is refused', async () => {
    await post('events', csv('machine,start', ...Array.from({ length: 30 }, (_, index) => `M${index},2024-03-01`)));
    const late = csv('machine,start', 'A,2014-06-01', 'A,2024-06-02');
    expect(await refusal('POST', 'events?sync', late)).toBe('sync-removes-most');
    expect(await refusal('POST', 'events?replace', late)).toBe('option-without-effect');
    expect(await refusal('POST', 'events?sheet=1', [failure])).toBe('option-without-effect');
    expect(await refusal('POST', 'events?from=2024-01-01', late)).toBe('option-needs');
    expect(await refusal('POST', 'events?sync', [])).toBe('option-needs');
    expect(await post('events?sync&from=2024-01-01&to=2024-12-31', [])).toMatchObject({ removed: 30 });
  });

  test('an order loses a line, is cancelled without its date, comes back, and keeps its correction throughout', async () => {
    const [pump, belt, other] = [
      '7,A,pump,failure,2024-03-01,5,Open',
      '7,A,belt,failure,2024-03-01,6,Open',
      '8,B,pump,failure,2024-03-02,7,Open',
    ];
    await post('events', orders(pump, belt, other));
    await patch(`events/${(await column('events', 'rowId'))[0]}`, { cost: 50 });
    expect(await post('events', orders(pump, other))).toMatchObject({ removed: 1, unchanged: 2 });
    expect(await post('events', orders('7,A,pump,failure,,,Cancelled'))).toMatchObject({ removed: 1 });
    expect(await post('events', orders('7,C,pump,failure,2024-04-01,5,Closed'))).toMatchObject({ added: 1 });
    expect((await get('events')).rows).toMatchObject([
      { id: '7', machine: 'C', cost: 50, Status: 'Closed' },
      { id: '8' },
    ]);
    expect(await post('events', [{ ...failure, id: 8, status: 'cancelled' }])).toMatchObject({ removed: 1 });
  });

  test('a cancelled order without a number goes too, and an export does not clear what was entered here', async () => {
    await post('events', [{ ...failure, downtime: 5 }]);
    const log = (status, cost) =>
      csv('machine,start,downtime,cost,Status', `A,2024-03-01 08:00,,${cost},Open`, `B,2024-03-02,1,2,${status}`);
    await post('events', log('Open', 9));
    expect(await post('events', log('Cancelled', ''))).toMatchObject({ updated: 1, removed: 1 });
    expect((await get('events')).rows).toEqual([
      { ...failure, rowId: expect.any(Number), downtime: 5, Status: 'Open' },
    ]);
  });

  test('numbers that start again, a standing order and another system overwrite nothing', async () => {
    const month = (month, size) =>
      orders(
        ...Array.from(
          { length: size },
          (_, n) => `${n + 1},M${n + month},pump,failure,2024-0${month}-1${n},${month},Closed`,
        ),
      );
    await post('events', month(1, 6));
    expect(await post('events', month(2, 4))).toMatchObject({ added: 4, updated: 0, numbersReused: true });
    expect(await post('events', month(2, 5))).toMatchObject({ added: 1, updated: 0, removed: 0 });
    await post('events', orders('90,A,pump,service,2024-04-01,1,Open', '90,B,pump,service,2024-04-20,1,Open'));
    expect(await post('events', orders('90,A,pump,service,2024-05-09,1,Open'))).toMatchObject({ added: 1, removed: 0 });
    await post('events?source=north', orders('95,N,pump,failure,2024-06-01,1,Open'));
    expect(await post('events?source=south', orders('95,S,pump,failure,2024-06-01,1,Open'))).toMatchObject({
      added: 1,
      removed: 0,
    });
  });

  test('a future date is refused, except for booked work, which counts once it is done', async () => {
    const start = `${new Date().getFullYear() + 2}-03-01`;
    expect(await refusal('POST', 'events', [{ ...failure, start, status: 'Scheduled' }])).toBe('date-in-future');
    expect(await refusal('POST', 'events', [{ ...failure, end: start }])).toBe('date-in-future');
    expect(await refusal('POST', 'readings', [{ machine: 'A', at: start, meter: 1 }])).toBe('date-in-future');
    const log = orders(
      '1,A,pump,failure,2024-03-01,1,Closed',
      `2,A,pump,failure,${start},2,Closed`,
      `3,A,pump,service,${start},4,Scheduled`,
      '4,A,pump,failure,2024-06-01,8,Closed',
    );
    expect(await post('events?skip-bad-rows', log)).toMatchObject({
      added: 3,
      input: [{ leftOut: [{ reason: { code: 'row-booked' } }, { reason: { code: 'date-in-future' }, rows: [3] }] }],
    });
    await post('events', orders('3,A,pump,service,2024-04-01,4,Scheduled'));
    expect((await get('analysis')).fleet.cost).toBe(9);
    await post('events', orders('3,A,pump,service,2024-04-01,4,Closed'));
    expect((await get('analysis')).fleet.cost).toBe(13);
  });
});

describe('clocks', () => {
  // In Berlin, 03:00 summer time became 02:00 at 01:00 UTC on 26 October 2025, and 02:00 became 03:00 on 30 March.
  beforeEach(() => app.ok('PUT', 'zone', { zone: 'europe/berlin' }));

  test('a moment is one from JSON and from files in any offset, and the repeated hour has two', async () => {
    const sent = ['2025-10-26T00:30Z', 1_761_442_200].map((at, meter) => ({ machine: 'A', at, meter }));
    for (const reading of sent) await post('readings', [reading]);
    expect(await column('readings', 'at')).toEqual(['2025-10-26T02:30:00', '2025-10-26T02:30:00+01:00']);
    for (const [first, second] of [
      ['02:30+02:00', '02:30+01:00'],
      ['05:30+05:00', '06:30+05:00'],
    ]) {
      const file = csv('machine,at,meter', `A,2025-10-26T${first},0`, `A,2025-10-26T${second},1`);
      expect(await post('readings', file)).toMatchObject({ unchanged: 2 });
    }
  });

  test('a stop keeps its length across both changes, also when its end is corrected', async () => {
    await post('events', [{ machine: 'A', start: '2025-10-26T00:50Z', end: '2025-10-26T01:10Z' }]);
    await post('events', csv('machine,start,end', 'B,2025-03-30T01:30+01:00,2025-03-30T03:30+02:00'));
    const { machines } = await get('analysis');
    expect(machines.map(({ name, mttr }) => [name, Math.round(60 * mttr.value)]).sort()).toEqual([
      ['A', 20],
      ['B', 60],
    ]);
    const [rowId] = await column('events', 'rowId');
    expect((await patch(`events/${rowId}`, { end: '2025-10-26T01:20Z' })).row).toMatchObject({
      start: '2025-10-26T02:50:00',
      downtime: 0.5,
    });
    expect(await refusal('PATCH', `events/${rowId}`, { end: '2025-10-26T00:40Z' })).toBe('stop-ends-first');
  });

  test('the stored zone outlasts TZ, and a misspelt one is refused', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    await post('readings', [{ machine: 'A', at: '2025-01-01T12:00Z', meter: 1 }]);
    expect(await column('readings', 'at')).toEqual(['2025-01-01T13:00:00']);
    expect(await refusal('PUT', 'zone', { zone: 'Asia/Tokyo' })).toBe('stored-zone-differs');
    expect((await app.request('PUT', 'zone', { zone: 'Europe/Berln' })).body.error.message).toContain('Europe/Berlin?');
    vi.stubEnv('TZ', 'MSK-3');
    expect(clockOf(processZone()).cellAt(0)).toBe('1970-01-01T03:00:00');
    vi.stubEnv('TZ', 'Europe/Moskow');
    expect(processZone).toThrow('zone-unknown');
  });

  test('around a change, every instant has a cell of its own that names it', () => {
    for (const [zone, day] of [
      ['America/St_Johns', '2025-11-01'],
      ['Australia/Lord_Howe', '2025-04-04'],
      ['America/Havana', '2025-11-01'],
      ['Europe/Berlin', '2025-03-29'],
    ]) {
      const clock = clockOf(zone);
      for (let instant = Date.parse(day); instant < Date.parse(day) + 3 * 86_400_000; instant += 900_000)
        expect(Date.parse(clock.withOffset(clock.cellAt(instant)))).toBe(instant);
    }
  });
});

describe('readings', () => {
  const series = (name, values, rest = {}) =>
    values.map((value, day) => ({ machine: 'A', at: `2024-03-${10 + day}`, [name]: value, ...rest }));
  const held = async () =>
    (await get('readings/held')).readings.map(({ meter, value, reason }) => `${meter ?? value} ${reason}`);

  test('PATCH takes the names that POST takes, and no others', async () => {
    await post('readings', [
      { machine: 'A', at: '2024-03-01', 'meter (h)': 1012 },
      { machine: 'B', at: '2024-03-01', 'meter (h)': 5, Site: 'North' },
    ]);
    const path = `readings/${(await column('readings', 'rowId'))[0]}`;
    await patch(path, { 'meter (h)': 1021, Дата: '02.03.2024', site: 'South' });
    expect((await get(path)).row).toEqual({
      rowId: expect.any(Number),
      machine: 'A',
      at: '2024-03-02',
      meter: 1021,
      Site: 'South',
    });
    expect(await refusal('PATCH', path, { 'meter (km)': 3 })).toBe('stored-unit-differs');
    expect(await refusal('PATCH', path, { meter: 3, 'Meter (h)': 4 })).toBe('cell-named-twice');
    expect((await app.request('PATCH', path, { metter: 3 })).body.error.problems).toMatchObject([
      { code: 'cell-unknown', nearest: 'meter' },
    ]);
  });

  test('a long batch that is sent again leaves a corrected reading as it is', async () => {
    const readings = Array.from({ length: 2001 }, (_, meter) => ({ machine: `M${meter}`, at: '2024-03-01', meter }));
    await post('readings', readings);
    await patch(`readings/${(await column('readings?limit=1', 'rowId'))[0]}`, { at: '2024-03-02' });
    expect(await post('readings', readings)).toMatchObject({ unchanged: 2001 });
  });

  test('an implausible meter is kept out of the plan until it is corrected or confirmed', async () => {
    await post('components', [{ component: 'pump', interval: 250 }]);
    await post('readings', series('meter', [100, 110, 120]));
    const dues = async () => (await get('plan?start=2024-03-14')).dues;
    const before = await dues();
    await post('readings', series('meter', [100, 110, 120, 1300]));
    expect([await held(), await dues()]).toEqual([['1300 too-fast'], before]);
    const path = `readings/${(await get('readings/held')).readings[0].rowId}`;
    await patch(path, { meter: 13 });
    expect(await held()).toEqual(['13 backwards']);
    await post(`${path}/confirm`);
    expect(await held()).toEqual([]);
    await patch(path, { meter: 140 });
    expect(await held()).toEqual([]);
    expect(await dues()).not.toEqual(before);
  });

  test('the odd one out is held in any order of arrival, and a new meter or a new part is not', async () => {
    for (const reading of series('meter', [9000, 110, 120, 13, 140, 150]).reverse()) await post('readings', [reading]);
    expect(await held()).toEqual(['13 backwards', '9000 too-fast']);
    for (const { rowId } of (await get('readings/held')).readings) await app.ok('DELETE', `readings/${rowId}`);
    await post('readings', series('meter', [500, 510, 520, 0, 10, 20, 30], { machine: 'B' }));
    await post(
      'readings',
      series('value', [5, 5.2, 54, 5.6, 5.8], { machine: 'C', component: 'pump', parameter: 'play' }),
    );
    await post('readings', series('value', [8, 8.2, 8.4, 0.5], { machine: 'D', component: 'pump', parameter: 'play' }));
    expect(await held()).toEqual(['54 outlier', '0.5 outlier']);
    await post('events', [{ machine: 'D', component: 'Pump', kind: 'replacement', start: '2024-03-12' }]);
    expect(await held()).toEqual(['54 outlier']);
  });
});

describe('corrections', () => {
  test('a failure is reported, taken, closed and opened again', async () => {
    await post('events', csv('machine,start', 'Old,2023-01-01', 'Old,2023-02-01'));
    await post('events', [failure]);
    const { failures } = await get('failures');
    expect(failures).toMatchObject([{ machine: 'A', state: 'reported', assignee: null }]);
    const path = `failures/${failures[0].rowId}`;
    expect((await patch(path, { state: 'under-repair' })).failure.assignee).toBe('api');
    await patch(path, { assignee: 'Night shift' });
    expect((await get('failures?assignee=night shift&state=under-repair')).failures).toHaveLength(1);
    await patch(path, { state: 'closed', end: '2024-03-01T11:00', cause: 'wear' });
    expect([(await get('failures')).failures, (await get('analysis')).fleet.mttr.value]).toEqual([[], 3]);
    expect((await patch(path, { state: 'reported' })).failure).not.toHaveProperty('end');
    expect((await patch(path, { state: 'closed' })).failure.end > '2025').toBe(true);
    const { history } = await get(`events/${failures[0].rowId}/history`);
    expect(history.map(({ state }) => state)).toEqual([
      'reported',
      'under-repair',
      'under-repair',
      undefined,
      'reported',
      undefined,
    ]);
  });

  test('an import is undone whole, unless a row of it has changed since, and can be sent again', async () => {
    const file = orders('1,A,pump,failure,2024-03-01,5,Open', '2,A,pump,failure,2024-03-09,6,Open');
    const { revision } = await post('events?name=march.csv', file);
    const correction = await patch(`events/${(await column('events', 'rowId'))[0]}`, { cost: 50 });
    expect((await get('changes')).changes).toMatchObject([
      { action: 'correct', tables: { events: { updated: 1 } } },
      { revision, files: ['march.csv'], tables: { events: { added: 2 } } },
    ]);
    expect((await get(`changes/${correction.revision}`)).rows).toMatchObject([
      { effect: 'updated', before: { cost: 5 } },
    ]);
    expect(await refusal('POST', `changes/${revision}/undo`)).toBe('change-overtaken');
    const partly = await post(`changes/${revision}/undo?keep-later`);
    expect([partly.undone, partly.kept, await column('events', 'cost')]).toEqual([1, 1, [50]]);
    for (const each of [partly.revision, correction.revision]) await post(`changes/${each}/undo`);
    expect(await column('events', 'cost')).toEqual([5, 6]);
    for (const undone of [2, 0]) expect(await post(`changes/${revision}/undo`)).toMatchObject({ undone });
    expect(await column('events?removed', 'id')).toEqual(['1', '2']);
    expect(await post('events', file)).toMatchObject({ added: 2 });
    expect(await refusal('POST', 'changes/99/undo')).toBe('change-not-found');
  });

  test('rows are filtered by any column and by date, page by page', async () => {
    await post(
      'events',
      orders(
        ...['A', 'B', 'a', 'C', 'A'].map(
          (machine, n) => `${n + 1},${machine},pump,failure,2024-03-1${n} 08:00,1,${n ? 'Closed' : 'Open'}`,
        ),
      ),
    );
    expect(await column('events?machine=A&from=2024-03-11&to=2024-03-14', 'id')).toEqual(['3', '5']);
    expect(await column('events?where=Asset=B&where=machine=C&where=status!=op*', 'id')).toEqual(['2', '4']);
    const { next } = await get('events?machine=A&limit=2');
    expect(await get(`events?machine=A&limit=2&cursor=${next}`)).toMatchObject({ rows: [{ id: '5' }], next: null });
    expect(await refusal('GET', 'events?where=colour=red')).toBe('cell-unknown');
  });
});

describe('a plant’s day', () => {
  const code = (v, z) => ({ t: 'n', v, z });
  function workbook(sheets) {
    const book = utils.book_new();
    for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
    return new Uint8Array(write(book, { type: 'buffer', bookType: 'xlsx' }));
  }
  const upload = async (path, body) =>
    (await app.app.request(`/api/v1/${path}`, { method: 'POST', body, headers: { host: 'localhost' } })).json();
  const log = (...orders) => [
    ['Order', 'machine', 'start', 'downtime'],
    ...orders.map(([id, machine, format = '0000']) => [code(id, '00000'), code(machine, format), `2024-03-0${id}`, 2]),
  ];

  test('a code joins the bare number that was stored first, and a bare number the code', async () => {
    await post('events', 'Order,machine,start,downtime\n1,42,2024-03-01,2');
    const file = workbook({ Log: log([1, 42], [2, 43], [3, 7, '"EX-"000'], [4, 7, '"TR-"000']) });
    expect(await upload('events?sync', file)).toMatchObject({ added: 3, updated: 0, unchanged: 1, removed: 0 });
    expect(await upload('events', file)).toMatchObject({ added: 0, updated: 0, unchanged: 4 });
    expect(await column('events', 'machine')).toEqual(['42', '0043', 'EX-007', 'TR-007']);
    await post(
      'readings',
      [42, 43, 7].map((machine) => ({ machine, at: '2024-03-05', meter: 10 })),
    );
    expect(await column('readings', 'machine')).toEqual(['42', '0043', '7']);
  });

  test('a second sheet with the bare number names the same machine', async () => {
    const bytes = workbook({
      events: log([1, 42]),
      machines: [
        ['machine', 'model'],
        [42, 'pump'],
      ],
    });
    const { batches } = await takeIn({ sources: [{ name: 'fleet.xlsx', bytes }], reading: {} });
    expect(batches.map(({ rows }) => rows[0].machine)).toEqual(['0042', '0042']);
  });

  test('an unread column that matters is asked about in a first log, and warned of later', async () => {
    const lines = Array.from({ length: 28 }, (_, day) => `P-1,2024-02-${day + 1},2,${day % 3 ? 1 : 9}`);
    const file = ['Equipment,Start,Downtime (h),Freq of stop', ...lines].join('\n');
    const { error } = (await app.request('POST', 'events', file)).body;
    expect(error.code).toBe('unread-column-unclear');
    expect(error.outcomes[0]).toMatch(/108 failures/);
    expect(await post('events?column=count=none', file)).not.toHaveProperty('warnings');
    expect(await post('events', file)).toMatchObject({ added: 0, warnings: [{ code: 'unread-column-matters' }] });
  });

  test('a held reading is named in the answer, is not exported, and is an alert only for those who ask', async () => {
    const reading = (day, meter) => ({ machine: 'A', at: `2024-03-0${day}`, meter });
    expect(
      (
        await post(
          'readings',
          [1, 2, 3].map((day) => reading(day, 100 + day)),
        )
      ).held,
    ).toEqual([]);
    expect((await post('readings', [reading(4, 1040)])).held).toMatchObject([{ meter: 1040, reason: 'too-fast' }]);
    expect((await post('readings', [reading(5, 105)])).held).toEqual([]);
    expect((await get('alerts')).alerts).toEqual([]);
    expect((await get('alerts?kind=held')).alerts).toHaveLength(1);
    const [{ rows }] = await exportedTables(database.queries, await heldIn(database.queries));
    expect(rows.map((row) => row[2])).toEqual([101, 102, 103, 105]);
  });

  test('a receipt lowers what is on order, also against a file that has not caught up', async () => {
    const list = (stock, onOrder) => post('parts', `part,stock,on order\nseal,${stock},${onOrder}`);
    const state = async () => (await get('parts')).rows.map(({ stock, onOrder }) => [stock, onOrder])[0];
    await list(1, 5);
    const [rowId] = await column('parts', 'rowId');
    const receive = (quantity) => post(`parts/${rowId}/movements`, { kind: 'receipt', quantity });
    await post(`changes/${(await receive(2)).revision}/undo`);
    expect(await state()).toEqual([1, 5]);
    await receive(3);
    await list(1, 5);
    expect(await state()).toEqual([4, 2]);
    await receive(3);
    expect(await state()).toEqual([7, 0]);
    await list(7, 0);
    await list(7, 5);
    expect(await state()).toEqual([7, 5]);
  });

  test('a reported failure and its order are one stop if they overlap', async () => {
    const report = (machine, more) => ({ machine, kind: 'failure', start: '2024-03-01T23:50', ...more });
    await post('events', [report('A'), report('B', { downtime: 0.25 }), report('C', { component: 'seal' })]);
    const orders = ['A', 'B', 'C'].map((machine, index) => `${index + 1},${machine},motor,2024-03-02 00:20,3`);
    const file = ['Order,machine,component,start,downtime', ...orders].join('\n');
    expect(await post('events?sync', file)).toMatchObject({ added: 2, updated: 1, removed: 0 });
    expect(await post('events?sync', file)).toMatchObject({ added: 0, updated: 0, removed: 0 });
    expect((await get('failures')).failures).toMatchObject([{ machine: 'C' }]);
  });
});
