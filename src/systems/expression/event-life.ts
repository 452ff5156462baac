import { exponential } from '../../distributions/exponential.ts';
import { FAMILIES } from '../../distributions/families.ts';
import type { Law } from '../../distributions/law.ts';
import type { Block, Life } from '../model/diagram.ts';
import { Evaluation } from './evaluation.ts';
import { constant, defined, dependsOnTime, type Expression, TIME, term } from './expression.ts';

/** Whether it is the time, or a fixed multiple of it. */
function isClock(expression: Expression): boolean {
  const clock = defined(expression);
  const timed = clock.operands.filter(dependsOnTime);
  return clock === TIME || (clock.operator === 'mul' && timed.length === 1 && isClock(timed[0]));
}

/** The life distribution that an expression is, if it is one. */
export function lawIn({ operator, operands }: Expression): Law | null {
  if (operator !== 'exponential' && operator !== 'Weibull') return null;
  if (!isClock(operands[operands.length - 1]) || operands.slice(0, -1).some(dependsOnTime)) return null;
  const values = operands.map((operand) => new Evaluation(1).of(operand));
  if (operator === 'exponential') return values[0] * values[1] > 0 ? exponential(values[0] * values[1]) : null;
  const [scale, shape, shift, pace] = values;
  if (pace === 0) return null;
  return FAMILIES[shift > 0 ? 'weibull3' : 'weibull'].create(shape, scale / pace, shift / pace);
}

function lifeOf(name: string, expression: Expression): Life {
  const unreliability = new Evaluation(1).chance(expression, name);
  if (!dependsOnTime(expression)) return { source: 'fixed', reliability: 1 - unreliability, unreliability };
  const law = lawIn(defined(expression));
  return law ? { source: 'stated', law } : { source: 'formula', formula: expression };
}

/** The basic event with this probability. Where that is a life distribution, the event gets it, and so a mean life. */
export function eventOf(name: string, expression: Expression, description?: string): Block {
  return { type: 'block', name, description, life: lifeOf(name, expression), mttr: null, expression };
}

/** A block's probability of being down as an expression, or `null` where the format has no such distribution. */
export function expressionOf(
  { life, expression, test, mttr, share = 1 }: Block,
  law: Law | undefined,
): Expression | null {
  if (expression) return expression;
  if (life.source === 'fixed') return constant(life.unreliability);
  if (law?.distribution === 'exponential') {
    const rate = share * law.parameters.rate;
    if (!test) return term('exponential', rate, TIME);
    return term('periodic-test', rate, ...(mttr ? [1 / mttr] : []), test.interval, test.first, TIME);
  }
  if (law?.distribution !== 'weibull' && law?.distribution !== 'weibull3') return null;
  const { shape, scale, shift = 0 } = law.parameters;
  return term('Weibull', scale * share ** (-1 / shape), shape, shift, TIME);
}
