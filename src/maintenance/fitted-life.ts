import type { Law } from '../distributions/law.ts';
import type { FittedGroup } from '../life/fitting/fit-group.ts';
import { weightedAtShape } from '../life/fitting/weighted-laws.ts';
import { RENEWAL, type Repair } from '../repairable/virtual-age.ts';

/** One account of how a part fails that the data allows. The weights of a set add to 1. */
export interface LifeDraw {
  readonly law: Law;
  readonly repair: Repair;
  readonly weight: number;
}

/** What records say of a part: the fit, what a repair does, and the draws that stand for what is still unknown. */
export interface FittedLife {
  readonly group: FittedGroup;
  readonly repair: Repair;
  draws(): readonly LifeDraw[];
}

/** Fewer failures than this say too little of the shape to renew a working part on. */
export const FEWEST_FAILURES = 3;

/**
 * The life behind a table of life data. A constant failure rate that wins by chance must not hide what is unknown of
 * the shape, so the Weibull fit stands for it. With no estimate the rate is taken as constant.
 */
export function lifeOfGroup(group: FittedGroup, repair: Repair = RENEWAL): FittedLife {
  const [best] = group.fitted;
  const weibull = group.fitted.find(({ law }) => law.distribution === 'weibull');
  const fitted = best?.law.distribution === 'exponential' ? (weibull ?? best) : best;
  const laws = fitted ? fitted.weighted(9) : weightedAtShape(group.sample);
  return { group, repair, draws: () => laws.map((each) => ({ ...each, repair })) };
}
