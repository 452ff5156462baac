const STEPS = { least: 1000, most: 4000, perFailure: 100 };
/** With more survivors than this at the end, too much of the mean lies beyond the data to give it. */
const MOST_SURVIVORS = 0.02;
/** Corrections to P smaller than this are the grid's own error, not the flow's. */
const NOTICEABLE = 1e-3;

/** Failures per unit of one machine's operating time, at ages (from, to]. */
export interface FlowInterval {
  readonly from: number;
  readonly to: number;
  readonly value: number | null;
}

export interface LifeFromFlow {
  /** P and Q hold at `to`; the density and the rate are means over the interval. */
  readonly intervals: readonly {
    readonly from: number;
    readonly to: number;
    readonly reliability: number;
    readonly unreliability: number;
    readonly density: number;
    /** `null` once nothing survives. */
    readonly failureRate: number | null;
  }[];
  /** The area under P up to the last age. */
  readonly restrictedMean: number;
  /** `null` while more than 2% survive the last age. */
  readonly mean: number | null;
  /** No distribution gives exactly this flow: P was held where it would have risen or fallen below 0. */
  readonly adjusted: boolean;
}

/** The intervals that follow one another from age 0 with a known flow. */
function unbrokenStart(flow: readonly FlowInterval[]): readonly FlowInterval[] {
  const gap = flow.findIndex(
    ({ from, to, value }, index) =>
      from !== (flow[index - 1]?.to ?? 0) || !(to > from && Number.isFinite(to)) || value === null || !(value >= 0),
  );
  return gap < 0 ? flow : flow.slice(0, gap);
}

/** The failures expected in each equal step. */
function failuresBySteps(flow: readonly FlowInterval[], steps: number, step: number): Float64Array {
  const failures = new Float64Array(steps);
  for (const { from, to, value } of flow) {
    for (let index = Math.floor(from / step); index < steps && index * step < to; index++) {
      failures[index] += (value ?? 0) * Math.max(0, Math.min(to, (index + 1) * step) - Math.max(from, index * step));
    }
  }
  return failures;
}

/** The trapezoid recurrence on Q(t) = ∫₀ᵗ ω(τ)P(t − τ)dτ, the integral of the renewal equation. */
function solveReliability(failures: Float64Array): { surviving: Float64Array; correction: number } {
  const surviving = new Float64Array(failures.length + 1).fill(1);
  let correction = 0;
  for (let now = 1; now <= failures.length; now++) {
    let known = failures[0] * surviving[now - 1];
    for (let past = 1; past < now; past++)
      known += failures[past] * (surviving[now - past] + surviving[now - past - 1]);
    const solved = (2 - known) / (2 + failures[0]);
    surviving[now] = Math.max(0, Math.min(surviving[now - 1], solved));
    correction = Math.max(correction, Math.abs(solved - surviving[now]));
  }
  return { surviving, correction };
}

/**
 * P and the area under it at any age. The flow may jump inside a step, and P bends with it, so `bend` is taken off the
 * straight line: the failures by that age less those that an even flow through the step would give.
 */
function curveThrough(
  surviving: Float64Array,
  failures: Float64Array,
  step: number,
): (age: number, failedByAge: number) => { reliability: number; area: number } {
  const failed = new Float64Array(surviving.length);
  const areas = new Float64Array(surviving.length);
  for (let index = 1; index < areas.length; index++) {
    failed[index] = failed[index - 1] + failures[index - 1];
    areas[index] = areas[index - 1] + (step * (surviving[index - 1] + surviving[index])) / 2;
  }
  return (age, failedByAge) => {
    const index = Math.min(surviving.length - 2, Math.floor(age / step));
    const share = Math.min(1, age / step - index);
    const [before, after] = [surviving[index], surviving[index + 1]];
    const bend = failedByAge - failed[index] - share * failures[index];
    const reliability = Math.min(before, Math.max(after, before - share * (before - after) - bend));
    return { reliability, area: areas[index] + (share * step * (before + reliability)) / 2 };
  };
}

/**
 * The life distribution behind a measured failure intensity, from ω(t) = f(t) + ∫₀ᵗ ω(τ)f(t − τ)dτ, for parts that are new at age 0 and
 * after each failure. However noisy the flow, P never rises and stays within 0 to 1. It reads up to the first gap in the
 * flow, and is `null` when the flow does not begin at age 0.
 */
export function lifeFromFlow(measured: readonly FlowInterval[]): LifeFromFlow | null {
  const flow = unbrokenStart(measured);
  if (flow.length === 0) return null;
  const end = flow[flow.length - 1].to;
  const total = flow.reduce((sum, { from, to, value }) => sum + (value ?? 0) * (to - from), 0);
  const steps = Math.min(STEPS.most, Math.max(STEPS.least, Math.ceil(STEPS.perFailure * total)));
  const failures = failuresBySteps(flow, steps, end / steps);
  const { surviving, correction } = solveReliability(failures);
  const at = curveThrough(surviving, failures, end / steps);
  let [failed, after] = [0, at(0, 0)];
  const intervals = flow.map(({ from, to, value }) => {
    const before = after;
    failed += (value ?? 0) * (to - from);
    const reached = at(to, failed);
    // Two edges can share a step, in which the bend alone would not keep P from rising.
    after = { ...reached, reliability: Math.min(before.reliability, reached.reliability) };
    const failing = before.reliability - after.reliability;
    const exposure = after.area - before.area;
    const failureRate = before.reliability > 1e-9 && exposure > 0 ? failing / exposure : null;
    const { reliability } = after;
    return { from, to, reliability, unreliability: 1 - reliability, density: failing / (to - from), failureRate };
  });
  const { reliability: survivors, area } = after;
  // The few survivors are taken to go on failing at the mean rate so far.
  const mean = survivors <= MOST_SURVIVORS ? area / (1 - survivors) : null;
  return { intervals, restrictedMean: area, mean, adjusted: correction > NOTICEABLE };
}
