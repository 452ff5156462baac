import type { Notice } from '../../base/notice.ts';
import type { Law } from '../../distributions/law.ts';
import type { Vector } from '../../numerics/matrix.ts';
import type { Objective, Summit } from '../../numerics/maximise.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';
import type { AxisData } from './axis-data.ts';
import { reliabilityAt, type Standard } from './standard.ts';

/** A figure as a function of a model's point, on a scale where its estimate is nearly normal. */
export interface Quantity {
  of(point: Vector): number;
  /** From that scale to the figure itself; it may rise or fall. */
  back(value: number): number;
}

/** Two best points on the way to an edge of a family, where parameters run to 0 or infinity and ℓ levels off. */
export interface Edge {
  readonly near: Vector;
  readonly nearer: Vector;
}

/** A family of distributions set against one sample. Its points are unconstrained, and the first coordinate moves all lives. */
export interface Model {
  readonly likelihood: Objective;
  readonly parameters: Readonly<Record<string, Quantity>>;
  readonly mean: Quantity;
  readonly meanNeedsShapeAboveOne?: boolean;
  quantile(share: number): Quantity;
  reliability(time: number): Quantity;
  law(point: Vector): Law;
  /** Whether a point is a distribution of this family in more than name. */
  allows?(point: Vector): boolean;
  edge?(): Edge | null;
  /** For a family over [location, ln spread]: the axis on which it is one, and its standard distribution there. */
  readonly axis?: { readonly standard: Standard; place(terms: LikelihoodTerms): AxisData };
  /** A rough estimate. */
  start(): Vector;
  /** The family's own search for the top of the likelihood, or the reason why there is none. */
  search?(): Summit | Notice;
}

export type Scale = 'positive' | 'probability' | 'real';

export const same = (value: number): number => value;

/** Any smooth function of the distribution. */
export function quantityOf(law: Model['law'], of: (law: Law) => number, scale: Scale): Quantity {
  if (scale === 'real') return { of: (point) => of(law(point)), back: same };
  if (scale === 'positive') return { of: (point) => Math.log(of(law(point))), back: Math.exp };
  return { of: (point) => Math.log(-Math.log(of(law(point)))), back: reliabilityAt };
}

/** Mean, quantiles and reliability for a family that has no shorter way to them than its distribution. */
export function figuresOfLaw(law: Model['law']): Pick<Model, 'mean' | 'quantile' | 'reliability'> {
  return {
    mean: quantityOf(law, (one) => one.mean(), 'positive'),
    quantile: (share) => quantityOf(law, (one) => one.quantile(share), 'positive'),
    reliability: (time) => ({ of: (point) => Math.log(-law(point).logReliability(time)), back: reliabilityAt }),
  };
}
