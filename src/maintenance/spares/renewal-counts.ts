import { givenAge, type RemainingLife } from '../../distributions/given-age.ts';
import type { Law } from '../../distributions/law.ts';
import { integrate } from '../../numerics/integrate.ts';
import { kronrodPanel } from '../../numerics/kronrod.ts';
import { added, CERTAIN_ZERO, type Counts, trimmed } from './counts.ts';

const STEPS = { least: 300, perSpread: 12, most: 50_000 };
/** Multiplications that the coarser grid may take. */
const WORK = 6e7;

/** A life on a grid: each is shared between the two points beside it so that the mean stays exact. */
function onGrid(life: RemainingLife, time: number, steps: number): Counts {
  const step = time / steps;
  const reliability = (age: number): number => life.reliability(age);
  const surviving = Float64Array.from({ length: steps + 1 }, (_, index) => {
    const [from, to] = [index * step, (index + 1) * step];
    const [atStart, atEnd] = [reliability(from), reliability(to)];
    if (atStart - atEnd < 1e-16) return atEnd;
    const { area, error } = kronrodPanel(reliability, from, to);
    return (error < 1e-10 * step ? area : integrate(reliability, from, to)) / step;
  });
  const chances = surviving.map((share, index) => Math.max(0, (index > 0 ? surviving[index - 1] : 1) - share));
  return trimmed({ first: 0, chances });
}

/** For each first life, the chance of at least 1, 2, … failures: that it and 0, 1, … more lives end within the time. */
function atLeast(life: RemainingLife, firsts: readonly RemainingLife[], time: number, steps: number): number[][] {
  const one = onGrid(life, time, steps);
  const sums: Counts[] = [];
  for (let lives = CERTAIN_ZERO; lives.chances.some((chance) => chance > 1e-14); lives = added(lives, one, steps)) {
    sums.push(lives);
  }
  return firsts.map((first) => {
    const ended = Float64Array.from({ length: steps + 1 }, (_, point) =>
      first.unreliability(time * (1 - point / steps)),
    );
    return sums.map((lives) =>
      lives.chances.reduce((total, chance, at) => total + chance * ended[lives.first + at], 0),
    );
  });
}

function stepsFor(life: RemainingLife, time: number, renewals: number): number {
  const spread = life.quantile(0.75) - life.quantile(0.25);
  const reach = Math.min(1, (life.quantile(1 - 1e-14) - life.quantile(1e-14)) / time);
  const affordable = Math.min(STEPS.most, Math.sqrt(WORK / ((renewals + 10) * reach)));
  return Math.ceil(Math.max(STEPS.least, Math.min((STEPS.perSpread * time) / spread, affordable)));
}

/**
 * The number of failures within `time` at a place whose part is renewed at each, for each present age of that part:
 * P(N ≥ k) = F^{*k}(time). The error falls as the square of the step, so two grids cancel most of it (Richardson).
 * `renewals` is roughly how many to expect.
 */
export function renewalCounts(law: Law, ages: readonly number[], time: number, renewals: number): Counts[] {
  const life = givenAge(law, 0);
  const firsts = ages.map((age) => givenAge(law, age));
  const steps = stepsFor(life, time, renewals);
  const coarse = atLeast(life, firsts, time, steps);
  return atLeast(life, firsts, time, 2 * steps).map((fine, place) => {
    const tails = [1];
    for (const [index, chance] of fine.entries()) {
      tails.push(Math.max(0, Math.min(tails[index], (4 * chance - (coarse[place][index] ?? 0)) / 3)));
    }
    return trimmed({ first: 0, chances: Float64Array.from(tails, (tail, count) => tail - (tails[count + 1] ?? 0)) });
  });
}
