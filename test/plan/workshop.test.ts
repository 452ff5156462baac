import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { idsFromOf } from '../../src/maintenance/plan/job-ids.ts';
import type { Plan } from '../../src/maintenance/plan/result.ts';
import { render } from '../../src/report/render.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { codesOf } from '../support/input.ts';
import { dateOf, daysOf, dueOn, plan, START } from './support.ts';

const whole = (min: number, max: number) => fc.integer({ min, max });
const datesOf = ({ jobs }: Plan) => Object.fromEntries(jobs.map(({ id, date }) => [id, date]));
const TRADES = ['fitter', 'electrician'];
const week = (trade: string, labour: number) => [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({ weekday, trade, labour }));

type Chain = { machine: string; first: number; every: number; labour: number; trade: string };
type Done = readonly [Chain, number];

/** The least of days early plus 3 for each stop of a machine with several assets, over every plan that is on time. */
function bruteForce(all: Chain[], days: number, bays: number, index = 0, done: Done[] = [], after = -1): number {
  const chain = all[index];
  const shares = ({ machine }: Chain) => all.filter((other) => other.machine === machine).length > 1;
  if (!chain) return 3 * new Set(done.filter(([each]) => shares(each)).map(([each, day]) => each.machine + day)).size;
  const due = after < 0 ? chain.first : after + chain.every;
  if (due >= days) return bruteForce(all, days, bays, index + 1, done);
  let best = Infinity;
  for (let day = after + 1; day <= due; day++) {
    const today = [chain, ...done.filter(([, at]) => at === day).map(([each]) => each)];
    const hours = today.reduce((sum, { trade, labour }) => sum + (trade === chain.trade ? labour : 0), 0);
    if (hours > 8 || new Set(today.map(({ machine }) => machine)).size > bays) continue;
    best = Math.min(best, due - day + bruteForce(all, days, bays, index, [...done, [chain, day]], day));
  }
  return best;
}

it('agrees with brute force on repeating services with trades, bays and shared stops', async () => {
  const chain = fc.record({
    machine: fc.constantFrom('A', 'B', 'C'),
    first: whole(0, 2),
    every: whole(3, 5),
    labour: whole(3, 8),
    trade: fc.constantFrom(...TRADES),
  });
  const property = fc.asyncProperty(fc.array(chain, { minLength: 3, maxLength: 4 }), whole(1, 2), async (all, bays) => {
    const rows = all.map(({ first, every, ...rest }, i) => ({
      ...rest,
      component: `c${i}`,
      interval: every,
      sinceService: every - first,
      usage: 1,
    }));
    const { status, search } = await plan(rows, { days: 6, bays, calendar: TRADES.flatMap((name) => week(name, 8)) });
    const best = bruteForce(all, 6, bays);
    if (best === Infinity) expect([status, search.overloadProved]).toEqual(['overloaded', true]);
    else expect({ status, ...search }).toMatchObject({ status: 'ok', cost: best, bound: best });
  });
  await fc.assert(property, { seed: 4, numRuns: 20 });
});

/** As `bruteForce`, for single jobs that may take several days in a row with any whole hours on each of them. */
function bestSpread(jobs, room: number[], stands: string[] = [], all = jobs): number {
  const [job, ...rest] = jobs;
  if (!job) return 3 * new Set(stands).size;
  const shares = all.filter(({ machine }) => machine === job.machine).length > 1;
  const needed = Math.max(job.span, Math.ceil(job.labour / 3));
  const from = (day: number, left: number, taken: number, free: number[], stood: string[]): number => {
    if (left === 0 && taken >= job.span) return bestSpread(rest, free, stood, all);
    if (day < 0 || taken === (needed > 1 ? 3 * needed + 1 : 1)) return Infinity;
    const next = shares ? [...stood, job.machine + day] : stood;
    const hours = Array.from({ length: Math.min(left, free[day]) + 1 }, (_, each) => each);
    return Math.min(
      ...hours.map((each) => from(day - 1, left - each, taken + 1, free.with(day, free[day] - each), next)),
    );
  };
  return Math.min(
    ...Array.from({ length: job.due + 1 }, (_, early) => early + from(job.due - early, job.labour, 0, room, stands)),
  );
}

it('bounds plans with jobs of several days closely, and never above brute force', async () => {
  const job = fc.record({
    machine: fc.constantFrom('A', 'B'),
    due: whole(3, 5),
    labour: whole(1, 5),
    span: whole(1, 2),
  });
  let [bounds, bests] = [0, 0];
  const property = fc.asyncProperty(fc.array(job, { minLength: 3, maxLength: 3 }), async (jobs) => {
    const best = bestSpread(jobs, Array(6).fill(3));
    const rows = jobs.map(({ machine, due, labour, span }, i) =>
      dueOn(machine, due, labour, { component: `c${i}`, duration: 24 * span }),
    );
    const { status, search } = await plan(rows, { days: 6, capacity: 3 });
    if (best < Infinity) expect(search.overloadProved).not.toBe(true);
    if (status !== 'ok') return;
    expect(search.bound).toBeLessThanOrEqual(best);
    [bounds, bests] = [bounds + search.bound, bests + best];
  });
  await fc.assert(property, { seed: 4, numRuns: 8 });
  expect(bounds / bests).toBeGreaterThan(0.95);
});

describe('limits', () => {
  it('hold hours back, and blame the bays when hours are left', async () => {
    const held = await plan([dueOn('A', 2, 6), dueOn('B', 2, 6)], { days: 4, capacity: 12, reserve: 0.25 });
    expect(held.totals).toMatchObject({ daysEarly: 1, capacity: 36, reserve: 12 });
    const { jobs } = await plan([dueOn('A', 0, 1), dueOn('B', 0, 1)], { bays: 1 });
    expect(jobs.map(({ lateBecause }) => lateBecause)).toEqual([null, 'bays']);
  });

  it('let a service use its tolerance, but not a renewal', async () => {
    const options = { capacity: 8, tolerance: 0.01 };
    const services = await plan([dueOn('A', 0, 8), dueOn('B', 0, 8)], options);
    expect([daysOf(services), services.totals.late]).toEqual([[0, 1], 0]);
    const worn = ['A', 'B'].map((machine) => ({ machine, used: 1000, assignedLife: 1000, usage: 1, labour: 8 }));
    expect((await plan(worn, options)).totals.late).toBe(1);
  });

  it('keep to windows, draw a job into a shutdown, and name what contradicts a due date', async () => {
    const window = (machine: string, from: number, until: number, state: 'free' | 'busy' | 'shutdown') => ({
      machine,
      from: dateOf(from),
      until: dateOf(until),
      state,
    });
    const windows = [window('A', 4, 7, 'busy'), window('B', 8, 9, 'free'), window('C', 1, 4, 'shutdown')];
    const result = await plan(
      ['A', 'B', 'C'].map((name) => dueOn(name, 6, 2)),
      { windows },
    );
    expect(result.jobs).toMatchObject([
      { machine: 'A', date: dateOf(3) },
      { machine: 'C', date: dateOf(4) },
      { machine: 'B', date: dateOf(8), lateBecause: 'window' },
    ]);
    expect(result.warnings).toEqual([
      { code: 'plan-limits-conflict', jobs: ['B//service-1'], against: 'due', limits: ['window'] },
    ]);
  });
});

describe('a stable plan', () => {
  const rows = ['A', 'B', 'C', 'D'].map((name) => dueOn(name, 5, 8));

  it('breaks ties the same way the next day, in another order of rows, and beside a pin', async () => {
    const today = datesOf(await plan(rows, { capacity: 8 }));
    const older = ['D', 'C', 'B', 'A'].map((name) => dueOn(name, 4, 8));
    expect(datesOf(await plan(older, { capacity: 8, start: dateOf(1) }))).toEqual(today);
    expect(datesOf(await plan(rows, { capacity: 8, pin: [`B//service-1=${today['B//service-1']}`] }))).toEqual(today);
  });

  it('keeps frozen days, prefers the issued dates after them, and says what moved', async () => {
    const previous = await plan([dueOn('A', 2, 1), dueOn('B', 10, 1), dueOn('C', 12, 1), dueOn('D', 14, 1)]);
    const now = [dueOn('A', 1, 1), dueOn('B', 12, 1), dueOn('C', 11, 1), dueOn('E', 20, 1)];
    const revised = await plan(now, { previous, freeze: 3 });
    expect(daysOf(revised)).toEqual([2, 10, 11, 20]);
    expect(revised.jobs[0]).toMatchObject({ frozen: true, pinned: false, lateBecause: 'frozen' });
    expect(revised.revision?.changes.map(({ machine, change, because }) => `${machine} ${change} ${because}`)).toEqual([
      'C moved due',
      'E added new',
      'D removed not-due',
    ]);
    expect(revised.revision?.changes[2].work).toMatchObject({ reason: 'service', interval: previous.jobs[3].interval });
    await expect(plan(now, { freeze: 3 })).rejects.toMatchObject({ code: 'plan-freeze-alone' });
  });

  it('does not blame the freeze for a job that no day could have had on time', async () => {
    const [assets, closed] = [[dueOn('A', 1, 1)], `${dateOf(0)}..${dateOf(1)}`];
    const previous = await plan(assets, { closed });
    const { jobs } = await plan(assets, { closed, previous, freeze: 7 });
    expect(jobs[0]).toMatchObject({ date: dateOf(2), frozen: true, lateBecause: 'calendar' });
  });
});

describe('a fleet', () => {
  const service = (day: number) => ({ machine: 'T', start: dateOf(day), downtime: 2, kind: 'service' });
  const tables = {
    events: [service(-15)],
    readings: [0, 1, 2, 9].map((ago) => ({ machine: 'T', at: dateOf(-7 * ago), meter: 1900 - 70 * ago })),
    components: [{ component: null, interval: 250, labour: 4, trade: 'Fitter' }],
    calendar: week('fitter', 8),
    windows: [{ machine: 'T', from: dateOf(10), state: 'busy' }],
  };
  const run = (options: object, more = {}, previous: unknown = null, today = START) => {
    const sources = Object.entries({ ...tables, ...more }).map(([name, rows]) => ({ name, rows }));
    const open = async (name: string) => ({ name, bytes: new TextEncoder().encode(JSON.stringify(previous)) });
    return runTask('plan', { sources, options: { start: START, ...options } }, { open, today: () => today });
  };

  it('keeps the issued ids when older history is added', async () => {
    const { result: issued } = await run({});
    expect(datesOf(issued)).toEqual({ 'T//service-2': dateOf(9) });
    const events = [service(-60), service(-40), service(-15)];
    const revised = await run({ previous: 'plan.json', freeze: 14 }, { events }, issued);
    expect(datesOf(revised.result)).toEqual(datesOf(issued));
    expect(revised.result.revision).toEqual({ freeze: 14, kept: 1, changes: [] });
    await expect(run({ previous: 'plan.json' }, {}, { jobs: 1 })).rejects.toMatchObject({
      code: 'plan-previous-malformed',
    });
  });

  it('keeps ids and pins through older history with no issued plan', async () => {
    const events = [service(-60), service(-40), service(-15)];
    const options = { days: 50, pin: [`T//service-3=${dateOf(30)}`] };
    const { result: before } = await run(options);
    expect(datesOf(before)).toEqual({ 'T//service-2': dateOf(9), 'T//service-3': dateOf(30) });
    for (const idsFrom of [`*=${dateOf(-15)}`, idsFromOf(before, 'T//service-3')]) {
      const { result } = await run({ ...options, idsFrom: [idsFrom] }, { events });
      expect(datesOf(result)).toEqual(datesOf(before));
      const done = await run({ ...options, idsFrom: [idsFrom] }, { events: [...events, service(0)] });
      expect(done.result.jobs[0]).toMatchObject({ id: 'T//service-3', date: dateOf(30), pinned: true });
    }
  });

  it('sets the issued jobs and budget against the log, whatever the rate is now and with older history', async () => {
    const components = [...tables.components, { component: 'belt', assignedLife: 2000, labour: 1 }];
    const { result: issued } = await run({ days: 70, labourRate: 50, together: 0 }, { components });
    const events = [
      ...[service(-40), service(-15), { ...service(8), cost: 260 }],
      { machine: 'T', start: dateOf(3), downtime: 2, kind: 'failure', component: 'belt', cost: 900 },
    ];
    const options = { start: dateOf(40), previous: 'plan.json', labourRate: 80 };
    const { result, document } = await run(options, { components, events }, issued, dateOf(40));
    expect(result.progress).toMatchObject({ done: 1, missed: 1, budget: 650, plannedCost: 200, actualCost: 260 });
    expect(Object.fromEntries(result.progress.jobs.map((job) => [job.job, [job.status, job.doneOn]]))).toEqual({
      'T/belt/renewal-1': ['failed', dateOf(3)],
      'T//service-2': ['done', dateOf(8)],
      'T//service-3': ['missed', null],
      'T//service-4': ['open', null],
    });
    expect(JSON.stringify(document({ language: 'en' }).findings)).toContain('came to 260, against 200');
  });

  it.each(['en', 'ru'])('says what its own list of jobs is when given it back (%s)', async (language) => {
    const answer = await run({ days: 50 });
    const sources = [{ name: 'out.csv', bytes: await render(answer.document({ language }), 'csv') }];
    await expect(runTask('plan', { sources })).rejects.toMatchObject({ code: 'plan-own-output' });
  });

  it('takes the jobs before a future start as done on time', async () => {
    const { result } = await run({ start: dateOf(40) });
    expect(result.jobs).toMatchObject([{ id: 'T//service-4', date: dateOf(60), overdue: false }]);
    expect(codesOf(result)).toContain('plan-earlier-jobs');
    expect(codesOf(result)).not.toContain('plan-overdue-assumed-done');
  });

  it('keeps overdue work unless the workshop opens before the plan begins, and then names it', async () => {
    const components = [{ component: 'tyres', assignedLife: 1000, labour: 4 }];
    const closed = await run({ start: dateOf(1), closed: START }, { components });
    expect(closed.result.jobs).toMatchObject([{ component: 'tyres', date: dateOf(1), overdue: true }]);
    const { result } = await run({ start: dateOf(1) }, { components });
    expect(result.warnings).toContainEqual(
      expect.objectContaining({ code: 'plan-overdue-assumed-done', assets: ['T / tyres'] }),
    );
  });
});
