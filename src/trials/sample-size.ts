import { checkNumber, checkNumbers, NON_NEGATIVE, POSITIVE, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { sum, sumOf } from '../base/sum.ts';
import { twoSidedZ } from '../numerics/normal.ts';

/** Below this many units the normal approximation of the mean, or a variation taken from them, is rough. */
const FEW_UNITS = 15;

export interface SampleSizeRequest {
  /** The relative error allowed in the mean life: 0.1 is ±10%. */
  readonly error: number;
  /** The coefficient of variation of life; or give `pilot`. */
  readonly cv?: number;
  /** Complete lives from which to take the variation. */
  readonly pilot?: ArrayLike<number>;
  /** Two-sided; 0.9 by default. */
  readonly confidence?: number;
}

export interface SampleSize {
  readonly purpose: 'precision';
  readonly units: number;
  /** Before rounding up. */
  readonly exact: number;
  readonly cv: number;
  readonly error: number;
  readonly confidence: number;
  readonly pilot: { readonly units: number; readonly mean: number; readonly sd: number } | null;
  /** Units to test besides those of the pilot sample. */
  readonly moreUnits: number;
  /** What other errors would cost. */
  readonly alternatives: readonly { readonly error: number; readonly units: number }[];
  readonly warnings: readonly Notice[];
}

const MOST_UNITS = 1e15;

/** Whole units, at least one. A quotient such as ln 0.125/ln 0.5 may come out a hair above the 3 that it is. */
export function roundUp(exact: number): number {
  if (!(exact < MOST_UNITS)) throw new InputError({ code: 'test-size-absurd' });
  return Math.max(1, Math.ceil(exact * (1 - 1e-13)));
}

function describePilot(given: ArrayLike<number>): NonNullable<SampleSize['pilot']> {
  const lives = checkNumbers('pilot', given, NON_NEGATIVE);
  if (lives.every((life) => life === lives[0])) throw new InputError({ code: 'test-pilot-without-spread' });
  const mean = sum(lives) / lives.length;
  const squares = sumOf(lives, (life) => (life - mean) ** 2);
  return { units: lives.length, mean, sd: Math.sqrt(squares / (lives.length - 1)) };
}

/** Units to run to failure for a relative error δ of the mean life at variation V: n = (zV/δ)², rounded up. */
export function sampleSize(request: SampleSizeRequest): SampleSize {
  if (request.cv !== undefined && request.pilot) throw new InputError({ code: 'test-variation-twice' });
  const pilot = request.pilot ? describePilot(request.pilot) : null;
  const cv = pilot ? pilot.sd / pilot.mean : checkNumber('cv', request.cv, POSITIVE);
  const error = checkNumber('error', request.error, PROBABILITY);
  const confidence = checkNumber('confidence', request.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const unitsFor = (relative: number): number => ((twoSidedZ(confidence) * cv) / relative) ** 2;
  const units = roundUp(unitsFor(error));
  const errors = [...new Set([0.05, 0.1, 0.15, 0.2, 0.3, error])].sort((left, right) => left - right);
  const warnings: Notice[] = [];
  if (pilot && pilot.units < FEW_UNITS) warnings.push({ code: 'test-pilot-small', units: pilot.units });
  if (units < FEW_UNITS) warnings.push({ code: 'test-size-small', units });
  const alternatives = errors.map((other) => ({ error: other, units: roundUp(unitsFor(other)) }));
  const moreUnits = Math.max(0, units - (pilot?.units ?? 0));
  return {
    purpose: 'precision',
    units,
    moreUnits,
    exact: unitsFor(error),
    cv,
    error,
    confidence,
    pilot,
    alternatives,
    warnings,
  };
}
