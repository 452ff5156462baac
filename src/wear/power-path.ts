import { minimise } from '../numerics/minimise.ts';
import { findRoot } from '../numerics/root.ts';
import { fitLine, type Line, valueOn } from './line.ts';
import { allowanceOf, type Path, PLAIN, type Points, type Quantile, type Scale, straightened } from './path.ts';

/** The exponent is sought between 1/10 and 10, on its logarithm. */
const REACH = Math.log(10);
const SCAN_STEPS = 12;
const PROFILE_STEPS = 48;

/** Ages are divided by the last one, so that a high power of a large age stays in range. */
function powerScale({ ages }: Points, exponent: number): Scale {
  const last = ages[ages.length - 1];
  return { to: (age) => (age / last) ** exponent, from: (x) => last * x ** (1 / exponent) };
}

function lineFor(points: Points, exponent: number): Line {
  return fitLine(points.ages.map(powerScale(points, exponent).to), points.values);
}

/** The power path with a known exponent. */
export function fixedPowerPath(points: Points, exponent: number, quantile: Quantile): Path {
  const line = lineFor(points, exponent);
  const scale = powerScale(points, exponent);
  return {
    model: 'power',
    parameters: { start: valueOn(line, 0), rate: line.slope * scale.to(1), exponent },
    size: 2,
    ...straightened(line, allowanceOf(line, 2, quantile), scale, PLAIN),
  };
}

/** The exponent of x = rate·t^exponent through the first and last reading, or `null` when no such curve exists. */
export function exponentThroughZero({ ages, values }: Points): number | null {
  const last = ages.length - 1;
  const exponent = Math.log(values[last] / values[0]) / Math.log(ages[last] / ages[0]);
  return Math.abs(Math.log(exponent)) <= REACH ? exponent : null;
}

function widest(ranges: readonly (readonly [number, number] | null)[]): readonly [number, number] | null {
  const found = ranges.filter((range) => range !== null);
  if (found.length === 0) return null;
  return [Math.min(...found.map(([lower]) => lower)), Math.max(...found.map(([, upper]) => upper))];
}

/**
 * The power path with its exponent fitted. Its bounds take in every curve whose sum of squares exceeds the least by
 * at most t²s²: for each exponent those are Fieller's bounds, with what is left of that allowance.
 */
export function powerPath(points: Points, quantile: Quantile): Path {
  const squares = (logExponent: number): number => lineFor(points, Math.exp(logExponent)).squares;
  const step = (2 * REACH) / SCAN_STEPS;
  const scan = Array.from({ length: SCAN_STEPS + 1 }, (_, i) => squares(i * step - REACH));
  const near = scan.indexOf(Math.min(...scan)) * step - REACH;
  const best = minimise(squares, Math.max(-REACH, near - step), Math.min(REACH, near + step));
  const path = { ...fixedPowerPath(points, Math.exp(best.at), quantile), size: 3 };
  const allowance = allowanceOf(lineFor(points, Math.exp(best.at)), 3, quantile);
  if (allowance === null) return { ...path, band: () => null, reachesWithin: () => null };

  const left = (logExponent: number): number => allowance + best.value - squares(logExponent);
  const edge = (end: number): number => {
    const root = left(end) >= 0 ? end : findRoot(left, Math.min(end, best.at), Math.max(end, best.at), 1e-6);
    return Number.isNaN(root) ? best.at : root;
  };
  const makeCurves = (): ReturnType<typeof straightened>[] => {
    const [from, to] = [edge(-REACH), edge(REACH)];
    return Array.from({ length: PROFILE_STEPS + 1 }, (_, i) => {
      const exponent = Math.exp(from + ((to - from) * (1 - Math.cos((Math.PI * i) / PROFILE_STEPS))) / 2);
      const line = lineFor(points, exponent);
      const rest = Math.max(0, allowance + best.value - line.squares);
      return straightened(line, rest, powerScale(points, exponent), PLAIN);
    });
  };
  let made: ReturnType<typeof makeCurves> | undefined;
  const curves = (): ReturnType<typeof makeCurves> => {
    made ??= makeCurves();
    return made;
  };
  return {
    ...path,
    band: (age) => widest(curves().map((curve) => curve.band(age))),
    reachesWithin: (value) => widest(curves().map((curve) => curve.reachesWithin(value))),
  };
}
