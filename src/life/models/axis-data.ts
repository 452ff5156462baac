import type { Ages } from '../sample/ages.ts';
import type { LikelihoodTerms } from '../sample/likelihood-terms.ts';

/** Places on an axis, with the number of units at each. */
export interface Places {
  readonly at: ArrayLike<number>;
  readonly count: Float64Array | null;
}

/** The likelihood terms on the axis where a family differs only by location and spread. An open `from` is −∞. */
export interface AxisData {
  readonly exact: Places;
  readonly suspended: Places;
  readonly entered: Places;
  readonly intervals: {
    readonly from: readonly number[];
    readonly to: readonly number[];
    readonly count: readonly number[];
  };
  readonly exactFailures: number;
  /** Σ ln(dy/dt) over the exact failures, which turns a density in y into one in t. */
  readonly logJacobian: number;
}

function logsOf({ time, count }: Ages): Places {
  const at = new Array<number>(time.length);
  for (let row = 0; row < time.length; row++) at[row] = Math.log(time[row]);
  return { at, count };
}

export function onLogAxis(terms: LikelihoodTerms): AxisData {
  const { from, to, count, failures } = terms.intervals;
  const exact = logsOf(terms.exact);
  let logJacobian = 0;
  for (let row = 0; row < exact.at.length; row++) logJacobian -= (exact.count ? exact.count[row] : 1) * exact.at[row];
  return {
    exact,
    suspended: logsOf(terms.suspended),
    entered: logsOf(terms.entered),
    intervals: failures === 0 ? terms.intervals : { from: from.map(Math.log), to: to.map(Math.log), count },
    exactFailures: terms.failures - failures,
    logJacobian,
  };
}

const placesOf = ({ time, count }: Ages): Places => ({ at: Array.from(time), count });

export function onLinearAxis(terms: LikelihoodTerms): AxisData {
  const { from, to, count, failures } = terms.intervals;
  return {
    exact: placesOf(terms.exact),
    suspended: placesOf(terms.suspended),
    entered: placesOf(terms.entered),
    intervals: { from: from.map((age) => (age > 0 ? age : -Infinity)), to, count },
    exactFailures: terms.failures - failures,
    logJacobian: 0,
  };
}
