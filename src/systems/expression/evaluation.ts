import { inRange } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Random } from '../../numerics/random.ts';
import { defined, type Expression, TIME, termsOf } from './expression.ts';
import { ANY, CHANCE, OPERATORS, type Operator } from './operators.ts';
import { type PeriodicTest, periodicTest } from './periodic-test.ts';

function checkOperands(expression: Expression, { forms, allows }: Operator, values: readonly number[]): void {
  const { operator: name, place } = expression;
  const ranges = forms?.find(({ length }) => length === values.length) ?? [];
  // The branch of a condition that is not taken may well be undefined.
  const at = ranges.findIndex((range, index) => range !== ANY && !inRange(values[index], range));
  if (at >= 0) {
    throw new InputError({
      code: 'open-psa-operand',
      name,
      position: at + 1,
      value: String(values[at]),
      range: ranges[at],
      place,
    });
  }
  if (allows && !allows(values)) throw new InputError({ code: 'open-psa-operands-disagree', name, place });
}

/** The values of expressions at one time, with deviates at their means, or each drawn once from `random`. */
export class Evaluation {
  private readonly known = new Map<Expression, number>();

  constructor(
    private readonly time: number,
    private readonly mode: { readonly random?: Random; readonly longRun?: boolean } = {},
  ) {}

  of(expression: Expression): number {
    if (expression.value !== undefined) return expression.value;
    if (expression === TIME) return this.time;
    const value = this.known.get(expression) ?? this.compute(expression);
    this.known.set(expression, value);
    return value;
  }

  /** The probability of an event. One that is drawn is brought within 0 and 1; any other outside them is refused. */
  chance(expression: Expression, name: string): number {
    const value = this.of(expression);
    const isRounding = Math.abs(value - 0.5) <= 0.5 + 1e-12;
    if (this.mode.random || isRounding) return Math.min(CHANCE.max, Math.max(CHANCE.min, value));
    throw new InputError({ code: 'open-psa-probability', name, value: String(value), place: expression.place });
  }

  private compute(expression: Expression): number {
    const values = expression.operands.map((operand) => this.of(operand));
    const operator = OPERATORS.get(expression.operator);
    if (!operator) return values[0];
    const { random, longRun } = this.mode;
    if (random) return operator.draw ? operator.draw(values, random) : operator.value(values);
    checkOperands(expression, operator, values);
    return longRun && operator.longRun ? operator.longRun(values) : operator.value(values);
  }
}

/** Whether time enters it only as the clock of units that are repaired, so that it has a long run. */
export function settles(expression: Expression): boolean {
  const clocked = ({ operator, operands }: Expression): readonly Expression[] =>
    OPERATORS.get(operator)?.longRun && defined(operands[operands.length - 1]) === TIME
      ? operands.slice(0, -1)
      : operands;
  const terms = new Set([expression]);
  for (const one of terms) for (const operand of clocked(one)) terms.add(operand);
  return !terms.has(TIME);
}

export const hasDeviates = (expressions: readonly Expression[]): boolean =>
  termsOf(expressions).some(({ operator }) => OPERATORS.get(operator)?.draw);

export function testsIn(expressions: readonly Expression[]): PeriodicTest[] {
  const atStart = new Evaluation(0);
  return termsOf(expressions)
    .filter(({ operator }) => operator === 'periodic-test')
    .map(({ operands }) => periodicTest(operands.map((operand) => atStart.of(operand))));
}
