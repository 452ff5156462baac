import type { Law } from '../../distributions/law.ts';
import type { Random } from '../../numerics/random.ts';
import { countBelow } from '../../numerics/sort.ts';
import { kaplanMeier } from '../curve/curve.ts';
import { roundingOf } from '../sample/rounding.ts';
import { type LifeSample, lifeSample } from '../sample/sample.ts';
import { ownEdges } from '../table/table-edges.ts';

/** One entry for each unit: when it was last seen, whether it had failed, and when it entered. */
interface Units {
  readonly end: number[];
  readonly failed: boolean[];
  readonly entry: number[];
}

function unitsIn({ time, exactRows, count, entry, intervals }: LifeSample): Units {
  const units: Units = { end: [], failed: [], entry: [] };
  const add = (copies: number, end: number, failed: boolean, entered: number): void => {
    for (let copy = 0; copy < copies; copy++) {
      units.end.push(end);
      units.failed.push(failed);
      units.entry.push(entered);
    }
  };
  for (let row = 0; row < time.length; row++) add(count?.[row] ?? 1, time[row], row < exactRows, entry?.[row] ?? 0);
  for (let row = 0; row < intervals.to.length; row++)
    add(intervals.count[row], intervals.to[row], true, intervals.entry[row]);
  return units;
}

/** Draws the age at which a unit that failed at `end` would have been suspended, from the Kaplan–Meier curve of suspensions. */
function censoringOf({ end, failed, entry }: Units): (end: number, random: Random) => number {
  // A failure comes just before the suspensions at its age.
  const time = end.map((age, unit) => (failed[unit] ? Math.max(entry[unit], age * (1 - 1e-12)) : age));
  const curve = kaplanMeier(lifeSample({ time, failed: failed.map((flag) => !flag), entry }));
  let sum = 0;
  const hazard = curve.failures.map((gone, row) => {
    sum += Math.min(40, -Math.log1p(-gone / curve.atRisk[row]));
    return sum;
  });
  return (age, random) => {
    const survived = hazard[countBelow(curve.time, age) - 1] ?? 0;
    return curve.time[countBelow(hazard, survived + random.exponential())] ?? Infinity;
  };
}

/** Failures as the inspections would have found them; beyond the last, these go on at the same pace. */
function inspected(
  time: readonly number[],
  failed: readonly boolean[],
  entry: readonly number[],
  edges: readonly number[],
): LifeSample {
  const last = edges[edges.length - 1];
  const pace = last - edges[edges.length - 2];
  const around = time.map((age) => {
    const next = countBelow(edges, age);
    if (next < edges.length) return [edges[next - 1] ?? 0, edges[next]];
    const steps = Math.ceil((age - last) / pace);
    return [last + (steps - 1) * pace, last + steps * pace];
  });
  const from = around.map(([start], unit) => (failed[unit] ? start : time[unit]));
  return lifeSample({ from, to: around.map(([, end], unit) => (failed[unit] ? end : null)), entry });
}

/**
 * Samples from `law`, observed as `sample` was: with its entries, suspensions, inspections and rounding. `offset` is
 * added to every age, which lets a normal distribution keep the lives that it puts below 0.
 */
export function simulator(sample: LifeSample, law: Law, offset = 0): (random: Random) => LifeSample {
  const units = unitsIn(sample);
  const suspensionAfter = censoringOf(units);
  const rounding = roundingOf(sample);
  const edges = ownEdges(sample);
  const gone = units.entry.map((age) => law.unreliability(age > 0 ? age : -offset));
  const entry = units.entry.map((age) => (age > 0 ? age + offset : 0));
  return (random) => {
    const failed: boolean[] = [];
    const time = units.end.map((end, unit) => {
      const limit = units.failed[unit] ? suspensionAfter(end, random) : end;
      const drawn = law.quantile(gone[unit] + (1 - gone[unit]) * random.uniform());
      const life = rounding && drawn < Infinity ? rounding.cellOf(drawn).age : drawn;
      failed.push(life <= limit);
      return Math.min(Number.MAX_VALUE, Math.max(entry[unit], Math.min(life, limit) + offset));
    });
    return edges
      ? inspected(time, failed, entry, edges)
      : lifeSample({ time, failed, entry: sample.entry ? entry : undefined });
  };
}
