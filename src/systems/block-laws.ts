import { type Estimate, estimate } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Law } from '../distributions/law.ts';
import { fitLaw } from '../life/fitting/fit-law.ts';
import type { FittedLaw } from '../life/fitting/fit-result.ts';
import type { LifeSample } from '../life/sample/sample.ts';
import { twoSidedZ } from '../numerics/normal.ts';
import type { Block } from './model/diagram.ts';

/** The distribution of each block that has one. */
export type Laws = ReadonlyMap<Block, Law>;

/** Blocks with the same sample and distribution share one fit, so that its error moves them together. */
export type Fits = ReadonlyMap<Block, FittedLaw>;

export function fitBlocks(samples: ReadonlyMap<Block, LifeSample>, confidence: number): Fits {
  const fits = new Map<Block, FittedLaw>();
  for (const [block, sample] of samples) {
    if (block.life.source !== 'fitted') continue;
    const { distribution, data } = block.life;
    const twin = [...fits].find(
      ([other, fit]) => samples.get(other) === sample && fit.law.distribution === distribution,
    );
    const { fitted, result } = twin
      ? { fitted: twin[1], result: twin[1].result }
      : fitLaw(sample, distribution, { confidence, bounds: 'fisher' });
    if (!fitted) {
      const refusal = { code: 'block-fit-failed', name: block.name, place: data.place } as const;
      throw new InputError(result.reason ? [refusal, result.reason] : refusal);
    }
    fits.set(block, fitted);
  }
  return fits;
}

export function lawsOf(blocks: readonly Block[], fits: Fits): Laws {
  return new Map(
    blocks.flatMap((block) => {
      const law = block.life.source === 'stated' ? block.life.law : fits.get(block)?.law;
      return law ? [[block, law] as const] : [];
    }),
  );
}

/** In standard errors: small enough for a slope, and large enough to stand above the noise of quadrature. */
const STEP = 0.01;

/** The fitted distribution, moved by `step` standard errors along one of the independent directions of its uncertainty. */
function displaced(fit: FittedLaw, direction: number, step: number): Law {
  let index = 0;
  return fit.draw(() => (index++ === direction ? step : 0));
}

/**
 * Positive figures with bounds by the delta method: y·exp(±z·s), where s² sums the squared slopes of ln y along every
 * independent direction of every fit.
 */
export function withBounds(figures: (laws: Laws) => number[], laws: Laws, fits: Fits, confidence: number): Estimate[] {
  const values = figures(laws);
  // A fit without bounds of its own would pass for an exact distribution.
  const bounded = fits.size > 0 && [...fits.values()].every((fit) => fit.quantile(0.5).upper !== null);
  if (!bounded) return values.map((value) => estimate(value));
  const variances = values.map(() => 0);
  for (const fit of new Set(fits.values())) {
    for (let direction = 0; direction < Object.keys(fit.law.parameters).length; direction++) {
      const [above, below] = [STEP, -STEP].map((step) => {
        const moved = displaced(fit, direction, step);
        return figures(new Map([...laws].map(([block, law]) => [block, fits.get(block) === fit ? moved : law])));
      });
      above.forEach((value, index) => {
        variances[index] += (Math.log(value / below[index]) / (2 * STEP)) ** 2;
      });
    }
  }
  return values.map((value, index) => {
    const factor = Math.exp(twoSidedZ(confidence) * Math.sqrt(variances[index]));
    return Number.isFinite(factor) ? estimate(value, value / factor, value * factor) : estimate(value);
  });
}
