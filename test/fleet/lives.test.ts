import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/entries/index.ts';
import { fleetAccount } from '../../src/fleet/assets/account.ts';
import { fleetState } from '../../src/fleet/assets/machine-state.ts';
import { componentLives } from '../../src/fleet/components/component-lives.ts';
import { machineLives } from '../../src/fleet/indicators/machine-lives.ts';
import { type FleetRows, fleetFromRows } from '../../src/fleet/input/fleet-rows.ts';
import { type Observation, observe } from '../../src/fleet/observation/observation.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { csv, hour, stop, warning } from './support.ts';

const observed = (rows: FleetRows): Observation => observe(fleetFromRows(rows), { from: hour(0), to: hour(1000) });
const pump = { component: 'pump' };
const asNew = (machine: string, model?: string) => ({ machine, model, commissioned: hour(0) });

describe('component lives', () => {
  const events = [
    stop(100, 10, pump),
    stop(300, 10, { ...pump, kind: 'replacement' }),
    stop(400, 50),
    stop(700, 10, pump),
  ];

  it('run in operating time from the first renewal seen', () => {
    expect(componentLives(observed({ events })).get('pump')).toEqual({
      time: [190, 340, 290],
      failed: [false, true, false],
    });
  });

  it('begin at commissioning, on every machine of the model', () => {
    const machines = [asNew('A', 'truck'), asNew('B', 'truck'), asNew('C', 'loader')];
    expect(componentLives(observed({ events, machines })).get('pump')).toEqual({
      time: [100, 190, 340, 290, 1000],
      failed: [true, false, true, false, false],
    });
  });

  it('are never zero: orders with no work between are one renewal, and a failure if any is', () => {
    const repeated = [stop(100, 10, { ...pump, kind: 'replacement' }), stop(100, 10, pump), stop(105, 5, pump)];
    expect(componentLives(observed({ events: repeated, machines: [asNew('A')] })).get('pump')).toEqual({
      time: [100, 890],
      failed: [true, false],
    });
  });

  it('all end at an overhaul', () => {
    const overhauled = observed({ events: [stop(100, 0, pump), stop(400, 100, { kind: 'overhaul' })] });
    expect(componentLives(overhauled).get('pump')).toEqual({ time: [300, 500], failed: [false, false] });
  });

  it('give each asset its age, which a service does not change', () => {
    const fleet = fleetState(observed({ events: [...events, stop(900, 20, { kind: 'service' })] }));
    const [asset] = fleetAccount(fleet, {}).types[0].assets;
    expect(asset).toMatchObject({ component: 'pump', used: 270, ageFrom: 'log' });
  });

  it('come with a warning when repairs that do not renew are taken to', () => {
    const ageing = Array.from({ length: 30 }, (_, index) => ({
      machine: 'A',
      ...pump,
      time: 1000 * Math.sqrt(index + 1),
    }));
    expect(warning(analyze({ events: ageing }), 'component-trend')).toBeUndefined();
    expect(warning(analyze({ events: ageing }, { repair: 'renewal' }), 'component-trend')).toMatchObject({
      components: ['pump'],
      direction: 'worsening',
    });
  });
});

describe('durability', () => {
  it('ends a life at an overhaul or retirement, and suspends the rest', () => {
    const events = [stop(400, 100, { kind: 'overhaul' })];
    const { useful, service } = machineLives(
      observed({ events, machines: [{ ...asNew('A'), retired: hour(800) }, asNew('B')] }),
    );
    expect(useful).toEqual({ time: [400, 300, 1000], failed: [true, true, false], entry: [0, 0, 0] });
    expect(service.time.map((years) => Math.round(years * 8766))).toEqual([400, 400, 1000]);
  });

  it('lets an older machine enter late, at its meter', () => {
    const readings = [0, 1000].map((at) => ({ machine: 'A', at: hour(at), meter: 7000 + at / 2 }));
    const rows = {
      events: [stop(400, 0, { kind: 'overhaul' })],
      readings,
      machines: [{ machine: 'A', commissioned: '2020-01-01' }],
    };
    const { useful, service, assumed } = machineLives(observed(rows));
    expect(useful).toEqual({ time: [7200, 300], failed: [true, false], entry: [7000, 0] });
    expect(service.entry).toEqual([4, 0]);
    expect(assumed).toEqual(['A']);
  });

  it('checks stated lives and service intervals', async () => {
    const sources = [
      csv(
        'events.csv',
        'machine,time,kind,component',
        'A,300,failure,pump',
        'A,1000,failure,pump',
        'A,1200,end,',
        'B,100,service,',
        'B,200,service,',
        'B,330,service,',
        'B,900,end,',
      ),
      csv('components.csv', 'component,interval,warranty life,assigned life', 'pump,100,500,5000'),
    ];
    const { durability } = (await runTask('analyze', { sources })).result;
    // The lives are 300 and 700, failed, and 200 and 900, suspended: three are at risk at 300.
    expect(durability.statedLives).toMatchObject([
      { kind: 'assigned', reaching: { value: null, reason: { code: 'stated-life-unreached' } } },
      { kind: 'warranty', units: 4, failedBefore: 1, reaching: { value: expect.closeTo(2 / 3, 12) } },
    ]);
    expect(durability.serviceIntervals).toMatchObject([
      { stated: 100, intervals: 2, mean: { value: 115 }, longest: 130, lateShare: 0.5 },
    ]);
    const events = [
      { machine: 'A', time: 300, component: 'pump' },
      { machine: 'A', time: 1000, component: 'pump' },
      { machine: 'A', time: 1200, kind: 'end' },
      ...[100, 200, 330].map((time) => ({ machine: 'B', time, kind: 'service' }) as const),
      { machine: 'B', time: 900, kind: 'end' },
    ] as const;
    const components = [{ component: 'pump', interval: 100, warrantyLife: 500, assignedLife: 5000 }];
    expect(analyze({ events, components }).durability).toEqual(durability);
  });
});

describe('maintainability', () => {
  it('gives the share restored in time with exact bounds', () => {
    const events = [1, 2, 3, 4, 10].map((hours, index) => stop(100 * index, hours));
    const { maintainability } = analyze({ events }, { within: [3, 12] });
    expect(maintainability).toMatchObject({ repairs: 5, median: 3, ninetieth: 10, restorationRate: { value: 0.25 } });
    expect(maintainability?.restoration).toMatchObject([
      { value: 0.6 },
      { value: 1, lower: expect.closeTo(0.05 ** 0.2, 9), upper: 1 },
    ]);
  });
});
