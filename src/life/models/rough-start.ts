import type { Vector } from '../../numerics/matrix.ts';
import type { AxisData } from './axis-data.ts';
import { extremeValueTop } from './extreme-value-top.ts';
import { EXTREME_VALUE, type Standard } from './standard.ts';

/** Each interval's failures go to two places inside it, so that a single interval has a spread too. */
function withIntervalsAsExact(data: AxisData): AxisData {
  const { from, to, count } = data.intervals;
  if (to.length === 0) return data;
  const at = Array.from(data.exact.at);
  const weights = at.map((_, row) => data.exact.count?.[row] ?? 1);
  const span = to.reduce((most, end) => Math.max(most, end), -Infinity) - to.reduce((few, end) => Math.min(few, end));
  to.forEach((end, row) => {
    const width = from[row] === -Infinity ? span || Math.abs(end) || 1 : end - from[row];
    at.push(end - width / 4, end - (3 * width) / 4);
    weights.push(count[row] / 2, count[row] / 2);
  });
  const exactFailures = weights.reduce((sum, weight) => sum + weight, 0);
  return { ...data, exact: { at, count: Float64Array.from(weights) }, exactFailures };
}

/**
 * [location, ln spread] from the extreme-value fit, which always converges, matched at two shares within the part of
 * the distribution that the failures cover. Late entry is left to the search that follows.
 */
export function roughStart(data: AxisData, standard: Standard, failedShare: number): Vector {
  const simple = withIntervalsAsExact(data);
  const [location, logSpread] = extremeValueTop(simple)?.point ?? [simple.exact.at[0], 0];
  const [early, late] = [0.15 * failedShare, 0.85 * failedShare];
  const [first, last] = [early, late].map((share) => location + Math.exp(logSpread) * EXTREME_VALUE.quantile(share));
  const spread = (last - first) / (standard.quantile(late) - standard.quantile(early));
  return [last - spread * standard.quantile(late), Math.log(spread)];
}
