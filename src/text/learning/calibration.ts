import type { Ranking } from './linear-model.ts';

/** How a text was ranked by a model that had not seen it. */
export interface HeldOut extends Ranking {
  readonly right: boolean;
}

const SWEEPS = 60;
/** The precision of a weak normal prior on each coefficient. */
const PRIOR = 0.05;

const logistic = (x: number): number => 1 / (1 + Math.exp(-x));
const predictorsOf = ({ margin, score }: Ranking): number[] => [1, margin, score];

/**
 * The chance that a label is right, as the logistic function of a + b·margin + c·score with b, c ≥ 0, fitted to the held-out
 * texts. With r of them right it is at most (r + 1) / (r + 2), so a handful of labels makes nothing sure.
 */
export function calibrated(trials: readonly HeldOut[]): (ranking: Ranking) => number {
  const rights = trials.filter(({ right }) => right).length;
  const [most, least] = [(rights + 1) / (rights + 2), 1 / (trials.length - rights + 2)];
  const predictors = trials.map(predictorsOf);
  const sums = new Float64Array(trials.length);
  const coefficients = [0, 0, 0];
  for (let sweep = 0; sweep < SWEEPS * coefficients.length; sweep++) {
    const which = sweep % coefficients.length;
    let [slope, curvature] = [-PRIOR * coefficients[which], PRIOR];
    trials.forEach(({ right }, at) => {
      const [chance, x] = [logistic(sums[at]), predictors[at][which]];
      slope += ((right ? most : least) - chance) * x;
      curvature += chance * (1 - chance) * x * x;
    });
    const step = Math.max(which > 0 ? -coefficients[which] : -1, -1, Math.min(1, slope / curvature));
    coefficients[which] += step;
    for (let at = 0; at < sums.length; at++) sums[at] += step * predictors[at][which];
  }
  return (ranking) =>
    Math.min(most, logistic(predictorsOf(ranking).reduce((sum, x, which) => sum + x * coefficients[which], 0)));
}
