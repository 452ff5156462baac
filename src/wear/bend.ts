import { binomialAtMost, studentBelow } from '../numerics/beta.ts';
import { fitLine, valueOn } from './line.ts';
import type { Path, Points } from './path.ts';

/** Fewer readings cannot show a bend. */
export const READINGS_FOR_BEND = 5;
const SIGNIFICANCE = 0.01;
/** A bend smaller than this share of the whole change moves a forecast too little to matter. */
const NOTABLE_BEND = 0.04;
const NOTABLE_LEAD = 0.005;

/**
 * How far the readings bow away from a path, as a share of their whole change: a parabola is fitted to the
 * residuals. Positive when the change speeds up beyond the path's; 0 when the parabola is within the scatter.
 */
export function bendOf({ ages, values }: Points, path: Path): number {
  const count = ages.length;
  if (count < READINGS_FOR_BEND) return 0;
  const [first, last] = [ages[0], ages[count - 1]];
  const places = ages.map((age) => (age - first) / (last - first));
  const withoutLine = (ys: readonly number[]): number[] => {
    const line = fitLine(places, ys);
    return ys.map((y, i) => y - valueOn(line, places[i]));
  };
  const parabola = fitLine(
    withoutLine(places.map((place) => place ** 2)),
    withoutLine(values.map((value, i) => value - path.at(ages[i]))),
  );
  const bend = parabola.slope / 4 / (path.at(last) - path.at(first));
  if (!(parabola.spread > 1e-12 && Number.isFinite(bend) && Math.abs(bend) >= NOTABLE_BEND)) return 0;
  const degrees = count - path.size - 1;
  const statistic = Math.abs(parabola.slope) / Math.sqrt(parabola.squares / degrees / parabola.spread);
  return statistic > 1e6 || 2 * studentBelow(-statistic, degrees) < SIGNIFICANCE ? bend : 0;
}

/**
 * A power path absorbs a parabola, so its misfit shows otherwise: the last readings of nearly all the series lie on
 * one side of it. 1 when they are ahead of their paths, −1 when behind, and 0 when a sign test finds neither.
 */
export function lagOf(fitted: readonly { readonly points: Points; readonly path: Path }[]): number {
  const leads = fitted.map(({ points: { ages, values }, path }) => {
    const end = path.at(ages[ages.length - 1]);
    return (values[values.length - 1] - end) / (end - path.at(ages[0]));
  });
  const [ahead, behind] = [1, -1].map((side) => leads.filter((lead) => side * lead > NOTABLE_LEAD).length);
  const against = leads.length - Math.max(ahead, behind);
  return 2 * binomialAtMost(against, leads.length, 0.5) < SIGNIFICANCE ? Math.sign(ahead - behind) : 0;
}
