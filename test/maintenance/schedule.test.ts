import { describe, expect, it } from 'vitest';
import { checkAssets, type ScheduleAsset } from '../../src/maintenance/schedule/assets.ts';
import { scheduleFault } from '../../src/maintenance/schedule/check-schedule.ts';
import type { Schedule } from '../../src/maintenance/schedule/result.ts';
import { scheduleRenewals } from '../../src/maintenance/schedule/schedule.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { codesOf } from '../support/input.ts';

const asset = (
  component: string,
  due: ScheduleAsset['due'],
  life: number,
  more: Partial<ScheduleAsset> = {},
): ScheduleAsset => ({
  ...{ machine: 'M', component, due, life, labour: 4 },
  ...more,
});
const timesOf = ({ slots }: Schedule, component: string): number[] =>
  slots.filter(({ jobs }) => jobs.some((job) => job.component === component)).map(({ time }) => time);
/** Far more than any case needs, so that a busy computer does not change a result. */
const PATIENT = { timeLimit: 40 };

describe('a schedule', () => {
  it('counts each due time from the service before it', async () => {
    const result = await scheduleRenewals([asset('a', 270, 330, { parts: 'seal x2' })], {
      interval: 100,
      horizon: 900,
    });
    expect(timesOf(result, 'a')).toEqual([200, 500, 800]);
    expect(result).toMatchObject({ status: 'optimal', lifeLost: 70 + 30 + 30, gap: 0, labour: 12 });
    expect(result.parts).toEqual([{ part: 'seal', quantity: 6, firstNeeded: 200 }]);
  });

  it('takes the gaps of listed due times as the first lives', async () => {
    const result = await scheduleRenewals([asset('a', [150, 400, 850], 200)], { interval: 100, horizon: 1100 });
    expect(timesOf(result, 'a')).toEqual([100, 300, 700, 900, 1100]);
  });

  it('is not thrown by decimal fractions', async () => {
    const assets = ['a', 'b', 'c'].map((name) => asset(name, 0.3, 0.3, { labour: 0.1 }));
    const result = await scheduleRenewals(assets, { interval: 0.1, horizon: 0.9, capacity: 0.3 });
    expect(timesOf(result, 'c')).toEqual([0.3, 0.6, 0.9]);
    expect(result.lifeLost).toBeCloseTo(0, 12);
  });

  it('moves one large job, not two small ones, off a full service', async () => {
    const assets = [asset('large', 300, 900, { labour: 8 }), asset('a', 300, 900), asset('b', 300, 900)];
    const result = await scheduleRenewals(assets, { times: [100, 250, 300], capacity: [8, 0, 8] });
    expect(timesOf(result, 'large')).toEqual([100]);
    expect(result).toMatchObject({ status: 'optimal', lifeLost: 200, unlimitedLifeLost: 0 });
  });

  it('names what no schedule can do in time', async () => {
    const assets = [asset('old', -40, 900), asset('brief', 100, 60), asset('huge', 200, 900, { labour: 30 })];
    const result = await scheduleRenewals(assets, { interval: 100, horizon: 300, capacity: 10 });
    expect(result.slots.flatMap(({ jobs }) => jobs.map(({ late }) => late))).toEqual([
      'overdue',
      null,
      'short-life',
      'short-life',
    ]);
    expect(result.undone).toMatchObject([{ component: 'huge', late: 'too-large' }]);
    expect(result).toMatchObject({ status: 'overloaded', lowerBound: null, overload: { enoughCapacity: 34 } });
    expect(codesOf(result)).toEqual(['schedule-overdue', 'schedule-life-short', 'schedule-job-too-large']);
  });

  it('slips the least critical jobs, but never one with a severe mode', async () => {
    const assets = [
      asset('lamp', 100, 900, { role: 'auxiliary' }),
      asset('fan', 100, 900, { role: 'supporting' }),
      asset('cord', 100, 900, { role: 'auxiliary', severe: true }),
      asset('drive', 100, 900, { role: 'main' }),
    ];
    const result = await scheduleRenewals(assets, { interval: 100, horizon: 300, capacity: [8, 4, 4] });
    expect(assets.map(({ component }) => timesOf(result, component))).toEqual([[300], [200], [100], [100]]);
    expect(result.overload).toMatchObject({
      proved: true,
      slipped: 2,
      shortfall: [{ time: 100, labour: 8 }],
      enoughCapacity: 16,
    });
  });

  it('ends on the program that once sent presolve into an endless loop', async () => {
    const rows = [
      [[16, 43, 68], 20, 4],
      [[29, 51], 25, 2],
      [[11, 37, 47], 70, 3],
      [[29, 60, 90], 20, 1],
      [[23, 40, 51], 20, 2],
      [13, 20, 3],
    ] as const;
    const assets = rows.map(([due, life, labour], index) => asset(`c${index}`, due, life, { labour }));
    const result = await scheduleRenewals(assets, { times: [10, 14, 24], horizon: 30, capacity: [7, 5, 3] });
    expect(result.overload?.totalShortfall).toBe(3);
  });

  it.each([
    [{}, 'schedule-services-missing'],
    [{ times: [200, 100] }, 'schedule-times-unordered'],
    [{ interval: 100, horizon: 50 }, 'schedule-horizon-short'],
    [{ interval: 100, horizon: 300, capacity: [1, 2] }, 'schedule-capacity-count'],
    [{ interval: 1, horizon: 1e9 }, 'schedule-services-many'],
    [{ interval: 100, capacity: 8 }, 'schedule-labour-missing'],
  ])('refuses %j', async (options, code) => {
    await expect(scheduleRenewals([asset('a', 100, 100, { labour: null })], options)).rejects.toMatchObject({ code });
  });
});

describe('the check of a schedule', () => {
  it('finds a dropped job, a late job and a service over capacity', async () => {
    const assets = [asset('a', 200, 900)];
    const good = await scheduleRenewals(assets, { interval: 100, horizon: 300, capacity: 4 });
    const faultOf = (change: Partial<Schedule['slots'][number]>): string | null =>
      scheduleFault(checkAssets(assets), { ...good, slots: [{ ...good.slots[1], ...change }] });
    expect(faultOf({})).toBeNull();
    expect(faultOf({ jobs: [] })).toMatch(/not renewed/);
    expect(faultOf({ time: 300 })).toMatch(/late/);
    expect(faultOf({ capacity: 3 })).toMatch(/takes 4 of 3/);
  });
});

describe('a fleet too large for branch and bound', () => {
  function fleet(ownLives: boolean): ScheduleAsset[] {
    const random = seededRandom(4);
    return Array.from({ length: 600 }, (_, index) => {
      const life = (900 + 50 * (index % 40)) * (ownLives ? 0.9 + 0.2 * random.uniform() : 1);
      const role = (['main', 'auxiliary'] as const)[index % 2];
      return asset(`c${index}`, life * (0.6 + 0.4 * random.uniform()), life, {
        labour: [2, 3, 5, 8, 13][index % 5],
        role,
      });
    });
  }
  const services = { interval: 100, horizon: 3000 };

  it.each([false, true])(
    'comes near its bound (own lives: %s)',
    async (ownLives) => {
      const result = await scheduleRenewals(fleet(ownLives), { ...services, ...PATIENT, capacity: 260 });
      expect(result.status).toBe('feasible');
      expect(result.lifeLost).toBeGreaterThan(1.1 * result.unlimitedLifeLost);
      expect(result.gap).toBeLessThan(0.05);
    },
    300_000,
  );

  it('gives a checked plan even with no time at all', async () => {
    const result = await scheduleRenewals(fleet(false), { ...services, capacity: 120, timeLimit: 1e-6 });
    expect(result.status).toBe('overloaded');
    expect(codesOf(result)).toContain('schedule-time-limit');
    expect(result.slots.every(({ labour }) => (labour ?? 0) <= 120)).toBe(true);
    expect(result.jobs).toBeGreaterThan(300);
  });
});
