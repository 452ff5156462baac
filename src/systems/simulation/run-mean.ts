import { type Estimate, estimate } from '../../base/estimate.ts';
import { sum } from '../../base/sum.ts';
import { studentQuantile } from '../../numerics/beta.ts';

/** The mean of a figure over independent runs, by Welford's updates, with Student's bounds. */
export class RunMean {
  value = 0;
  private runs = 0;
  private squares = 0;

  constructor(private readonly confidence: number) {}

  add(figure: number): void {
    const step = figure - this.value;
    this.value += step / ++this.runs;
    this.squares += step * (figure - this.value);
  }

  /** h = t·s/√n; NaN after one run. */
  get margin(): number {
    if (this.runs < 2) return Number.NaN;
    const spread = Math.sqrt(Math.max(0, this.squares) / (this.runs - 1) / this.runs);
    return studentQuantile((1 + this.confidence) / 2, this.runs - 1) * spread;
  }

  /** m ± h, for a difference. Runs that all gave 0 do not show how large a rare one may be. */
  signed(): Estimate {
    const { value, margin } = this;
    if (value === 0 && margin === 0) return estimate(0);
    return estimate(value, value - margin, value + margin);
  }

  /** m·exp(±h/m), which follows the skew of a figure that most runs leave near 0. */
  positive(): Estimate {
    const factor = Math.exp(this.margin / this.value);
    return this.value > 0 ? estimate(this.value, this.value / factor, this.value * factor) : estimate(0, 0);
  }

  /**
   * The mean as a share u of `whole`, with its odds multiplied by exp(±h/(u(1 − u))). If all n runs gave 0, a run gives
   * more with a chance of at most 1 − (α/2)^(1/n), and the share is no greater than that.
   */
  shareOf(whole: number): Estimate {
    const share = Math.min(1, this.value / whole);
    const unseen = -Math.expm1(Math.log((1 - this.confidence) / 2) / this.runs);
    if (share === 0 || share === 1) return estimate(share, share * (1 - unseen), Math.max(share, unseen));
    const factor = Math.exp(this.margin / whole / (share * (1 - share)));
    const scaled = (by: number): number => 1 / (1 + (1 - share) / (share * by));
    return estimate(share, Math.min(share, scaled(1 / factor)), Math.max(share, scaled(factor)));
  }
}

export const complement = ({ value, lower, upper }: Estimate): Estimate =>
  estimate(value === null ? null : 1 - value, upper === null ? null : 1 - upper, lower === null ? null : 1 - lower);

/** Σx/Σy, times exp(±h), with h the margin of x/x̄ − y/ȳ. */
export function ratioOf(above: readonly number[], below: readonly number[], confidence: number): Estimate {
  const [x, y] = [sum(above) / above.length, sum(below) / below.length];
  const errors = new RunMean(confidence);
  for (const [run, value] of above.entries()) errors.add(value / x - below[run] / y);
  const factor = Math.exp(errors.margin);
  return estimate(x / y, x / y / factor, (x / y) * factor);
}
