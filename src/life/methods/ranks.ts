import { sum } from '../../base/sum.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import { dot, type Vector } from '../../numerics/matrix.ts';
import { medianRanks, type Positions } from '../curve/plotting-positions.ts';
import { type Model, same } from '../models/model.ts';
import { EXTREME_VALUE, GAUSSIAN, LOGISTIC, type Standard } from '../models/standard.ts';
import type { LifeSample } from '../sample/sample.ts';
import { leastMisfit } from './least-squares.ts';

/** The distributions that are straight lines on a paper of their own, whatever their parameters. */
const PAPERS: Partial<Record<Distribution, { x(time: number): number; readonly standard: Standard }>> = {
  weibull: { x: Math.log, standard: EXTREME_VALUE },
  normal: { x: same, standard: GAUSSIAN },
  lognormal: { x: Math.log, standard: GAUSSIAN },
  loglogistic: { x: Math.log, standard: LOGISTIC },
};

export const hasStraightPaper = (distribution: Distribution): boolean =>
  distribution === 'exponential' || distribution in PAPERS;

const MOST_SEARCHED = 2000;
const average = (values: Vector): number => sum(values) / values.length;

/** The slope of x against y for a line through the origin, with the errors taken in x or in y. */
function slopeOf(x: Vector, y: Vector, onX: boolean): number {
  return onX ? dot(x, y) / dot(y, y) : dot(x, x) / dot(x, y);
}

/** x = location + spread·y, with the spread 1/shape where that is known. */
function line(x: Vector, y: Vector, onX: boolean, shape: number | undefined): Vector {
  const [middleX, middleY] = [average(x), average(y)];
  if (shape !== undefined) return [middleX - middleY / shape];
  const spread = slopeOf(
    x.map((value) => value - middleX),
    y.map((value) => value - middleY),
    onX,
  );
  return [middleX - spread * middleY, Math.log(spread)];
}

/** The other distributions are curves on Weibull paper, and the distances are taken there. */
function curveMisfit({ time, share }: Positions, onX: boolean): (law: Law) => number {
  const stride = Math.ceil(time.length / MOST_SEARCHED);
  const rows = time.flatMap((_, row) => (row % stride === stride >> 1 ? [row] : []));
  const spread = onX ? Math.log(time[time.length - 1] / time[0]) / 4 : 1;
  const distance = (law: Law, row: number): number =>
    onX
      ? Math.log(law.quantile(share[row]) / time[row])
      : Math.log(-law.logReliability(time[row])) - EXTREME_VALUE.quantile(share[row]);
  return (law) => average(rows.map((row) => (distance(law, row) / spread) ** 2));
}

/** Regression on median ranks: of age on probability (`onX`), or the other way. A failure at age 0 only takes up a rank. */
export function byRanks(
  model: Model,
  sample: LifeSample,
  distribution: Distribution,
  { onX, shape, near }: { readonly onX: boolean; readonly shape?: number; readonly near: Vector },
): Vector | null {
  const all = medianRanks(sample);
  if (distribution === 'exponential') {
    const hazards = all.share.map((share) => -Math.log1p(-share));
    return [Math.log(slopeOf(all.time, hazards, onX))];
  }
  const first = distribution === 'normal' ? 0 : all.time.lastIndexOf(0) + 1;
  const [time, share] = [all.time.slice(first), all.share.slice(first)];
  const paper = PAPERS[distribution];
  if (near.length > 1 && time[0] === time.at(-1)) return null;
  if (paper)
    return line(time.map(paper.x), share.map(paper.standard.quantile), onX, near.length === 1 ? shape : undefined);
  return leastMisfit(model, curveMisfit({ time, share }, onX), near);
}
