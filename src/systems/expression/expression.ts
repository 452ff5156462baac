import type { Place } from '../../base/input-error.ts';

/** A term of the Open-PSA format. A parameter is one object wherever it is used, so that it is drawn once. */
export interface Expression {
  /** The name of its XML element. */
  readonly operator: string;
  readonly operands: readonly Expression[];
  /** Of a `float`. */
  readonly value?: number;
  /** Of a `parameter`, whose one operand is its definition. */
  readonly name?: string;
  readonly place?: Place;
}

export const TIME: Expression = { operator: 'system-mission-time', operands: [] };

/** An operation, whose operands may be plain numbers. */
export function term(operator: string, ...operands: readonly (Expression | number)[]): Expression {
  return { operator, operands: operands.map((one) => (typeof one === 'number' ? constant(one) : one)) };
}

export const constant = (value: number): Expression => ({ operator: 'float', operands: [], value });

/** The expressions and all within them, each once. */
export function termsOf(expressions: readonly Expression[]): Expression[] {
  const terms = new Set(expressions);
  for (const { operands } of terms) for (const operand of operands) terms.add(operand);
  return [...terms];
}

export const dependsOnTime = (expression: Expression): boolean => termsOf([expression]).includes(TIME);

/** What a parameter stands for; any other expression itself. */
export function defined(expression: Expression): Expression {
  return expression.operator === 'parameter' ? defined(expression.operands[0]) : expression;
}
