import { logGamma } from '../../numerics/gamma-function.ts';
import {
  inverseMillsRatio,
  logNormalAbove,
  logNormalDensity,
  normalAbove,
  normalQuantile,
} from '../../numerics/normal.ts';

/** The inverse of ln(−ln P). */
export const reliabilityAt = (logHazard: number): number => Math.exp(-Math.exp(logHazard));

/** A function of z with its first two derivatives. It is filled in place, because it is made once for every row. */
export interface Term {
  value: number;
  slope: number;
  bend: number;
}

/** The distribution of z = (y − location)/spread, where y is the age or its logarithm. */
export interface Standard {
  logDensity(z: number, term: Term): void;
  logAbove(z: number, term: Term): void;
  logBelow(z: number): number;
  above(z: number): number;
  quantile(share: number): number;
  /** ln E[exp(spread·z)] */
  logMean(spread: number): number;
}

/** The logarithm of a Weibull life. */
export const EXTREME_VALUE: Standard = {
  logDensity(z, term) {
    const hazard = Math.exp(z);
    term.value = z - hazard;
    term.slope = 1 - hazard;
    term.bend = -hazard;
  },
  logAbove(z, term) {
    term.value = -Math.exp(z);
    term.slope = term.value;
    term.bend = term.value;
  },
  logBelow: (z) => (z < -40 ? z : Math.log(-Math.expm1(-Math.exp(z)))),
  above: reliabilityAt,
  quantile: (share) => Math.log(-Math.log1p(-share)),
  logMean: (spread) => logGamma(1 + spread),
};

export const GAUSSIAN: Standard = {
  logDensity(z, term) {
    term.value = logNormalDensity(z);
    term.slope = -z;
    term.bend = -1;
  },
  logAbove(z, term) {
    term.value = logNormalAbove(z);
    const hazard = z < 5 ? Math.exp(logNormalDensity(z) - term.value) : inverseMillsRatio(z);
    term.slope = -hazard;
    term.bend = -hazard * (hazard - z);
  },
  logBelow: (z) => logNormalAbove(-z),
  above: normalAbove,
  quantile: normalQuantile,
  logMean: (spread) => (spread * spread) / 2,
};

/** ln(1 + eᶻ) without overflow. */
const softPlus = (z: number): number => Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));

export const LOGISTIC: Standard = {
  logDensity(z, term) {
    const odds = Math.exp(-Math.abs(z));
    term.value = -Math.abs(z) - 2 * Math.log1p(odds);
    term.slope = (Math.sign(z) * (odds - 1)) / (1 + odds);
    term.bend = (-2 * odds) / ((1 + odds) * (1 + odds));
  },
  logAbove(z, term) {
    const odds = Math.exp(-Math.abs(z));
    term.value = -Math.max(z, 0) - Math.log1p(odds);
    term.slope = -(z < 0 ? odds : 1) / (1 + odds);
    term.bend = -odds / ((1 + odds) * (1 + odds));
  },
  logBelow: (z) => -softPlus(-z),
  above: (z) => 1 / (1 + Math.exp(z)),
  quantile: (share) => Math.log(share) - Math.log1p(-share),
  logMean: (spread) => (spread < 1 ? Math.log((Math.PI * spread) / Math.sin(Math.PI * spread)) : Infinity),
};
