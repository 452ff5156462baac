import { InputError } from '../base/input-error.ts';

const MOST_UNITS = 1e15;

/** Whole units, at least one. A quotient such as ln 0.125/ln 0.5 may come out a hair above the 3 that it is. */
export function roundUp(exact: number): number {
  if (!(exact < MOST_UNITS)) throw new InputError({ code: 'test-size-absurd' });
  return Math.max(1, Math.ceil(exact * (1 - 1e-13)));
}
