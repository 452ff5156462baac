import { COUNT, checkNumber, POSITIVE, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { roundUp } from './sample-size.ts';

const TIME_RATIOS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

export interface ZeroFailureRequest {
  /** The reliability to be shown. */
  readonly reliability: number;
  /** One-sided; 0.9 by default. */
  readonly confidence?: number;
  /** The time over which the reliability is required. Without it, times are multiples of that time. */
  readonly time?: number;
  /** The known Weibull shape; 1 by default. */
  readonly shape?: number;
  /** How long each unit runs, to find the units; by default, `time`. */
  readonly duration?: number;
  /** How many units there are, to find the duration. */
  readonly units?: number;
}

export interface ZeroFailureTest {
  readonly purpose: 'demonstration';
  readonly units: number;
  /** Before rounding up. */
  readonly exact: number;
  readonly duration: number;
  readonly reliability: number;
  readonly confidence: number;
  readonly time: number | null;
  readonly shape: number;
  /** The true risk of passing a product that has just the stated reliability. */
  readonly beta: number;
  /** The reliability that a product needs to pass nine times in ten. */
  readonly likelyToPass: number;
  /** Units against test time, for the same proof. */
  readonly alternatives: readonly { readonly duration: number; readonly units: number }[];
  readonly warnings: readonly Notice[];
}

/** A test that no unit may fail: n = ln(1 − confidence)/((duration/time)^shape · ln R), rounded up. */
export function zeroFailureTest(request: ZeroFailureRequest): ZeroFailureTest {
  const reliability = checkNumber('reliability', request.reliability, PROBABILITY);
  const confidence = checkNumber('confidence', request.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const shape = checkNumber('shape', request.shape ?? 1, { min: 0.1, max: 20 });
  const time = checkNumber('time', request.time ?? 1, POSITIVE);
  if (request.duration !== undefined) {
    if (request.units !== undefined)
      throw new InputError({ code: 'options-conflict', name: 'units', other: 'duration' });
    if (request.time === undefined) throw new InputError({ code: 'option-needs', name: 'duration', needs: 'time' });
  }
  const atRequiredTime = Math.log1p(-confidence) / Math.log(reliability);
  const duration =
    request.units === undefined
      ? checkNumber('duration', request.duration ?? time, POSITIVE)
      : time * (atRequiredTime / checkNumber('units', request.units, COUNT)) ** (1 / shape);
  const exact = request.units ?? atRequiredTime / (duration / time) ** shape;
  const units = roundUp(exact);
  const proof = units * (duration / time) ** shape;
  return {
    purpose: 'demonstration',
    units,
    exact,
    duration,
    reliability,
    confidence,
    time: request.time ?? null,
    shape,
    beta: reliability ** proof,
    likelyToPass: 0.9 ** (1 / proof),
    alternatives: TIME_RATIOS.map((ratio) => ({
      duration: ratio * time,
      units: roundUp(atRequiredTime / ratio ** shape),
    })),
    warnings: request.shape === undefined && duration !== time ? [{ code: 'test-shape-assumed' }] : [],
  };
}
