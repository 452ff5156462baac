import { bandHalfWidth, fiellerBounds, fitLine, type Line, valueOn } from './line.ts';

export const WEAR_MODELS = ['linear', 'power', 'exponential'] as const;

/** Linear: x = start + rate·t. Power: x = start + rate·t^exponent. Exponential: x = start·exp(rate·t). */
export type WearModel = (typeof WEAR_MODELS)[number];

/** Readings in order of age, which counts from the last renewal. */
export interface Points {
  readonly ages: readonly number[];
  readonly values: readonly number[];
}

/** Student's two-sided quantile for so many degrees of freedom. */
export type Quantile = (degrees: number) => number;

export type PathParameters = { readonly start: number; readonly rate: number; readonly exponent?: number };

/** A curve fitted to readings. Bounds are `null` when no reading is left over to measure the scatter. */
export interface Path {
  readonly model: WearModel;
  readonly parameters: PathParameters;
  /** How many parameters were fitted. */
  readonly size: number;
  at(age: number): number;
  band(age: number): readonly [number, number] | null;
  /** The age at which the curve has this value; 0 if it had it before new. */
  reaches(value: number): number;
  reachesWithin(value: number): readonly [number, number] | null;
}

/** A change of scale that makes a path straight. */
export interface Scale {
  to(value: number): number;
  from(value: number): number;
}

export const PLAIN: Scale = { to: (value) => value, from: (value) => value };
const LOGARITHM: Scale = { to: Math.log, from: Math.exp };

/** A straight line on changed scales, with the allowance t²s² of its band. */
export function straightened(
  line: Line,
  allowance: number | null,
  across: Scale,
  up: Scale,
): Pick<Path, 'at' | 'band' | 'reaches' | 'reachesWithin'> {
  const ageAt = (x: number): number => across.from(Math.max(0, x));
  return {
    at: (age) => up.from(valueOn(line, across.to(age))),
    band(age) {
      if (allowance === null) return null;
      const x = across.to(age);
      const half = bandHalfWidth(line, allowance, x);
      return [up.from(valueOn(line, x) - half), up.from(valueOn(line, x) + half)];
    },
    reaches: (value) => ageAt(line.meanX + (up.to(value) - line.meanY) / line.slope),
    reachesWithin(value) {
      if (allowance === null) return null;
      const [lower, upper] = fiellerBounds(line, allowance, up.to(value));
      return [ageAt(lower), ageAt(upper)];
    },
  };
}

/** t²s², with s² = (sum of squared residuals)/(n − parameters). */
export function allowanceOf(line: Line, size: number, quantile: Quantile): number | null {
  const degrees = line.count - size;
  return degrees > 0 ? (quantile(degrees) ** 2 * line.squares) / degrees : null;
}

export function linearPath({ ages, values }: Points, quantile: Quantile): Path {
  const line = fitLine(ages, values);
  return {
    model: 'linear',
    parameters: { start: valueOn(line, 0), rate: line.slope },
    size: 2,
    ...straightened(line, allowanceOf(line, 2, quantile), PLAIN, PLAIN),
  };
}

/** Least squares on the logarithms of the values, which must be positive. */
export function exponentialPath({ ages, values }: Points, quantile: Quantile): Path {
  const line = fitLine(ages, values.map(Math.log));
  return {
    model: 'exponential',
    parameters: { start: Math.exp(valueOn(line, 0)), rate: line.slope },
    size: 2,
    ...straightened(line, allowanceOf(line, 2, quantile), PLAIN, LOGARITHM),
  };
}
