import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type AnalysisOptions, analyzeFleet } from '../../src/fleet/analysis.ts';
import { componentLives } from '../../src/fleet/components/component-lives.ts';
import { EVENT_KINDS } from '../../src/fleet/input/event-log.ts';
import type { Fleet } from '../../src/fleet/input/fleet.ts';
import { fleetFromRows } from '../../src/fleet/input/fleet-rows.ts';
import { analyzeRows } from '../../src/fleet/library.ts';
import {
  FIRST_HOUR,
  hoursByState,
  hoursUp,
  livesOf,
  type Stop,
  sum,
  type Watched,
  type World,
  watch,
} from './hour-by-hour.ts';
import { hour } from './support.ts';

const RUNS = { numRuns: 50, seed: 4 };
const NAMES = ['A', 'B', 'C'];
/** The meter is read every so many hours, and runs evenly between readings. */
const READ_EVERY = 50;

const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const perhaps = <Value>(value: fc.Arbitrary<Value>): fc.Arbitrary<Value | null> => fc.option(value, { freq: 3 });
const kinds = fc.constantFrom('failure', 'failure', 'failure', ...EVENT_KINDS.filter((kind) => kind !== 'end'));

const stops = fc.record({
  machine: fc.constantFrom(...NAMES),
  kind: kinds,
  at: between(0, 60).map((step) => 5 * step),
  hours: fc.option(between(0, 60), { freq: 6 }),
  component: perhaps(fc.constantFrom('pump', 'seal')),
  cause: fc.constantFrom('dirt', 'wear'),
  cost: between(0, 99),
});
const gains = fc
  .array(fc.constantFrom(0, 0.25, 0.5, 1), { minLength: 8, maxLength: 8 })
  .map((paces) => paces.flatMap((pace) => new Array<number>(READ_EVERY).fill(pace)));
const machines = NAMES.map((name) =>
  fc.record({
    machine: fc.constant(name),
    commissioned: perhaps(between(0, 120)),
    retired: perhaps(between(150, 380)),
    gains: fc.option(gains, { freq: 2 }),
  }),
);
const worlds: fc.Arbitrary<World> = fc
  .record({
    stops: fc.array(stops, { minLength: 1, maxLength: 40, size: 'max' }),
    machines: fc.tuple(...machines),
    from: perhaps(between(0, 100)),
    to: perhaps(between(140, 390)),
    own: fc.boolean(),
  })
  .filter((world) => watch(world).length > 0);

function inputOf(world: World): [Fleet, AnalysisOptions] {
  const moment = (hours: number | null): string | undefined => (hours === null ? undefined : hour(hours));
  const fleet = fleetFromRows({
    events: world.stops.map((stop) => ({ ...stop, start: hour(stop.at), downtime: stop.hours })),
    machines: world.machines.map((each) => ({
      machine: each.machine,
      commissioned: moment(each.commissioned),
      retired: moment(each.retired),
    })),
    readings: world.machines.flatMap(({ machine, gains }) =>
      Array.from({ length: gains ? gains.length / READ_EVERY + 1 : 0 }, (_, step) => ({
        machine,
        at: hour(FIRST_HOUR + step * READ_EVERY),
        meter: 1000 + sum(gains?.slice(0, step * READ_EVERY) ?? []),
      })),
    ),
  });
  return [fleet, { from: moment(world.from), to: moment(world.to), window: world.own ? 'own' : 'common', per: 'week' }];
}

const near = (value: number): unknown => (Number.isFinite(value) ? expect.closeTo(value, 8) : null);

/** The indicators that the chosen stops give. Operating time does not depend on the choice. */
function expected(watched: readonly Watched[], chosen: (stop: Stop) => boolean = () => true, fleet = watched) {
  const counted = watched.flatMap((machine) => machine.counted).filter(chosen);
  const states = watched.map(({ stops, from, to }) => hoursByState(stops.filter(chosen), from, to));
  const spent = (state: keyof (typeof states)[number]): number => sum(states.map((hours) => hours[state]));
  const failures = counted.filter(({ kind }) => kind === 'failure');
  const isKnown = (stop: Stop): boolean => stop.kind === 'failure' && stop.hours !== null && chosen(stop);
  const meanOf = (machines: readonly Watched[]): number => {
    const known = machines.flatMap((machine) => machine.counted).filter(isKnown);
    return sum(known.map(({ hours }) => hours ?? 0)) / known.length;
  };
  const operatingTime = sum(watched.map(({ workedBy, to }) => workedBy(to)));
  const mttr = meanOf(watched);
  const assume = (stop: Stop): Stop =>
    failures.includes(stop) ? { ...stop, hours: stop.hours ?? meanOf(fleet) } : stop;
  const up =
    failures.length > 0 && Number.isNaN(mttr)
      ? Number.NaN
      : sum(watched.map(({ stops, from, to }) => hoursUp(stops.filter(chosen).map(assume), from, to)));
  const ratio = (down: number): { value: unknown } => ({ value: near(up / (spent('up') + spent('repair') + down)) });
  return {
    events: {
      operatingTime: near(operatingTime),
      failures: failures.length,
      mtbf: { value: near(operatingTime ? operatingTime / failures.length : Number.NaN) },
      mttr: { value: near(mttr) },
      defects: counted.filter(({ kind }) => kind === 'defect').length,
      cost: sum(counted.map(({ cost }) => cost)),
    },
    downtime: spent('repair') + spent('waiting') + spent('planned'),
    ratios: {
      availability: ratio(0),
      utilisation: ratio(spent('waiting') + spent('planned')),
      calendarUse: ratio(spent('waiting') + spent('planned') + spent('reserve')),
    },
  };
}

const timed = worlds.filter((world) => world.stops.some(({ hours, kind }) => hours !== null && kind !== 'defect'));

describe('a dated log, against a count of its hours one by one', () => {
  it('gives the indicators of the fleet and of each machine, and periods that add up to them', () => {
    const holds = (world: World): void => {
      const [fleet, options] = inputOf(world);
      const { result } = analyzeFleet({ fleet }, options);
      const all = (watched: Watched[]): object => {
        const { events, ratios } = expected(watched, undefined, watch(world));
        return { ...events, ...ratios };
      };
      expect(result.fleet).toMatchObject(all(watch(world)));
      expect(result.machines).toMatchObject(watch(world).map((machine) => ({ name: machine.name, ...all([machine]) })));
      for (const key of ['failures', 'operatingTime', 'cost'] as const) {
        expect(sum(result.periods.map((period) => period[key] ?? 0))).toBeCloseTo(result.fleet[key] ?? 0, 8);
      }
      expect(sum(result.flow.map(({ failures }) => failures))).toBe(result.flow.length && result.fleet.failures);
    };
    fc.assert(fc.property(timed, holds), RUNS);
  });

  it('gives the figures and the lives of each component', () => {
    const holds = (world: World): void => {
      const [fleet, options] = inputOf(world);
      const { result, observation } = analyzeFleet({ fleet }, options);
      for (const component of result.components) {
        const { events, downtime } = expected(watch(world), (stop) => stop.component === component.name);
        expect(component).toMatchObject({ ...events, downtime });
        const lives = watch(world).flatMap((machine) => livesOf(machine, component.name));
        expect(componentLives(observation).get(component.name) ?? { time: [], failed: [] }).toEqual({
          time: lives.map(([time]) => near(time)),
          failed: lives.map(([, failed]) => failed),
        });
      }
    };
    fc.assert(fc.property(timed, holds), RUNS);
  });

  it('counts only the selected events, against the same operating time', () => {
    const holds = (world: World): void => {
      const [fleet, options] = inputOf(world);
      const chosen = ({ cause }: Stop): boolean => cause === 'wear';
      const selection = { events: Uint8Array.from(world.stops, (stop) => Number(chosen(stop))) };
      const { events, ratios } = expected(watch(world), chosen);
      expect(analyzeFleet({ fleet, selection }, options).result.fleet).toMatchObject({ ...events, ...ratios });
    };
    fc.assert(fc.property(timed, holds), RUNS);
  });
});

describe('a log of ages, against the definitions', () => {
  const rows = fc.record({
    machine: fc.constantFrom(...NAMES),
    kind: kinds,
    time: between(1, 30),
    count: between(0, 3),
  });
  const ends = fc.tuple(...NAMES.map(() => perhaps(between(10, 40))));

  it("gives the operating time, the flow, Nelson's function and Laplace's statistic", () => {
    const property = fc.property(fc.array(rows, { minLength: 1, maxLength: 30, size: 'max' }), ends, (log, closed) => {
      const endRows = NAMES.flatMap((machine, i) =>
        closed[i] ? [{ machine, kind: 'end' as const, time: closed[i] }] : [],
      );
      const result = analyzeRows({ events: [...endRows, ...log] }, { edges: [0, 7, 20, 40] });
      const seen = NAMES.map((name, i) => {
        const own = log.filter(({ machine }) => machine === name);
        const end = closed[i] ?? Math.max(0, ...own.map(({ time }) => time));
        const failures = own.filter(({ kind, time }) => kind === 'failure' && time <= end);
        return { end, ages: failures.flatMap(({ time, count }) => new Array<number>(count).fill(time)) };
      });
      const ages = seen.flatMap((machine) => machine.ages);
      expect(result.fleet).toMatchObject({ failures: ages.length, operatingTime: sum(seen.map(({ end }) => end)) });
      for (const { from, to, failures, operatingTime } of result.flow) {
        expect(failures).toBe(ages.filter((age) => from < age && age <= to).length);
        expect(operatingTime).toBe(sum(seen.map(({ end }) => Math.max(0, Math.min(end, to) - from))));
      }
      const share = (age: number): number => 1 / seen.filter(({ end }) => end >= age).length;
      const steps = [...new Set(ages)].sort((a, b) => a - b);
      expect(result.mcf).toMatchObject(
        steps.map((time) => ({ time, value: near(sum(ages.filter((age) => age <= time).map(share))) })),
      );
      if (!result.trend || closed.includes(null)) return;
      const offset = sum(seen.flatMap(({ end, ages }) => ages.map((age) => age - end / 2)));
      const variance = sum(seen.map(({ end, ages }) => (ages.length * end ** 2) / 12));
      expect(result.trend.laplace.statistic).toBeCloseTo(offset / Math.sqrt(variance), 8);
    });
    fc.assert(property, RUNS);
  });
});
