import { describe, expect, it } from 'vitest';
import { wear } from '../../src/entries/index.ts';
import type { WearReading } from '../../src/wear/readings.ts';

const line = (machine: string, parameter: string, life: number): WearReading[] => [
  { machine, parameter, time: 0, value: 0, limit: 1 },
  { machine, parameter, time: 100, value: 100 / life },
];
const points = (...pairs: [number, number][]): WearReading[] => pairs.map(([time, value]) => ({ time, value }));

describe('a renewal', () => {
  it('starts a new path, whose life counts from it', () => {
    const readings = [
      ...points([0, 10], [100, 8]),
      { time: 150, event: 'renewal' } as const,
      ...points([200, 9.5], [300, 8.5]),
    ];
    const { series } = wear(readings, { limit: 5 });
    expect(series).toMatchObject([
      { number: 1, current: false, life: { value: 250 } },
      { number: 2, current: true, origin: 150, life: { value: 500 }, remaining: { value: 350 } },
    ]);
  });

  it('is assumed where the readings jump back to new, or time starts again', () => {
    for (const later of [points([300, 10], [400, 9]), points([0, 10], [100, 9])]) {
      const { series, warnings } = wear([...points([0, 10], [100, 8], [200, 6]), ...later], { limit: 5 });
      expect(series.map(({ life }) => life.value)).toEqual([250, 500]);
      expect(warnings[0].code).toBe('wear-renewal-assumed');
    }
  });

  it('is not assumed at one wild reading, nor in rows that are merely out of order', () => {
    expect(wear(points([0, 10], [1, 9.8], [2, 9.6], [3, 6], [4, 9.2], [5, 9]), { limit: 5 }).series).toHaveLength(1);
    expect(wear(points([0, 10], [1, 8], [2, 7], [3, 10], [4, 6]), { limit: 5 }).series).toHaveLength(1);
    expect(wear(points([200, 6], [0, 10], [100, 8]), { limit: 5 }).series[0].life.value).toBe(250);
  });
});

describe('a unit', () => {
  it('lives as long as its first parameter to cross', () => {
    const { units } = wear([...line('A', 'play', 800), ...line('A', 'lining', 400)]);
    expect(units).toMatchObject([
      { machine: 'A', parameter: 'lining', life: { value: 400 }, remaining: { value: 300 } },
    ]);
  });

  it('gives its life to a law across units', () => {
    const { groups } = wear([400, 800, 1600].flatMap((life) => line(`u${life}`, 'play', life)));
    const lognormal = groups[0].fits.find(({ distribution }) => distribution === 'lognormal');
    expect(lognormal?.parameters.mu.value).toBeCloseTo(Math.log(800), 6);
  });

  it('is refused without a limit, and with a reading that is no number', () => {
    expect(() => wear(points([0, 1], [1, 2]))).toThrow(/limit is not known/);
    expect(() => wear(points([0, 1], [1, Number.NaN]), { limit: 3 })).toThrow(/value/);
  });
});

describe('a short test', () => {
  const readings: WearReading[] = [
    ...line('A', 'lining', 700),
    ...line('B', 'lining', 1500),
    ...line('C', 'play', 900),
    ...line('D', 'play', 80),
    { machine: 'E', parameter: 'hose', time: 40, event: 'failure', preventable: true },
    { machine: 'E', parameter: 'shaft', time: 0, event: 'calculated' },
  ];

  it('counts what occurred, was calculated and is predicted, less what work prevents', () => {
    const { test } = wear(readings, { horizon: 1000, preventable: ['Lining'] });
    expect(test).toMatchObject({
      units: 5,
      totalTime: 5000,
      occurred: 2,
      calculated: 1,
      predicted: 2,
      prevented: 2,
      counted: 3,
    });
    // With 5 failures expected, P(at most 2) = 18.5·e⁻⁵ = 0.125 and P(at most 3) = 0.265.
    expect(test).toMatchObject({ allowedFailures: 2, verdict: 'reject' });
    expect(test?.consumerRisk).toBeCloseTo(18.5 * Math.exp(-5), 10);
    expect(wear(readings, { horizon: 1000, preventable: ['lining', 'play'] }).test?.verdict).toBe('accept');
    expect(wear(readings, { horizon: 1000, allowedFailures: 4 }).test?.verdict).toBe('accept');
  });

  it('gives no verdict when too short to accept without a failure', () => {
    expect(wear(line('A', 'play', 5000), { horizon: 1000 }).test).toMatchObject({
      allowedFailures: null,
      verdict: 'undecided',
    });
  });
});

it('warns when a test ran past its horizon and a unit failed there', () => {
  const readings = [0, 1, 2, 3].map((step) => ({ machine: 'A', time: 100 * step, value: 4 * step }));
  const { warnings } = wear(readings, { limit: 10, horizon: 200 });
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'wear-failed-after-horizon', series: ['A'] }));
});
