import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/entries/index.ts';
import type { FleetAnalysis } from '../../src/fleet/analysis.ts';
import { hour, stop, warning } from './support.ts';

/** A machine read every ten days, over the span of its readings. */
function read(meters: readonly number[], unit?: string): FleetAnalysis {
  const readings = meters.map((meter, index) => ({ machine: 'A', at: hour(240 * index), meter }));
  return analyze({ events: [stop(120, 1)], readings }, { from: hour(0), to: hour(240 * (meters.length - 1)), unit });
}

describe('meters', () => {
  it('interpolates between readings', () => {
    const result = read([1000, 1100, 1130]);
    expect(result).toMatchObject({ unit: 'h', fleet: { operatingTime: 130 }, mcf: [{ time: 50 }], warnings: [] });
  });

  it.each([
    ['a dropped digit', [1000, 1100, 120, 1300, 1400], 'h', 400, { fault: 'backwards', skipped: true, row: 3 }],
    ['an extra digit', [1000, 1100, 12_000, 1300, 1400], 'h', 400, { fault: 'too-fast', skipped: true, row: 3 }],
    ['25 hours a day', [1000, 1100, 1350, 1300, 1400], 'h', 400, { fault: 'too-fast', skipped: true, row: 3 }],
    ['a new meter', [9000, 9100, 9200, 40, 140], 'h', 400, { fault: 'replaced', skipped: false, row: 4 }],
    ['a jump that stays', [100, 200, 5000, 5100, 5200], 'h', 400, { fault: 'too-fast', skipped: false, row: 3 }],
    ['a wrong last reading', [1000, 1100, 1200, 1300, 14_000], 'h', 400, { fault: 'too-fast', row: 5 }],
    ['a wrong first reading', [10_000, 1100, 1200, 1300, 1400], 'h', 400, { row: 2 }],
    ['a spike in kilometres', [0, 5000, 19_000, 15_000, 18_000, 25_000], 'km', 25_000, { skipped: true, row: 3 }],
    ['a dropped digit in the first kilometres', [190, 2000, 2100, 2200, 2300], 'km', 400, { row: 2 }],
    ['a jump of kilometres that stays', [100, 200, 300, 1900, 2000], 'km', 400, { skipped: false, row: 4 }],
  ])('reports and handles %s', (_, meters, unit, operatingTime, fault) => {
    const result = read(meters, unit);
    expect(result.fleet.operatingTime).toBeCloseTo(operatingTime, 6);
    expect(result.warnings.filter(({ code }) => code === 'meter-fault')).toMatchObject([fault]);
  });

  it('does not call a meter hours when it always runs faster than the clock', () => {
    const result = read([0, 3000, 6000, 9000]);
    expect(result).toMatchObject({
      unit: null,
      fleet: { operatingTime: 9000 },
      warnings: [{ code: 'meter-unit-unknown' }],
    });
  });

  it('carries the mean pace beyond the readings, but never from below zero', () => {
    const events = [stop(240, 1, { meter: 30 }), stop(480, 1, { meter: 130 })];
    const result = analyze({ events }, { from: hour(0), to: hour(720) });
    expect(result.fleet.operatingTime).toBeCloseTo(230, 9);
    expect(warning(result, 'meter-extended')).toMatchObject({ machines: ['A'] });
  });

  it('joins an old and a new meter that were read on one day', () => {
    const readings = [
      [0, 9000],
      [240, 0],
      [240, 9200],
      [480, 50],
    ].map(([at, meter]) => ({ machine: 'A', at: hour(at), meter }));
    expect(analyze({ events: [stop(0, 1), stop(480, 0)], readings }).fleet.operatingTime).toBe(250);
  });

  it('takes zeros on orders as unread, and hours since the last order as no meter', () => {
    const logged = (meters: number[]) => analyze({ events: meters.map((meter, day) => stop(24 * day, 0, { meter })) });
    expect(logged([100, 0, 0, 0, 0, 150])).toMatchObject({ fleet: { operatingTime: 50 } });
    const intervals = logged([20, 5, 18, 7, 22, 3, 9]);
    expect(intervals.fleet.operatingTime).toBe(144);
    expect(warning(intervals, 'meter-not-cumulative')).toBeDefined();
  });

  it('never adds hours to kilometres', () => {
    const events = [stop(0, 1, { meter: 0 }), stop(240, 0, { meter: 900 }), stop(5, 1, { machine: 'B' })];
    const result = analyze({ events }, { unit: 'km' });
    expect(result.fleet).toMatchObject({ failures: 3, operatingTime: 900, mtbf: { value: 450 } });
    expect(result.machines[1]).toMatchObject({ operatingTime: null, mtbf: { value: null } });
    expect(warning(result, 'meter-missing')).toMatchObject({ machines: ['B'], hoursUp: false });
  });
});
