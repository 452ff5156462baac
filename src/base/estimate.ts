import type { Notice } from './notice.ts';

/**
 * A figure with its confidence bounds. What does not exist, or is unbounded, is `null`; a `null` value has a `reason`.
 * The result that holds it names the level (`confidence`) and the `unit`.
 */
export interface Estimate {
  readonly value: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
  /** How the bounds were found, where the enclosing result does not say. */
  readonly method?: string;
  readonly reason?: Notice;
}

/** The number itself, or `null` for NaN and the infinities. */
export function finiteOrNull(value: number | null | undefined): number | null {
  return typeof value === 'number' && Number.isFinite(value) ? value : null;
}

/** An estimate in which anything not finite has become `null`. */
export function estimate(
  value: number | null,
  lower?: number | null,
  upper?: number | null,
  method?: string,
): Estimate {
  const bounded = { value: finiteOrNull(value), lower: finiteOrNull(lower), upper: finiteOrNull(upper) };
  return method === undefined ? bounded : { ...bounded, method };
}

/** A figure that does not exist, and why. */
export function noEstimate(reason: Notice): Estimate {
  return { value: null, lower: null, upper: null, reason };
}

export const DEFAULT_CONFIDENCE = 0.9;
