import { sum } from '../../base/sum.ts';
import { Build, STEPS_PER_NODE } from './build.ts';
import { OverBudget, TRUE } from './node-store.ts';
import type { Module } from './probability.ts';
import type { Unsolved } from './solve.ts';
import { Truncation } from './truncation.ts';

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** However small the memory, so many steps are allowed; they take a few seconds. */
const LEAST_STEPS = 4e7;
/** Bounds that agree to this share are not narrowed further. */
const CLOSE_ENOUGH = 1e-7;

/**
 * Builds the module with ever wider operations while the memory lasts. It is taken at the middle of its variables'
 * bounds; moving one by d moves the module by at most d.
 */
function truncated({ formula, order, mostNodes }: Unsolved, levels: readonly Bounds[]): Bounds {
  const middles = levels.map(({ lower, upper }) => (lower + upper) / 2);
  let [lower, upper, cost] = [0, 1, -1];
  let left = Math.max(STEPS_PER_NODE * mostNodes, LEAST_STEPS);
  for (let width = 1; left > 2 * cost && upper - lower > CLOSE_ENOUGH * upper; width *= 3) {
    const build = new Build(formula, order, new Truncation(mostNodes, middles, width));
    const whole = build.advance(left);
    if (whole === null) break;
    const found = build.logic.boundsOf(whole);
    [lower, upper, cost] = [Math.max(lower, found.lower), Math.min(upper, found.upper), build.spent];
    left -= cost + 1;
  }
  if (cost < 0) throw new OverBudget('nodes');
  const doubt = sum(levels.map((level, index) => level.upper - middles[index]));
  return { lower: lower - doubt, upper: upper + doubt };
}

/** At each node of a diagram, the least and the greatest chance that its variable's bounds allow. */
function extremes({ bdd: { level, low, high, root } }: Module, levels: readonly Bounds[]): Bounds {
  const [lower, upper] = [Math.min, Math.max].map((pick) => {
    const chance = new Float64Array(level.length).fill(1, TRUE, 2);
    const mixed = (node: number, q: number): number => (1 - q) * chance[low[node]] + q * chance[high[node]];
    for (let node = 2; node < level.length; node++) {
      chance[node] = pick(mixed(node, levels[level[node]].lower), mixed(node, levels[level[node]].upper));
    }
    return chance[root];
  });
  return { lower, upper };
}

/** More than the rounding of all the sums. */
const ROUNDING = 1e-11;

/** Bounds that surely hold the chance of failure of the last module, given those of the inputs. */
export function failureBounds(modules: readonly (Module | Unsolved)[], fails: ArrayLike<number>): Bounds {
  const known: Bounds[] = Array.from(fails, (chance) => ({ lower: chance, upper: chance }));
  for (const module of modules) {
    const levels = Array.from(module.inputs, (input) => known[input]);
    const { lower, upper } = 'bdd' in module ? extremes(module, levels) : truncated(module, levels);
    known.push({ lower: Math.max(0, lower * (1 - ROUNDING)), upper: Math.min(1, upper * (1 + ROUNDING)) });
  }
  return known[known.length - 1];
}
