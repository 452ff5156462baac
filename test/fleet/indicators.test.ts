import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/entries/index.ts';
import { hour, JANUARY, stop, warning } from './support.ts';

describe('hours in each state', () => {
  it('gives an overlapped hour to waiting, then repair, planned work and reserve', () => {
    const events = [
      stop(10, 20),
      stop(15, 5, { kind: 'waiting' }),
      stop(25, 15, { kind: 'service' }),
      stop(35, 25, { kind: 'reserve' }),
    ];
    const { fleet } = analyze({ events }, JANUARY);
    expect(fleet.hours).toEqual({ up: 694, repair: 15, waiting: 5, planned: 10, reserve: 20, assumedRepair: 0 });
    expect(fleet.mttr.value).toBe(20);
    expect(fleet.availability.value).toBeCloseTo(694 / 709, 12);
    expect(fleet.repairRatio.value).toBeCloseTo(15 / 709, 12);
    expect(fleet.utilisation.value).toBeCloseTo(694 / 724, 12);
    expect(fleet.downtimeRatio.value).toBeCloseTo(30 / 724, 12);
    expect(fleet.calendarUse.value).toBeCloseTo(694 / 744, 12);
  });

  it('takes a repair of unknown length at the mean of the known, and says so', () => {
    const result = analyze({ events: [stop(10, 4), stop(100, null), stop(200, 8)] }, JANUARY);
    expect(result.fleet).toMatchObject({ failures: 3, mttr: { value: 6 }, hours: { assumedRepair: 6 } });
    expect(result.fleet.availability.value).toBeCloseTo(726 / 744, 12);
    expect(warning(result, 'durations-unknown')).toMatchObject({ count: 1, rows: [2], meanHours: 6 });
  });

  it('has no availability, rather than 100%, for a log without downtime', () => {
    const { fleet, machines } = analyze(
      { events: [stop(10, null)], machines: [{ machine: 'A' }, { machine: 'B' }] },
      JANUARY,
    );
    for (const { availability, utilisation, mttr } of [fleet, ...machines]) {
      expect([availability.value, utilisation.value, mttr.value]).toEqual([null, null, null]);
    }
    expect(fleet.cost).toBeNull();
  });
});

describe('the period', () => {
  const events = [stop(24, 2), stop(240, 2), stop(48, 2, { machine: 'B' }), stop(744, 6, { machine: 'B' })];

  it('is the span of the log by default, and each machine has its own on request', () => {
    expect(analyze({ events }).machines.map(({ operatingTime }) => operatingTime)).toEqual([722, 718]);
    expect(analyze({ events }, { window: 'own' }).machines.map(({ operatingTime }) => operatingTime)).toEqual([
      214, 694,
    ]);
  });

  it('includes the whole of its last day, and not the next midnight', () => {
    const result = analyze({ events }, JANUARY);
    expect(result.period).toEqual({ from: '2024-01-01T00:00:00', to: '2024-01-31' });
    expect(result.fleet.failures).toBe(3);
    expect(warning(result, 'events-outside-period')).toMatchObject({ rows: [4] });
  });

  it('is cut by commissioning and retirement', () => {
    const machines = [
      { machine: 'A', commissioned: hour(100), retired: hour(400) },
      { machine: 'B', retired: '2023-06-01' },
    ];
    const result = analyze({ events, machines }, JANUARY);
    expect(result.machines).toMatchObject([{ name: 'A', operatingTime: 298, failures: 1 }]);
    expect(warning(result, 'machines-unobserved')).toMatchObject({ machines: ['B'] });
    expect(warning(result, 'events-outside-service')).toMatchObject({ rows: [1, 3, 4] });
  });

  it('refuses one that is backwards or empty', () => {
    expect(() => analyze({ events }, { from: '2024-02-01', to: '2024-01-01' })).toThrow('must come after');
    expect(() => analyze({ events }, { from: '2030-01-01' })).toThrow('No machine was observed');
  });
});

describe('logs without dates', () => {
  it('adds totals, but not the times of components that shared one machine', () => {
    const totals = [1800, 2000, 2100].map((time, index) => ({
      machine: `E${index}`,
      time,
      failures: [2, 3, 2][index],
    }));
    expect(analyze({ events: totals })).toMatchObject({
      basis: 'totals',
      fleet: { mtbf: { value: 5900 / 7 } },
      mcf: [],
      trend: null,
    });
    const parts = ['pump', 'motor'].map((component) => ({ machine: 'A', component, time: 900, failures: 3 }));
    expect(analyze({ events: parts })).toMatchObject({
      fleet: { mtbf: { value: 150 } },
      components: [{ mtbf: { value: 300 } }, {}],
    });
  });

  it('runs to the end row, or with a warning to the last event', () => {
    const events = [
      { machine: 'A', time: 30, count: 2, downtime: 10 },
      { machine: 'A', time: 100, kind: 'end' as const },
      { machine: 'B', time: 90, downtime: 0.5 },
    ];
    const result = analyze({ events });
    expect(result.fleet).toMatchObject({ operatingTime: 190, failures: 3, mttr: { value: 3.5 } });
    expect(result.fleet.availability.value).toBeCloseTo(190 / 200.5, 12);
    expect(warning(result, 'machines-without-end')).toMatchObject({ machines: ['B'] });
    expect(analyze({ events }, { unit: 'km' }).fleet.availability.reason).toEqual({ code: 'fleet-no-clock-hours' });
  });
});

describe('cost', () => {
  it('is set against operating time and the price of the priced machines', () => {
    const events = [stop(0, 44, { cost: 900, component: 'pump' }), stop(0, 44, { machine: 'B', cost: 500 })];
    const { fleet, components } = analyze(
      { events, machines: [{ machine: 'A', price: 100_000 }, { machine: 'B' }] },
      JANUARY,
    );
    expect(fleet).toMatchObject({ cost: 1400, costPerUnit: 1 });
    expect(fleet.annualCostRatio).toBeCloseTo(900 / (31 / 365.25) / 100_000, 12);
    expect(components).toMatchObject([
      { costShare: 9 / 14, costPerUnit: 9 / 14, downtimeShare: 0.5, failureShare: 0.5 },
    ]);
  });
});

describe("a program's rows", () => {
  it.each([
    [{ machine: 'A', start: '2024-02-30' }, 'events[0].start'],
    [{ machine: 'A', start: hour(5), end: hour(4) }, 'events[0].end'],
    [{ machine: 'A', start: hour(5), kind: 'PM01' }, 'events[0].kind'],
    [{ machine: 'A', time: Number.NaN }, 'events[0].time'],
    [{ start: hour(5) }, 'events[0].machine'],
  ])('are refused with the field at fault', (row, field) => {
    expect(() => analyze({ events: [row as never] })).toThrow(field);
  });

  it('may use any text as a name', () => {
    const events = ['__proto__', 'constructor'].map((name) =>
      stop(5, 1, { machine: name, component: name, cause: name }),
    );
    const { machines, components, causes } = analyze({ events }, JANUARY);
    for (const list of [machines, components, causes]) expect(list.map(({ failures }) => failures)).toEqual([1, 1]);
  });
});
