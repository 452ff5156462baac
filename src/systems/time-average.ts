import { sumOf } from '../base/sum.ts';
import { integrate } from '../numerics/integrate.ts';
import { nodesIn } from './bdd/probability.ts';
import type { Circuit } from './circuit.ts';
import type { PeriodicTest } from './expression/periodic-test.ts';

/** An average or a sample may visit about so many nodes in all, which takes a few seconds. */
const MOST_WORK = 1e9;
const WORK_PER_ELEMENT = 100;

/** How many times the whole structure may be evaluated for one figure. */
export function affordable(circuit: Circuit): number {
  return Math.floor(MOST_WORK / (nodesIn(circuit) + WORK_PER_ELEMENT * (circuit.elements.length + 1)));
}

/** The time after which all the tests fall as before. For intervals without a common measure it is very long. */
export function commonPeriod(tests: readonly PeriodicTest[]): number {
  const measure = (a: number, b: number, least: number): number =>
    b < least ? a : measure(b, Math.abs(a - b * Math.round(a / b)), least);
  return tests.reduce(
    (period, { interval }) => interval * Math.round(period / measure(period, interval, 1e-9 * interval)),
    tests[0]?.interval ?? 1,
  );
}

/**
 * (1/T)·∫Q(t) dt from `from` on for the time T, in pieces between the starts and ends of tests, where Q jumps. NaN if
 * that takes more than so many `evaluations`.
 */
export function timeAverage(
  chance: (time: number) => number,
  tests: readonly PeriodicTest[],
  { from, span, evaluations }: { from: number; span: number; evaluations: number },
): number {
  if (span === 0) return chance(from);
  const schedules = new Map(tests.map((test) => [[test.first, test.interval, test.duration].join(), test]));
  const repaired = tests.some(({ repairRate }) => repairRate < Infinity);
  const pieces = sumOf(schedules.values(), ({ interval, duration }) => (duration > 0 ? 2 : 1) * (span / interval));
  if (pieces * (repaired ? 150 : 17) > evaluations) return Number.NaN;
  const edges = new Set([from, from + span]);
  for (const { first, interval, duration } of schedules.values()) {
    for (
      let count = Math.max(0, Math.floor((from - first) / interval));
      first + count * interval < from + span;
      count++
    ) {
      for (const time of [first + count * interval, first + count * interval + duration]) {
        if (time > from && time < from + span) edges.add(time);
      }
    }
  }
  const times = [...edges].sort((a, b) => a - b);
  const margin = 1e-11 * Math.max(from + span, ...[...schedules.values()].map(({ interval }) => interval));
  const areas = times.slice(1).map((end, index) => {
    const inside = (time: number): number => chance(Math.min(Math.max(time, times[index] + margin), end - margin));
    // A repair is over quickly, so finer panels are needed where one may start.
    const framed = index > 0 && !repaired;
    return end - times[index] > 2 * margin ? integrate(inside, times[index], end, { framed, tolerance: 1e-7 }) : 0;
  });
  return sumOf(areas, (area) => area) / span;
}
