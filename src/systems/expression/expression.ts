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
