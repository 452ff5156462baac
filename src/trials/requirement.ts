import { checkNumber, POSITIVE } from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';

/** Risks are found as differences from 1, so those far below a millionth would lose their digits. */
export const RISK = { min: 1e-6, below: 0.5 } as const;
export const DEFAULT_RISK = 0.1;
/** A plan that must see more failures than this is one that nobody would run. */
export const MOST_FAILURES = 5000;
/** Levels further apart are a slip, and their operating characteristic would overflow. */
const WIDEST_RATIO = 1e9;

/** The chances of a wrong verdict. */
export interface Risks {
  /** The producer's: of rejecting a product at the acceptable level. */
  readonly alpha: number;
  /** The consumer's: of accepting a product at the rejectable level. */
  readonly beta: number;
}

/** Two levels of quality that a test must tell apart, and the risks allowed. */
export interface Requirement extends Risks {
  readonly accept: number;
  readonly reject: number;
}

/** Each risk is 0.1 by default. */
export type StatedRequirement = Partial<Requirement> & Pick<Requirement, 'reject'>;

export type Verdict = 'accept' | 'reject' | 'continue';

/** What every acceptance test answers. Its own `alpha` and `beta` are the true risks. */
export interface AcceptanceTest extends Risks {
  readonly requirement: Requirement;
  /** The chance of acceptance at each true level of quality. */
  readonly operatingCharacteristic: readonly { readonly level: number; readonly acceptance: number }[];
  /** `null` when no results were given. */
  readonly verdict: Verdict | null;
  readonly warnings: readonly Notice[];
}

/** Checks the risks, and that the acceptable level is the better one. */
export function requirementOf(
  accept: number,
  reject: number,
  risks: Partial<Risks>,
  better: 'higher' | 'lower',
): Requirement {
  const alpha = checkNumber('alpha', risks.alpha ?? DEFAULT_RISK, RISK);
  const beta = checkNumber('beta', risks.beta ?? DEFAULT_RISK, RISK);
  if (better === 'higher' ? accept > reject : accept < reject) return { accept, reject, alpha, beta };
  const swapped = accept === reject ? [] : [{ accept: reject, reject: accept }];
  throw new InputError({ code: 'test-levels-reversed', accept, reject, better }, swapped);
}

/** A requirement on a mean time. The acceptable level is by default twice as good as the rejectable one. */
export function meanTimeRequirement(stated: StatedRequirement, better: 'higher' | 'lower'): Requirement {
  const reject = checkNumber('reject', stated.reject, POSITIVE);
  const accept = checkNumber('accept', stated.accept ?? reject * (better === 'higher' ? 2 : 0.5), POSITIVE);
  checkNumber('accept', accept, { min: reject / WIDEST_RATIO, max: reject * WIDEST_RATIO });
  return requirementOf(accept, reject, stated, better);
}

export function tooClose({ accept, reject }: Requirement, most: number, counted: 'failures' | 'repairs'): InputError {
  return new InputError({ code: 'test-levels-too-close', accept, reject, most, counted });
}

/** Whether a true risk is within the one asked for; a plan made to equal it may be over by rounding. */
export function keeps(risk: number, asked: number): boolean {
  return risk <= asked * (1 + 1e-10);
}

export function riskWarnings(risks: Risks, requirement: Requirement): Notice[] {
  return (['alpha', 'beta'] as const)
    .filter((risk) => !keeps(risks[risk], requirement[risk]))
    .map((risk) => ({ code: 'test-risk-exceeded', risk, value: risks[risk], asked: requirement[risk] }));
}

/** Mean times in equal ratios for an operating characteristic, rising, with both stated levels among them. */
export function levelsAround({ accept, reject }: Requirement): number[] {
  const levels = Array.from({ length: 41 }, (_, step) =>
    step === 28 ? accept : reject * (accept / reject) ** ((step - 12) / 16),
  );
  return levels.sort((left, right) => left - right);
}
