import type { Law } from '../../distributions/law.ts';
import { Evaluation } from '../expression/evaluation.ts';
import { expressionOf, lawIn } from '../expression/event-life.ts';
import type { Expression } from '../expression/expression.ts';
import type { Block } from '../model/diagram.ts';
import { bulkOf, meanLife } from './life-figures.ts';
import { cumulativeRate, fixedLifetime, type Lifetime, lawLifetime } from './lifetime.ts';

/** The life with this share of another's failure rate at every age: P^share. */
function shareOf(whole: Lifetime, share: number): Lifetime {
  const reliability = (time: number): number => Math.exp(-share * cumulativeRate(whole, time));
  return {
    reliability,
    unreliability: (time) => -Math.expm1(-share * cumulativeRate(whole, time)),
    density: (time) =>
      reliability(time) > 0 ? share * whole.density(time) * whole.reliability(time) ** (share - 1) : 0,
    landmarks: whole.landmarks,
  };
}

/** The probability of being down of a block that can come back, or `null` for one that fails once. */
export function formulaOf(block: Block, law: Law | undefined): Expression | null {
  return block.life.source === 'formula' ? block.life.formula : block.test ? expressionOf(block, law) : null;
}

export function blockLifetime(block: Block, law: Law | undefined, formula = formulaOf(block, law)): Lifetime {
  const { life, share, name } = block;
  if (life.source === 'fixed') return fixedLifetime(life.reliability, life.unreliability);
  if (formula) {
    const unreliability = (time: number): number => new Evaluation(time).chance(formula, name);
    return { unreliability, reliability: (time) => 1 - unreliability(time), density: () => Number.NaN, landmarks: [] };
  }
  if (!law) throw new Error(`No sample was given for the block ${name}`);
  if (share === undefined) return lawLifetime(law);
  const expression = expressionOf(block, law);
  const scaled = expression && lawIn(expression);
  return scaled ? lawLifetime(scaled) : shareOf(lawLifetime(law), share);
}

/** NaN for a block without a life distribution. */
export function blockMean(block: Block, law: Law | undefined): number {
  if (!law || block.share === undefined) return law?.mean() ?? Number.NaN;
  const life = blockLifetime({ ...block, test: undefined }, law);
  return meanLife(life, bulkOf(life));
}
