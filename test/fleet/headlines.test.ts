import { describe, expect, it } from 'vitest';
import { analyze, type EventRow } from '../../src/entries/index.ts';
import { type Random, seededRandom } from '../../src/numerics/random.ts';
import { shareOf } from '../repairable/histories.ts';
import { hour, JANUARY, stop, warning } from './support.ts';

const YEAR = 8766;
/** Before 2024, so that no simulated record is dated after today. */
const START = -3 * YEAR;

/** A failure every other day between two days of 2024. */
const regular = (machine: string, from: number, to: number): EventRow[] =>
  Array.from({ length: (to - from) / 2 + 1 }, (_, step) => stop(24 * (from + 2 * step), null, { machine }));

/** Simulated machines that fail once in 500 h times `level`, which is at most 2. */
function simulated(random: Random, years: number, level: (year: number) => number = () => 1, burst = 1): EventRow[] {
  return Array.from({ length: 8 }, (_, machine) => {
    const events: EventRow[] = [];
    for (let at = 250 * random.exponential(); at < years * YEAR; at += 250 * random.exponential()) {
      if (2 * random.uniform() > level(at / YEAR)) continue;
      for (let order = 0; order < burst; order++)
        events.push(stop(START + at + order, null, { machine: `M${machine}` }));
    }
    return events;
  }).flat();
}

describe('observation windows', () => {
  const events = [...regular('A', 0, 300), ...regular('B', 0, 100), ...regular('C', 200, 300)];

  it('leave out a silence that chance cannot explain, and say so', () => {
    const result = analyze({ events });
    expect(result.machines.map(({ operatingTime }) => operatingTime)).toEqual([7200, 2400, 2400]);
    expect(warning(result, 'windows-cut')).toMatchObject({ machines: ['B', 'C'], share: 4 / 9 });
    expect(result.badActors).toEqual([]);
  });

  it('keep it on request, and where a date or a reading shows that the machine was there', () => {
    expect(analyze({ events }, { window: 'common' }).fleet.operatingTime).toBe(21600);
    expect(analyze({ events }, { from: '2024-01-01' }).machines[2].operatingTime).toBe(7200);
    const machines = [{ machine: 'C', commissioned: hour(2400) }];
    expect(analyze({ events, machines }).machines[2].operatingTime).toBe(4800);
    const readings = [0, 7200].map((at) => ({ machine: 'B', at: hour(at), meter: at / 2 }));
    expect(analyze({ events, readings }).machines[1].operatingTime).toBe(3600);
  });

  it('keep the whole period of a machine whose failures came in one burst, among others that seldom fail', () => {
    const seldom = Array.from({ length: 30 }, (_, index) => stop(240 * index, null, { machine: `M${index}` }));
    expect(warning(analyze({ events: [...seldom, ...regular('B', 100, 120)] }), 'windows-cut')).toBeUndefined();
  });
});

describe('rows that are not history', () => {
  const done = regular('A', 0, 100);
  const services = (days: number[], downtime: number | null = null) =>
    days.map((day) => stop(24 * day, downtime, { kind: 'service' }));

  it('do not stretch the period: stray dates, also two far apart and one before 1970', () => {
    const result = analyze({ events: [...done, stop(-YEAR, null), { machine: 'A', start: '1900-01-01' }] });
    expect(result.fleet).toMatchObject({ operatingTime: 2400, failures: 51 });
    expect(result.warnings).toMatchObject([{ code: 'period-stretched', rows: [52, 53], leftOut: true }]);
    expect(analyze({ events: [...done, stop(-YEAR, null)] }, { window: 'common' }).fleet.failures).toBe(52);
  });

  it('do not include a record a few weeks before a short log', () => {
    expect(analyze({ events: [...regular('A', 60, 100), stop(0, null)] }).fleet.failures).toBe(22);
  });

  it('include orders dated after today', () => {
    const result = analyze({ events: [...done, ...services([60_000, 60_030, 60_060, 60_090, 60_120], 4)] });
    expect(result.fleet).toMatchObject({ operatingTime: 2400, plannedJobs: 0 });
    expect(warning(result, 'events-in-future')).toMatchObject({ count: 5 });
  });

  it('include planned work that goes on long after the last failure, but not a service soon after it', () => {
    const result = analyze({ events: [...done, ...services([50, 130, 160, 190, 220, 250])] });
    expect(result.fleet).toMatchObject({ operatingTime: 2400, plannedJobs: 1 });
    expect(warning(result, 'planned-work-only')).toMatchObject({ edge: 'to', count: 5, date: '2024-04-10' });
    expect(analyze({ events: [...done, ...services([105])] }).fleet.operatingTime).toBe(2520);
  });
});

describe('repair time and availability', () => {
  it('gives overlapping repairs their own lengths, and charges their hours once', () => {
    const { fleet } = analyze({ events: [stop(0, 100), stop(0, 100)] }, JANUARY);
    expect(fleet).toMatchObject({ mttr: { value: 100 }, availability: { value: 644 / 744 } });
  });

  it('charges a repair of unknown length only for the hours that no known stop covers', () => {
    expect(analyze({ events: [stop(0, 144), stop(24, null)] }, JANUARY).fleet.hours).toMatchObject({
      assumedRepair: 24,
    });
  });

  it('gives inherent availability by operating time, where that is a time', () => {
    const rows = {
      events: [stop(100, 10), stop(400, 30)],
      readings: [0, 744].map((at) => ({ machine: 'A', at: hour(at), meter: at / 2 })),
    };
    const { inherentAvailability, availability } = analyze(rows, JANUARY).fleet;
    expect([inherentAvailability.value, availability.value]).toEqual([186 / 206, 704 / 744]);
    expect(analyze(rows, { ...JANUARY, unit: 'km' }).fleet.inherentAvailability.value).toBeNull();
  });
});

describe('on simulated fleets', () => {
  const hasTrend = (events: EventRow[]): boolean => analyze({ events }).trend?.direction !== 'none';

  it('the bounds of MTBF hold the truth when each fault brings three orders', () => {
    const random = seededRandom(1);
    const covered = shareOf(40, () => {
      const { lower, upper } = analyze({ events: simulated(random, 1, undefined, 3) }).fleet.mtbf;
      return (lower ?? Infinity) <= 500 / 3 && (upper ?? 0) >= 500 / 3;
    });
    expect(covered).toBeGreaterThan(0.8);
  });

  it.each([
    ['a season', 2, (year: number) => 1 + 0.9 * Math.sin(2 * Math.PI * year)],
    ['a season in one year', 1, (year: number) => 1 + 0.9 * Math.sin(2 * Math.PI * year)],
    ['a shutdown', 2, (year: number) => (year > 1.5 && year < 1.85 ? 0 : 1)],
  ])('%s is no trend', (_, years, level) => {
    const random = seededRandom(2);
    expect(shareOf(20, () => hasTrend(simulated(random, years, level)))).toBeLessThan(0.2);
  });

  it('a rise is found behind a season, and a shutdown is named', () => {
    const random = seededRandom(3);
    const rising = (year: number): number => (0.4 + 0.3 * year) * (1 + 0.5 * Math.sin(2 * Math.PI * year));
    expect(shareOf(10, () => hasTrend(simulated(random, 3, rising)))).toBeGreaterThan(0.8);
    const events = simulated(random, 2, (year) => (year > 1.5 && year < 1.85 ? 0 : 1));
    expect(warning(analyze({ events }), 'fleet-silent')).toMatchObject({
      from: expect.stringMatching(/^2022-0[67]/),
      to: expect.stringMatching(/^2022-11/),
    });
  });
});
