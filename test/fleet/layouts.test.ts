import { describe, expect, it } from 'vitest';
import { analyze, type EventRow } from '../../src/entries/index.ts';
import { type AnalysisOptions, analyzeFleet } from '../../src/fleet/analysis.ts';
import type { EventLog } from '../../src/fleet/input/event-log.ts';
import { fleetFromRows } from '../../src/fleet/input/fleet-rows.ts';
import { JANUARY, stop, warning } from './support.ts';

/** The analysis of some rows, with further columns as the reader of a file would add them. */
function analyzed(events: EventRow[], more: Partial<EventLog>, options: AnalysisOptions = {}) {
  const fleet = fleetFromRows({ events });
  return analyzeFleet({ fleet: { ...fleet, events: { ...fleet.events, ...more } } }, options).result;
}

describe('a dated log', () => {
  it('counts defects apart, without downtime', () => {
    const { fleet } = analyze({ events: [stop(10, 4), stop(50, 300, { kind: 'defect' })] }, JANUARY);
    expect(fleet).toMatchObject({ failures: 1, defects: 1, operatingTime: 740, hours: { repair: 4, planned: 0 } });
  });

  it('lists open orders with what they would do to availability', () => {
    const events = [stop(644, null, { machine: 'B' }), stop(10, 4), stop(700, 6, { machine: 'B' })];
    const result = analyzed(events, { open: Uint8Array.of(1, 0, 0) }, JANUARY);
    expect(result.openOrders).toMatchObject({
      orders: [{ row: 1, machine: 'B', hoursOpen: 100, ranSince: true }],
      availabilityIfDown: 1384 / 1488,
    });
    expect(result.fleet.availability.value).toBe(1473 / 1488);
    expect(warning(result, 'durations-unknown')).toBeUndefined();
  });

  it('takes a stop of two components as one failure of the machine, and one of each', () => {
    const events = [stop(10, 4, { component: 'pump', cost: 100 }), stop(5, 2, { component: 'belt', cost: 30 })];
    const more = { otherComponents: new Map([[0, ['belt']]]) };
    expect(analyzed(events, more, JANUARY)).toMatchObject({
      fleet: { failures: 2, cost: 130 },
      components: [
        { name: 'belt', failures: 2, cost: 80 },
        { name: 'pump', failures: 1, cost: 50 },
      ],
    });
    expect(analyzed(events, more, { ...JANUARY, component: 'belt' }).fleet.failures).toBe(2);
  });

  it('gives figures at each level of a hierarchy, each with the time of its own machines', () => {
    const events = [stop(1, null), stop(9, null), stop(2, null, { machine: 'B' }), stop(3, null, { machine: 'C' })];
    const locations = [
      { name: 'site', values: ['north', 'north', 'north', 'south'] },
      { name: 'assembly', values: ['A/pump', 'A/fan', 'B/pump', 'C/pump'] },
    ];
    const [site, assembly] = analyzed(events, { locations }, JANUARY).locations;
    expect(site.groups).toMatchObject([{ name: 'north', mtbf: { value: 496 } }, { mtbf: { value: 744 } }]);
    expect(assembly.groups.map(({ mtbf }) => mtbf.value)).toEqual([744, 744, 744, 744]);
  });

  it('counts the failures of no machine for the fleet alone', () => {
    const events = (names: string[]) => names.map((machine, index) => stop(index, 2, { machine }));
    const result = analyze({ events: events(['5101', '5102', '0', '0', '0', 'n/a']) }, JANUARY);
    expect(result.machines.map(({ name }) => name)).toEqual(['5101', '5102']);
    expect(result.fleet).toMatchObject({ failures: 6, operatingTime: 1484, hours: { up: 1476, repair: 12 } });
    expect(result.periods.reduce((sum, { failures }) => sum + failures, 0)).toBe(6);
    expect(warning(result, 'machine-stand-ins')).toMatchObject({ names: ['0', 'n/a'], failures: 4 });
    expect(analyze({ events: events(['0', '1', '2']) }, JANUARY).machines).toHaveLength(3);
  });

  it('asks for the size of the fleet when most machines appear once, and adds the rest', () => {
    const events = Array.from({ length: 12 }, (_, index) => stop(50 * index, null, { machine: `U${index}` }));
    expect(warning(analyze({ events }, JANUARY), 'machines-seen-once')).toMatchObject({ once: 12 });
    const result = analyze({ events }, { ...JANUARY, fleetSize: 120 });
    expect(result).toMatchObject({ fleetSize: 120, fleet: { mtbf: { value: 7440 } }, warnings: [] });
    expect(result.machines).toHaveLength(12);
    expect(() => analyze({ events }, { fleetSize: 11 })).toThrow('12 machines');
  });
});

describe('a log without dates', () => {
  it('counts operating time from the age at which a machine came under observation', () => {
    const events = [
      { machine: 'A', time: 1200 },
      { machine: 'A', time: 2000, kind: 'end' as const },
    ];
    const result = analyzed(events, { entry: Float64Array.of(1000, 1000) });
    expect(result).toMatchObject({ fromNew: false, fleet: { mtbf: { value: 1000 } } });
  });

  const months = (...list: number[]) => Float64Array.from(list, (month) => Date.UTC(2024, month));
  const period = { from: months(0, 1, 2), to: months(1, 2, 3) };
  const totals = (failures: number[]) =>
    [600, 500, 700].map((time, row) => ({ machine: 'A', time, failures: failures[row], downtime: 20 * row }));

  it('gives totals by period, and chooses them by date', () => {
    const more = { totals: { counted: true, period, reserve: Float64Array.of(144, 176, 4) } };
    const result = analyzed(totals([0, 2, 4]), more, { per: 'week' });
    expect(result).toMatchObject({
      per: 'month',
      period: { to: '2024-03-31' },
      fleet: { calendarUse: { value: 1800 / 2184 } },
    });
    expect(result.periods.map(({ name, mtbf }) => [name, mtbf.value])).toEqual([
      ['2024-01', null],
      ['2024-02', 250],
      ['2024-03', 175],
    ]);
    expect(analyzed(totals([0, 2, 4]), more, { from: '2024-02-01' }).fleet).toMatchObject({
      mtbf: { value: 200 },
      mttr: { value: 10 },
    });
  });

  it('gives availability, and no bound on MTBF, where the failures are not counted', () => {
    const { fleet } = analyzed(totals([0, 0, 0]), { totals: { counted: false, period } });
    expect(fleet).toMatchObject({ availability: { value: 1800 / 1860 }, mtbf: { value: null, lower: null } });
  });
});
