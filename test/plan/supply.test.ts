import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { seededRandom } from '../../src/numerics/random.ts';
import { allBlocks, workingsOf } from '../../src/report/document.ts';
import { openDatabase } from '../../src/server/database/open-database.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import reference from '../references/supply.json' with { type: 'json' };
import { inProcess } from '../server/in-process.ts';
import { file } from '../support/input.ts';
import { checkWorking } from '../tasks/check-working.ts';
import { dateOf, dayOf, daysOf, plan, START } from './support.ts';

const answerOf = (tables, options = {}, task = 'plan') =>
  runTask(task, { sources: Object.entries(tables).map(([name, text]) => file(text, `${name}.csv`)), options });
const planOf = async (tables, options = {}) => (await answerOf(tables, { start: START, ...options })).result;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const pump = (machine, day, more = {}) => ({
  ...{ machine, component: 'pump', used: 1000 - 10 * day, assignedLife: 1000, usage: 10 },
  ...{ labour: 4, parts: 'seal x2', ...more },
});

describe('parts', () => {
  it('orders what keeps the minimum stock, a lead time before it would be broken', async () => {
    const parts = [
      { part: 'seal', stock: 3, onOrder: 1, leastStock: 2, leadTime: 3, price: 5 },
      { part: 'belt', stock: 1, leastStock: 4, leadTime: 6 },
    ];
    const { orders } = await plan([pump('A', 5), pump('B', 12)], { parts });
    expect(orders).toMatchObject([
      { part: 'belt', quantity: 0, toOrder: 3, orderBy: START },
      { part: 'seal', quantity: 4, toOrder: 2, cost: 10, orderBy: dateOf(9), tooLate: false },
    ]);
  });

  it('adds the failures to expect and a reorder point, and suggests a reserve', async () => {
    // Ten parts fail once in 100 days each: 3 failures in the period, and 2 in the lead time.
    const assets = `machine,used,usage,shape,scale,labour,parts,failureCost\n${lines(10, (i) => `M${i},0,10,1,1000,4,seal x2,500`)}`;
    const tables = { assets, parts: 'part,stock,lead time\nseal,4,20' };
    const { result, document } = await answerOf(tables, { start: START, capacity: 8, labourRate: 10 });
    const reorderPoint = 2 * reference.poissonQuantile;
    expect(result.orders).toMatchObject([
      { forFailures: 6, reorderPoint, toOrder: 6 + reorderPoint - 4, orderBy: START },
    ]);
    expect(result.breakdowns).toMatchObject({ failures: expect.closeTo(3, 9), suggestedReserve: 0.05 });
    expect(result.budget.failureCost).toBeCloseTo(1500, 6);
    const workings = allBlocks(document({ language: 'en', charts: false }).blocks).flatMap(workingsOf);
    expect(workings.flatMap((working) => checkWorking(working).faults)).toEqual([]);
    const adviceAt = async (reserve) =>
      JSON.stringify(
        (await answerOf(tables, { start: START, capacity: 8, reserve })).document({ language: 'en' }).findings,
      );
    expect(await adviceAt(0)).toContain('--reserve 0.05');
    expect(await adviceAt(0.02)).toContain('Raise it to 5%');
    expect(await adviceAt(0.05)).not.toMatch(/--reserve|Raise it/);
    expect((await planOf(tables, { ignoreFailures: true })).orders).toEqual([]);
  });

  it('expects fewer failures of a part that the plan renews', async () => {
    const part = { machine: 'A', used: 500, usage: 10, shape: 2, scale: 1000 };
    const expected = async (row) => (await plan([row], { days: 120, risk: 1 })).breakdowns.failures;
    expect(await expected(part)).toBeCloseTo(reference.unplanned, 1.5);
    expect(await expected({ ...part, assignedLife: 800 })).toBeCloseTo(reference.renewedAt800, 1.5);
  });

  it('gives the stock to the first job, and says what the wait of the second risks', async () => {
    const rows = [pump('A', 4), pump('B', 5, { shape: 2, scale: 1000, failureCost: 1000 })];
    const parts = [{ part: 'seal', stock: 2, leadTime: 15 }];
    const result = await plan(rows, { parts });
    expect(daysOf(result)).toEqual([4, 15]);
    expect(result.jobs[1].lateBecause).toBe('parts');
    const failureChance = expect.closeTo(reference.chanceWhileWaiting, 9);
    expect(result.waits).toMatchObject([{ machine: 'B', parts: ['seal'], days: 10, overrun: 100, failureChance }]);
    expect(result.orders[0]).toMatchObject({ late: 2, tooLate: true });
    expect(daysOf(await plan(rows, { parts, borrowParts: true }))).toEqual([4, 5]);
    expect(daysOf(await plan(rows, { parts: [{ ...parts[0], onOrder: 2, arrives: dateOf(8) }] }))).toEqual([4, 8]);
    expect(codesOf(await plan(rows, { parts: [{ ...parts[0], onOrder: 2 }] }))).toContain('plan-delivery-undated');
  });

  it('keeps a job whose parts come after the period', async () => {
    const result = await plan([pump('A', 4)], { parts: [{ part: 'seal', stock: 0, leadTime: 45 }] });
    expect(result).toMatchObject({ status: 'ok', jobs: [{ date: null, lateBecause: 'parts' }], waits: [{ days: 41 }] });
  });
});

describe('money', () => {
  it('adds labour and parts by month and machine, and takes a stated cost where a price is unknown', async () => {
    const rows = [pump('A', 5), pump('B', 35), pump('C', 36, { parts: 'rotor', plannedCost: 900 })];
    const options = { days: 40, parts: [{ part: 'seal', stock: 9, price: 30 }] };
    const { totals, budget } = await plan(rows, { ...options, labourRate: 50 });
    expect(totals.cost).toBe(260 + 260 + 900);
    expect(budget.months).toMatchObject([
      { month: '2026-03', labour: 200, parts: 60, total: 260 },
      { month: '2026-04', stated: 900, total: 1160 },
    ]);
    expect(budget.machines.map(({ machine }) => machine)).toEqual(['C', 'A', 'B']);
    const unrated = await plan(rows, options);
    expect(unrated.warnings).toContainEqual(expect.objectContaining({ code: 'plan-cost-incomplete', jobs: 2 }));
    expect((await plan([pump('A', 5)])).totals.cost).toBeNull();
  });

  it('sets the log against the tables', async () => {
    // Services after 250, 300 and 200 hours; the first has nothing to count from, and is over a year old.
    const events = `machine,start,downtime,kind,component,meter,cost
A,2025-01-10,2,service,,100,110\nA,2025-05-10,2,service,,350,120\nA,2025-09-10,2,service,,650,130
A,2026-01-10,2,service,,850,140\nA,2025-02-20,5,failure,hose,200,700\nA,2026-03-01,5,failure,hose,900,1000`;
    const { actuals } = await planOf({ events, components: 'component,interval,labour\n,250,2' }, { labourRate: 50 });
    expect(actuals.life).toMatchObject({
      jobs: 4,
      timed: 3,
      onTime: 2,
      plannedCost: 400,
      actualCost: 500,
      totalCost: 2200,
    });
    expect(actuals.year).toMatchObject({ jobs: 3, plannedCost: 300, actualCost: 390, failures: 1, failureCost: 1000 });
  });
});

describe('seasons', () => {
  const components = 'component,interval,labour\n,500,2';
  /** Weekly readings for so many weeks up to the plan's first day. */
  function meters(weeks, rateOn) {
    let meter = 0;
    return `machine,at,meter\n${lines(weeks + 1, (week) => {
      const date = dateOf(7 * (week - weeks));
      for (let day = 1; week > 0 && day <= 7; day++) meter += rateOn(dateOf(7 * (week - weeks) - day));
      return `A,${date},${meter.toFixed(1)}`;
    })}`;
  }
  const events = `machine,start,downtime,kind\nA,${START} 00:00,1,service`;

  it('follows a usage table through a chain of services, in Russian too', async () => {
    const { jobs, dues } = await planOf({
      assets: 'machine,used,sinceService,interval,usage,labour\nA,1000,0,200,10,4',
      Загрузка: 'Машина;Начало;Окончание;Наработка в сутки\nA;02.03.2026;11.03.2026;0\n;01.03.2026;21.03.2026;40',
    });
    // 200 hours at 40 a day from day 10, again by day 20, and then 10 a day.
    expect(dues[0]).toMatchObject({ inDays: expect.closeTo(15, 9), season: { source: 'table' } });
    expect(jobs.map(({ due }) => dayOf(due))).toEqual([15, 20]);
  });

  it('finds the summer in the meters of a machine that stands now', async () => {
    const readings = meters(160, (date) => (date.slice(5, 7) >= '05' && date.slice(5, 7) <= '09' ? 20 : 0));
    const result = await planOf({ events, readings, components });
    // 25 days of work from 1 May. Weekly readings blur the edge of the season.
    expect(Math.abs(dayOf(result.dues[0].date) - dayOf('2026-05-26'))).toBeLessThanOrEqual(2);
    expect((await planOf({ events, readings, components }, { seasons: 'none' })).dues[0].date).toBeNull();
  });

  it('finds none in noise, growth or one shutdown', async () => {
    const random = seededRandom(4);
    const rates = [
      () => 20 * random.uniform(),
      (date) => 30 + dayOf(date) / 40,
      (date) => (/^2025-0[45]/.test(date) ? 0 : 10),
    ];
    for (const rateOn of rates)
      expect((await planOf({ events, readings: meters(160, rateOn), components })).dues[0].season).toBeNull();
  });
});

describe('orders', () => {
  const readings = 'machine,at,meter\nA,2026-01-01,1000\nA,2026-03-01,1590';
  const components = 'component,interval,labour\n,250,3';
  const events = `machine,start,end,kind,component,labour,status
A,2026-01-05 08:00,2026-01-05 12:00,failure,hose,4,closed
A,2026-01-20 08:00,2026-01-20 12:00,service,,3,closed
A,2026-02-14 08:00,2026-02-14 12:00,service,,3,closed
A,2026-02-25 08:00,,failure,horn,6,open
A,2026-03-09 08:00,,service,,,planned
A,2026-03-20 08:00,,replacement,chain,5,planned`;
  const backlog = 'machine,task,due,labour\nA,Weld the step,2026-03-16,2';
  const summary = ({ jobs }) =>
    jobs.map(({ id, date, labour }) => [id.replace(/service-.*/, 'service'), dayOf(date), labour]);
  const ALL = [
    ['A/horn/order-2026-02-25', 0, 6],
    ['A//service', 7, 3],
    ['A//order-Weld the step', 14, 2],
    ['A/chain/order-2026-03-20', 18, 5],
  ];

  it('plans open, booked and one-off work, and a booked service only once', async () => {
    expect(summary(await planOf({ events, readings, components, backlog }, { together: 0 }))).toEqual(ALL);
  });

  it('reports neither the booked rows as left out nor their status as unread', async () => {
    const { input } = await planOf({ events, readings, components });
    expect(input[0]).toMatchObject({ rows: 6, leftOut: [], unused: [] });
  });

  it.each([
    ['PM', ['service']],
    ['250 h service', ['service']],
    ['Плановое ТО-250', ['service']],
    ['500 h service', ['order', 'service']],
    ['Service the winch', ['order', 'service']],
  ])('tells whether a service booked as “%s” is the regular one', async (text, reasons) => {
    const booked = `machine,task,kind,date\nA,${text},service,2026-03-09`;
    const log = events.split('\n').slice(0, 4).join('\n');
    const { jobs } = await planOf({ events: log, readings, components, backlog: booked }, { days: 14 });
    expect(jobs.map(({ reason }) => reason).sort()).toEqual(reasons);
  });

  it.each([
    ['usage', 'machine,month,fuel (l)\nA,2026-01,300'],
    ['seasons', 'season,from,to\nwinter,December,February'],
    ['backlog', 'item,owner,priority\nBuy a kettle,Office,2'],
    ['backlog', 'machine,kind,open orders,oldest\nA,service,3,12'],
    ['windows', 'machine,date,type\nA,2026-03-03,windscreen'],
    ['занятость', 'ФИО,дата,статус\nМеханик,2026-03-09,занят'],
  ])('passes over an unrelated sheet called %s, and names it', async (name, text) => {
    const result = await planOf({ events, readings, components, [name]: text });
    expect(summary(result)).toEqual(summary(await planOf({ events, readings, components })));
    if (/\d/.test(text))
      expect(result.input[0].notes).toContainEqual({ code: 'sheets-unread', sheets: [`${name}.csv`] });
  });

  it('does not take the hours of a whole month for those of a day', async () => {
    const tables = { events, readings: readings.replace('meter', 'meter (h)'), components };
    const result = await planOf({ ...tables, usage: 'machine,from,to,usage\nA,2026-03-01,2026-03-31,310' });
    expect(result.jobs).toEqual((await planOf(tables)).jobs);
    expect(codesOf(result)).toContain('plan-usage-rows-impossible');
  });

  it('analyses a lone log that is called backlog', async () => {
    const log = `machine,component,date,description\n${lines(4, (i) => `A,hose,2026-01-1${i},leak`)}`;
    expect((await answerOf({ backlog: log }, {}, 'analyze')).result.input).toMatchObject([
      { table: 'events', rows: 4 },
    ]);
  });

  it('refuses a faulty table of the workshop in the plan alone', async () => {
    const tables = { events, readings, components, backlog: `${backlog}\nA,Paint,soon,2` };
    await expect(planOf(tables)).rejects.toMatchObject({ name: 'InputError' });
    expect((await answerOf(tables, {}, 'analyze')).result.input.map(({ file }) => file)).not.toContain('backlog.csv');
    const windows = 'machine,from\nA,2026-03-03';
    await expect(planOf({ events, components, windows }, { sheet: 'windows=windows' })).rejects.toThrow('state');
  });

  it('takes the work before a later start as done, with its parts, and orders from today', async () => {
    const tables = { events, readings, components, parts: 'part,stock,lead time\nplate,1,25' };
    const jobs = 'machine,task,due,parts\nA,Weld,2026-03-16,plate\nA,Patch,2026-03-28,plate';
    vi.setSystemTime(`${START}T12:00`);
    onTestFinished(() => vi.useRealTimers());
    const result = await planOf({ ...tables, backlog: jobs }, { start: '2026-03-25' });
    expect(result.jobs.flatMap(({ reason, service }) => (reason === 'order' ? service : []))).toEqual([null, 'Patch']);
    expect(result).toMatchObject({
      waits: [],
      orders: [{ stock: 0, toOrder: 1, orderBy: '2026-03-03', tooLate: false }],
    });
  });

  it('takes an old order without an end or a status as done, and says so', async () => {
    const closed = lines(4, (i) => `A,2026-01-1${i} 08:00,2026-01-1${i} 12:00,failure,belt${i}`);
    const log = `machine,start,end,kind,component\nA,2025-11-01 08:00,,failure,lamp\n${closed}\nA,2026-02-25 08:00,,failure,horn`;
    const result = await planOf({ events: log, readings, components });
    expect(result.jobs.flatMap(({ reason, component }) => (reason === 'order' ? component : []))).toEqual(['horn']);
    expect(result.warnings).toContainEqual(
      expect.objectContaining({ code: 'plan-orders-stale', assets: ['A / lamp'] }),
    );
  });

  it('are the same in the live service, where each is finished without a second row', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'bathtub-'));
    const database = await openDatabase(join(folder, 'fleet.db'));
    onTestFinished(async () => {
      await database.close();
      rmSync(folder, { recursive: true });
    });
    const { ok } = await inProcess(database);
    const parts = 'part,stock,min stock,on order,eta\nseal,1,3,2,2026-03-20';
    const usage = 'machine,from,until,hours per week\nA,2026-03-02,2026-12-31,70';
    for (const [name, text] of Object.entries({ events, readings, components, backlog, parts, usage }))
      await ok('POST', name, text);
    const options = { start: START, together: 0 };
    const live = () => ok('GET', `plan?${new URLSearchParams(options)}`);
    const first = await live();
    expect(summary(first)).toEqual(ALL);
    expect(first.dues[0].season.usage).toBeCloseTo(10, 9);
    expect((await ok('GET', 'alerts?kind=stock')).alerts).toMatchObject([{ part: 'seal', stock: 1, leastStock: 3 }]);
    for (const { id } of first.jobs) await ok('POST', 'jobs/done', { job: id, start: `${START}T10:00`, plan: options });
    expect((await live()).jobs.filter(({ reason, pinned }) => reason === 'order' || pinned)).toEqual([]);
    const { rows } = await ok('GET', 'events');
    expect(rows.slice(3)).toMatchObject([
      { end: `${START}T10:00:00` },
      { kind: 'service' },
      { component: 'chain' },
      { kind: 'defect' },
    ]);
  });
});

it('forecasts for a fleet what spares does, and finds the cheapest age that replace does', async () => {
  const random = seededRandom(8);
  const rows = [];
  const life = () => 150 * Math.sqrt(random.exponential());
  const at = (day) => new Date(Date.parse(START) + (day - 700) * 864e5).toISOString().slice(0, 16);
  for (let machine = 0; machine < 6; machine++)
    for (let day = life(); day < 699; day += life()) rows.push(`M${machine},${at(day)},1,failure,pump`);
  const tables = {
    events: `machine,start,downtime,kind,component\n${rows.join('\n')}\nM0,${at(699.7)},6,failure,lamp`,
    components: 'component,parts,planned cost,failure cost\npump,seal,100,900',
    parts: 'part,stock,lead time\nseal,50,60',
  };
  const ofPump = async (task, options) =>
    (await answerOf(tables, options, task)).result.components.find(({ component }) => component === 'pump');
  const [seal] = (await planOf(tables, { ignoreCosts: true, risk: 1, days: 60 })).orders;
  const spares = await ofPump('spares', { time: 60 * 24 });
  expect(seal.expectedForFailures / spares.expected.value).toBeCloseTo(1, 1);
  expect(seal.reorderPoint).toBe(spares.stock.value);
  const { dues } = await planOf(tables);
  expect(dues.find(({ reason }) => reason === 'cheapest-age').meter.limit).toBeCloseTo(
    (await ofPump('replace', {})).age.value,
    6,
  );
});
