import { COUNT, checkNumber, POSITIVE, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { betaQuantileOdds, binomialAtMost } from '../numerics/beta.ts';
import { findPositiveRoot, leastInteger } from '../numerics/root.ts';
import { keeps, MOST_FAILURES, type Verdict } from './requirement.ts';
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
  /** How many units may fail; none by default. */
  readonly allowedFailures?: number;
  /** How many did fail, for a verdict. With it, `units` and `duration` together describe the test as it was run. */
  readonly failures?: number;
}

export interface ZeroFailureTest {
  readonly purpose: 'demonstration';
  readonly units: number;
  /** Before rounding up. */
  readonly exact: number;
  readonly allowedFailures: number;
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
  /** `continue` where no more units failed than allowed, but too few were tested. */
  readonly verdict: Verdict | null;
  readonly outcome: {
    readonly failures: number;
    /** The one-sided lower bound of the reliability over the required time. */
    readonly shown: number;
    /** The units in all that show the requirement with so many failures. */
    readonly unitsNeeded: number;
  } | null;
  readonly warnings: readonly Notice[];
}

/** The ln P of one unit at which at most `failures` among `units` have the given chance. */
function logReliabilityAt(chance: number, failures: number, units: number): number {
  if (failures === 0) return Math.log(chance) / units;
  return failures >= units ? -Infinity : -Math.log1p(1 / betaQuantileOdds(chance, units - failures, failures + 1));
}

/** The number of units, not rounded, among which at most `failures` have the chance `risk`. */
function unitsFor(failures: number, logReliability: number, risk: number): number {
  if (failures === 0) return Math.log(risk) / logReliability;
  const failing = -Math.expm1(logReliability);
  const excess = (more: number): number => risk - binomialAtMost(failures, failures + more, failing);
  return failures + Math.max(1e-3, findPositiveRoot(excess, failures / failing));
}

function checkCombination({ duration, units, time, failures }: ZeroFailureRequest): void {
  if (duration === undefined) return;
  if (units !== undefined && failures === undefined)
    throw new InputError({ code: 'options-conflict', name: 'units', other: 'duration' });
  if (time === undefined) throw new InputError({ code: 'option-needs', name: 'duration', needs: 'time' });
}

/**
 * A demonstration: the least n at which a product of reliability R has at most c failures with a chance of
 * 1 − confidence. Each unit survives with the chance R^((duration/time)^shape), so without failures
 * n = ln(1 − confidence)/((duration/time)^shape · ln R), rounded up.
 */
export function zeroFailureTest(request: ZeroFailureRequest): ZeroFailureTest {
  const reliability = checkNumber('reliability', request.reliability, PROBABILITY);
  const confidence = checkNumber('confidence', request.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const shape = checkNumber('shape', request.shape ?? 1, { min: 0.1, max: 20 });
  const time = checkNumber('time', request.time ?? 1, POSITIVE);
  checkCombination(request);
  const [risk, logRequired] = [1 - confidence, Math.log(reliability)];
  const given = request.units === undefined ? undefined : checkNumber('units', request.units, COUNT);
  const most = given ? given - 1 : MOST_FAILURES;
  const stated = checkNumber('allowedFailures', request.allowedFailures ?? 0, { min: 0, max: most, integer: true });
  const duration =
    given === undefined || request.duration !== undefined
      ? checkNumber('duration', request.duration ?? time, POSITIVE)
      : time * (logReliabilityAt(risk, stated, given) / logRequired) ** (1 / shape);
  if (given && request.failures !== undefined && request.duration === undefined) {
    const roundedUp = Number((duration * (1 + 5e-5)).toPrecision(5));
    const remedies = [time, roundedUp].map((each) => ({ time, duration: each }));
    throw new InputError({ code: 'test-duration-unstated' }, remedies);
  }
  const severity = (duration / time) ** shape;
  const exact = given ?? unitsFor(stated, severity * logRequired, risk);
  const units = roundUp(exact);
  const riskWith = (failures: number): number => binomialAtMost(failures, units, -Math.expm1(severity * logRequired));
  const allowedFailures =
    given && request.duration !== undefined && request.allowedFailures === undefined
      ? Math.max(0, leastInteger((count) => !keeps(riskWith(count), risk), 0, units) - 1)
      : stated;
  const levelAt = (chance: number, failures: number): number =>
    Math.exp(logReliabilityAt(chance, failures, units) / severity);
  const failures =
    request.failures === undefined
      ? null
      : checkNumber('failures', request.failures, { min: 0, max: units, integer: true });
  const verdictOn = (count: number): Verdict =>
    count > allowedFailures ? 'reject' : keeps(riskWith(count), risk) ? 'accept' : 'continue';
  return {
    purpose: 'demonstration',
    units,
    exact,
    allowedFailures,
    duration,
    reliability,
    confidence,
    time: request.time ?? null,
    shape,
    beta: riskWith(allowedFailures),
    likelyToPass: levelAt(0.9, allowedFailures),
    alternatives: TIME_RATIOS.map((ratio) => ({
      duration: ratio * time,
      units: roundUp(unitsFor(allowedFailures, ratio ** shape * logRequired, risk)),
    })),
    verdict: failures === null ? null : verdictOn(failures),
    outcome:
      failures === null
        ? null
        : {
            failures,
            shown: levelAt(risk, failures),
            unitsNeeded: roundUp(unitsFor(failures, severity * logRequired, risk)),
          },
    warnings: request.shape === undefined && duration !== time ? [{ code: 'test-shape-assumed' }] : [],
  };
}
