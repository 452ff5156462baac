import type { Notice } from '../../base/notice.ts';
import type { Expansion } from '../../numerics/differences.ts';
import { cholesky, type Matrix, type Vector } from '../../numerics/matrix.ts';
import { maximise, type Objective, type Summit } from '../../numerics/maximise.ts';
import type { Model } from '../models/model.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';

/** The top of a likelihood. */
export interface Top {
  readonly point: Vector;
  readonly expansion: Expansion;
  /** The Cholesky factor of the observed information. */
  readonly factor: Matrix;
}

/**
 * Why no distribution with this many free parameters has an estimate, if the data alone shows it. With two or more, one age
 * that agrees with every row is enough: the likelihood then grows as the distribution shrinks to a spike there.
 */
export function obstacleTo(terms: LikelihoodTerms, freeParameters: number): Notice | null {
  const { failures, reached, firstFailure, intervals } = terms;
  if (failures === 0) return { code: 'no-failures-to-fit' };
  if (terms.oldest === 0) return { code: 'no-time-observed' };
  if (reached === 0) return { code: 'all-left-censored' };
  if (freeParameters === 1 || reached > firstFailure) return null;
  if (intervals.failures > 0) return { code: 'one-age-fits-all', age: firstFailure };
  return failures === 1
    ? { code: 'only-oldest-failed', age: firstFailure }
    : { code: 'equal-lives', age: firstFailure };
}

/** A coordinate whose error is this many times its own scale is not fixed by the data at all. */
const FLAT = 1e4;
/** A search still climbing with its spread e³ times off the rough estimate is following an endless ridge. */
const RUNAWAY = 3;

/** The summit as a top, if the search converged and the data fixes every coordinate. */
export function topAt({ outcome, point, expansion }: Summit, likelihood: Objective): Top | null {
  const factor = outcome === 'converged' ? cholesky(expansion.hessian, -1) : null;
  const scales = likelihood.scales(point);
  const determined = factor?.every((row, index) => row[index] * scales[index] * FLAT > 1);
  return factor && determined ? { point, expansion, factor } : null;
}

/** The estimate, or why there is none. `near` is a point known to be close. */
export function maximumLikelihood(model: Model, near?: Vector): Top | Notice {
  const summit = near || !model.search ? maximise(model.likelihood, near ?? model.start()) : model.search();
  if (!('outcome' in summit)) return summit;
  const { point, expansion } = summit;
  if (summit.outcome === 'stalled') {
    const ranAway = Number.isFinite(expansion.value) && Math.abs(point[1] - model.start()[1]) > RUNAWAY;
    return { code: ranAway ? 'likelihood-has-no-top' : 'fit-not-converged' };
  }
  return topAt(summit, model.likelihood) ?? { code: 'likelihood-has-no-top' };
}
