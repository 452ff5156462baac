import { describe, expect, it } from 'vitest';
import { codesOf } from '../support/input.ts';
import { dateOf, daysOf, plan } from './support.ts';

const ENGINE = { machine: 'A', component: 'engine', used: 2310, sinceService: 50, interval: 250, usage: 16, labour: 4 };
const NESTED = [250, 500, 1000].map((interval, level) => ({
  ...ENGINE,
  usage: 25,
  interval,
  sinceService: level === 0 ? 50 : null,
  labour: 4 * (level + 1),
}));

describe('the next job', () => {
  it('is the service, with its number and its date rounded down', async () => {
    const { dues } = await plan([ENGINE]);
    expect(dues[0]).toMatchObject({
      reason: 'service',
      number: 10,
      inDays: 12.5,
      date: dateOf(12),
      job: 'A/engine/service-10',
    });
  });

  it('is not a day early through rounding error', async () => {
    const { dues } = await plan([
      { ...ENGINE, used: 0.7, sinceService: 0.7, interval: 1, usage: 0.1 },
      { ...ENGINE, machine: 'B', sinceService: 0, interval: 0.3, usage: 0.1 },
    ]);
    expect(dues.map(({ date }) => date)).toEqual([dateOf(3), dateOf(3)]);
  });

  it('is whichever limit comes first, and gives the usage that would reach the service', async () => {
    const { dues } = await plan([
      { ...ENGINE, assignedLife: 2410 },
      { ...ENGINE, machine: 'B', assignedLife: 2410, wearLeft: 40 },
    ]);
    expect(dues[0]).toMatchObject({ reason: 'assigned-life', inDays: 6.25, affordableUsage: 8 });
    expect(dues[1]).toMatchObject({ reason: 'wear', inDays: 2.5, wear: { state: 'near' } });
  });

  it('comes at the age where the chance of failing soon reaches its limit, and does not recede', async () => {
    // For shape 2, ((a + w)² − a²)/η² = −ln(1 − Q), with w = 300.
    const age = (-Math.log(0.8) * 2000 ** 2 - 300 ** 2) / 600;
    for (const used of [1000, 1200]) {
      const { dues } = await plan([{ machine: 'A', used, usage: 10, shape: 2, scale: 2000 }], { risk: 0.2 });
      expect(dues[0].reason).toBe('risk');
      expect(dues[0].inDays).toBeCloseTo((age - used) / 10, 6);
    }
  });

  it('never comes by risk without wear-out, or when a new part would exceed the limit too', async () => {
    const result = await plan(
      [1, 1.5].map((shape) => ({ machine: `m${shape}`, used: 900, usage: 10, shape, scale: 200 })),
    );
    expect(result.jobs).toEqual([]);
    expect(result.warnings).toEqual([{ code: 'plan-risk-unreachable', assets: ['m1.5'] }]);
  });

  it('comes by the default risk only where no other limit is known', async () => {
    const rows = [{ machine: 'A', used: 2000, usage: 10, shape: 2, scale: 2000, assignedLife: 2500 }];
    expect((await plan(rows)).dues[0].reason).toBe('assigned-life');
    expect((await plan(rows, { risk: 0.25 })).dues[0].reason).toBe('risk');
  });

  it('has a range from the lowest and highest usage', async () => {
    const { dues } = await plan([{ ...ENGINE, usageLowest: 10, usageHighest: 20 }]);
    expect(dues[0]).toMatchObject({ earliest: dateOf(10), date: dateOf(12), latest: dateOf(20) });
  });

  it('has no date on an idle machine, unless the calendar sets one or it is overdue', async () => {
    const idle = { ...ENGINE, usage: 0 };
    const rows = [
      idle,
      { ...idle, machine: 'B', intervalDays: 30, lastService: dateOf(-21) },
      { ...idle, machine: 'C', sinceService: 260 },
    ];
    const result = await plan(rows);
    expect(result.dues.map(({ date }) => date)).toEqual([null, dateOf(9), dateOf(0)]);
    expect(daysOf(result)).toEqual([0, 9]);
  });

  it('is refused when a figure that it needs is missing or impossible', async () => {
    await expect(plan([{ ...ENGINE, usage: null }])).rejects.toMatchObject({ problems: [{ needs: 'usage' }] });
    await expect(plan([{ ...ENGINE, used: null, assignedLife: 9 }])).rejects.toMatchObject({
      problems: [{ needs: 'used' }],
    });
    await expect(plan([{ ...ENGINE, usageLowest: 20 }])).rejects.toMatchObject({ code: 'plan-usage-disordered' });
    await expect(plan([{ ...ENGINE, interval: 0 }])).rejects.toMatchObject({ code: 'maintenance-field-invalid' });
    await expect(plan([ENGINE], { closed: '2026-02-30' })).rejects.toMatchObject({ code: 'plan-closed-malformed' });
  });
});

describe('services', () => {
  it('repeat by the meter or the calendar, whichever comes first', async () => {
    expect(daysOf(await plan([ENGINE], { days: 60 }))).toEqual([12, 27, 42, 57]);
    expect(daysOf(await plan([{ ...ENGINE, intervalDays: 10, lastService: dateOf(-3) }]))).toEqual([7, 17, 27]);
  });

  it('nest: a longer one stands for the shorter', async () => {
    for (const cadence of ['floating', 'fixed'] as const) {
      const { jobs } = await plan(NESTED, { days: 70, cadence });
      expect(jobs.map(({ interval }) => interval)).toEqual([500, 250, 1000, 250, 500, 250, 1000]);
      expect(jobs.map(({ number }) => number)).toEqual([10, 11, 12, 13, 14, 15, 16]);
      expect(jobs[2].labour).toBe(12);
    }
  });

  it('keep a longer one’s own count where it is given', async () => {
    const { jobs } = await plan([NESTED[0], { ...NESTED[2], sinceService: 850 }], { days: 20 });
    expect(jobs).toMatchObject([
      { interval: 1000, date: dateOf(6) },
      { interval: 250, date: dateOf(16) },
    ]);
  });

  it('nest by the calendar too, but apart from those by the meter', async () => {
    const weekly = { machine: 'A', component: 'engine', intervalDays: 7, lastService: dateOf(-2), labour: 1 };
    const { jobs } = await plan([ENGINE, weekly, { ...weekly, intervalDays: 28, lastService: dateOf(-16) }]);
    expect(jobs.map(({ interval, intervalDays }) => interval ?? intervalDays)).toEqual([7, 28, 250, 7, 7, 250]);
  });

  it('move after an early one only when the cadence floats', async () => {
    const row = { ...ENGINE, used: 2300, usage: 25 };
    const pin = [`A/engine/service-10=${dateOf(4)}`];
    expect(daysOf(await plan([row], { pin }))).toEqual([4, 14, 24]);
    expect(daysOf(await plan([row], { pin, cadence: 'fixed' }))).toEqual([4, 18, 28]);
  });

  it('start again after a renewal', async () => {
    const { jobs } = await plan([{ ...ENGINE, assignedLife: 2410 }]);
    expect(jobs).toMatchObject([
      { kind: 'replacement', date: dateOf(6) },
      { kind: 'service', number: 1, date: dateOf(21) },
    ]);
  });

  it('keep their ids when the plan is made again', async () => {
    const before = await plan([ENGINE]);
    const later = await plan([{ ...ENGINE, used: 2400, sinceService: 140 }], { start: dateOf(5) });
    const done = await plan([{ ...ENGINE, used: 2520, sinceService: 20 }], { start: dateOf(13) });
    expect(later.jobs.map(({ id }) => id)).toEqual(before.jobs.map(({ id }) => id));
    expect(done.jobs[0].id).toBe(before.jobs[1].id);
  });

  it('have distinct ids for namesakes and for names with slashes', async () => {
    const rows = [ENGINE, ENGINE, { ...ENGINE, machine: 'A/b', component: 'c' }, { ...ENGINE, component: 'b/c' }];
    expect(new Set((await plan(rows, { days: 15 })).jobs.map(({ id }) => id)).size).toBe(4);
  });

  it('warn of uneven intervals and of an assumed last service', async () => {
    const result = await plan([
      { ...ENGINE, sinceService: null },
      { ...ENGINE, interval: 600, sinceService: null },
    ]);
    expect(codesOf(result)).toEqual(['plan-service-assumed', 'plan-intervals-uneven']);
  });
});
