import { describe, expect, it } from 'vitest';
import { analyze, type EventRow } from '../../src/entries/index.ts';
import { classOf } from '../../src/fleet/indicators/failure-classes.ts';
import { JANUARY, stop, warning } from './support.ts';

const everyDay = (days: number, machine = 'A') =>
  Array.from({ length: days }, (_, day) => stop(24 * day, 1, { machine }));

describe('data quality', () => {
  it('counts repeated orders, and folds them on request with their hours and cost', () => {
    const events = [
      stop(10, null, { cost: 1 }),
      stop(10, 2, { cost: 2 }),
      stop(20, 2, { cost: 4 }),
      stop(10, 2, { component: 'pump', cost: 8 }),
    ];
    const plain = analyze({ events }, JANUARY);
    expect(plain.fleet.failures).toBe(4);
    expect(warning(plain, 'orders-repeated')).toMatchObject({ rows: [2] });
    expect(analyze({ events }, { ...JANUARY, mergeWithin: 0 }).fleet).toMatchObject({ failures: 3, repairs: 3 });
    expect(analyze({ events }, { ...JANUARY, mergeWithin: 10 }).fleet).toMatchObject({
      failures: 2,
      cost: 15,
      mttr: { value: 3 },
    });
  });

  it('points at a stray date or an open stop that stretches the period, unless the period is given', () => {
    const stretched = (extra: EventRow[], options = {}) =>
      warning(analyze({ events: [...everyDay(30), ...extra] }, options), 'period-stretched');
    expect(stretched([stop(24 * 365, 1)])).toMatchObject({ edge: 'to', rows: [31], date: '2024-01-30' });
    expect(stretched([stop(-9000, 1), stop(-8990, 1)])).toMatchObject({ edge: 'from', count: 2, date: '2024-01-01' });
    expect(stretched([stop(5, 9000)])).toMatchObject({ edge: 'to', count: 0 });
    expect(stretched([])).toBeUndefined();
    expect(stretched([stop(9000, null, { kind: 'end' })])).toBeUndefined();
    expect(stretched([stop(9000, 1)], { to: '2025-12-31' })).toBeUndefined();
  });

  it('doubts ages that look like times between failures', () => {
    const doubt = (times: number[]) =>
      warning(analyze({ events: times.map((time) => ({ machine: 'A', time })) }), 'ages-unordered');
    expect(doubt([5, 3, 9, 11])).toBeDefined();
    expect([doubt([5, 8, 17, 28]), doubt([28, 17, 8, 5])]).toEqual([undefined, undefined]);
  });

  it('points at stops left open, though they hide one another', () => {
    const result = analyze({ events: [...everyDay(30), stop(300, 3000), stop(301, 2000)] }, JANUARY);
    expect(result.longStops?.dominant).toMatchObject({ count: 2, availabilityWithout: 714 / 744 });
    expect(warning(result, 'stops-dominant')).toMatchObject({ rows: [31, 32], longestHours: 3000 });
    expect(warning(result, 'stops-past-period')).toMatchObject({ count: 2 });
  });

  it('has nothing to say of an ordinary log', () => {
    expect(analyze({ events: [...everyDay(30), stop(300, 12)] }, JANUARY).warnings).toEqual([]);
  });

  it('names a machine whose records stop early, but not one that seldom fails', () => {
    const events = [
      ...everyDay(30),
      ...everyDay(8, 'B'),
      stop(100, 1, { machine: 'C' }),
      stop(300, 1, { machine: 'C' }),
    ];
    expect(warning(analyze({ events }, JANUARY), 'machines-thinly-covered')).toMatchObject({ machines: ['B'] });
  });
});

describe('classes of failure', () => {
  it.each([
    ['Sudden failure', 'onset', 'sudden'],
    ['постепенный, неявный', 'visibility', 'latent'],
    ['Явный отказ', 'visibility', 'evident'],
    ['независимый', 'dependence', 'independent'],
    ['сбой', 'persistence', 'temporary'],
    ['эксплуатационная', 'cause', 'operational'],
    ['hidden crack', 'visibility', null],
    ['sudden', 'cause', null],
  ] as const)('reads %s by %s', (text, classification, expected) => {
    expect(classOf(text, classification)).toBe(expected);
  });

  it('gathers both languages into one breakdown', () => {
    const events = ['design', 'Конструктивный', 'degradation', 'dust'].map((cause, index) =>
      stop(10 * index, 1, { cause }),
    );
    expect(analyze({ events }).classes).toMatchObject({
      cause: [
        { name: 'design', failureShare: 0.5 },
        { name: 'degradation', failures: 1 },
      ],
    });
  });
});
