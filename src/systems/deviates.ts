import { sum } from '../base/sum.ts';
import { seededRandom } from '../numerics/random.ts';
import { Evaluation, hasDeviates } from './expression/evaluation.ts';
import type { SystemLifetime } from './lifetime/system-lifetime.ts';
import { affordable } from './time-average.ts';

const TRIALS = { fewest: 200, most: 10_000 };

/** The spread of the unreliability over a sample of the uncertain parameters. */
export interface Spread {
  readonly trials: number;
  readonly mean: number;
  readonly lower: number;
  readonly upper: number;
}

/** Draws every deviate once in each trial, with a fixed seed. `null` without deviates, or if a draw has no value. */
export function spreadAt(life: SystemLifetime, time: number, confidence: number): Spread | null {
  const uncertain = life.circuit.elements.flatMap((element, index) =>
    element.type === 'block' && element.expression && hasDeviates([element.expression])
      ? { index, name: element.name, expression: element.expression }
      : [],
  );
  if (uncertain.length === 0) return null;
  const trials = Math.max(TRIALS.fewest, Math.min(TRIALS.most, affordable(life.circuit)));
  const random = seededRandom(1);
  const atMeans = life.chancesAt(time);
  const [works, fails] = [Array.from(atMeans.works), Array.from(atMeans.fails)];
  const sample = Float64Array.from({ length: trials }, () => {
    const trial = new Evaluation(time, { random });
    for (const { index, name, expression } of uncertain) {
      fails[index] = trial.chance(expression, name);
      works[index] = 1 - fails[index];
    }
    return life.exact.of({ works, fails }).fails;
  }).sort();
  const beyond = Math.floor((trials * (1 - confidence)) / 2);
  const mean = sum(sample) / trials;
  return Number.isNaN(mean) ? null : { trials, mean, lower: sample[beyond], upper: sample[trials - 1 - beyond] };
}
