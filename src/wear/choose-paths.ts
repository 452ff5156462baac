import type { Notice } from '../base/notice.ts';
import { bendOf, lagOf, READINGS_FOR_BEND } from './bend.ts';
import { exponentialPath, linearPath, type Path, type Quantile, type WearModel } from './path.ts';
import { exponentThroughZero, fixedPowerPath, powerPath } from './power-path.ts';
import { nameOf, type Series } from './series.ts';

/** A bend this large is reported even when the other series of the parameter are straight. */
const STRONG_BEND = 0.12;

type Paths = readonly (Path | null)[];

function distinctAges({ ages }: Series): number {
  return ages.filter((age, i) => i === 0 || age > ages[i - 1]).length;
}

/** A short series borrows the median exponent of the long ones, since its own would follow the noise. */
function powerPaths(group: readonly Series[], quantile: Quantile): Paths {
  const long = group.map((series) => (distinctAges(series) >= READINGS_FOR_BEND ? powerPath(series, quantile) : null));
  const exponents = long.flatMap((path) => path?.parameters.exponent ?? []).sort((a, b) => a - b);
  return group.map((series, i) => {
    const count = distinctAges(series);
    if (long[i] || count < 2) return long[i];
    if (exponents.length === 0 && count > 2) return powerPath(series, quantile);
    const exponent = exponents[exponents.length >> 1] ?? exponentThroughZero(series);
    return exponent === null ? null : fixedPowerPath(series, exponent, quantile);
  });
}

/** `null` for a series that the model cannot describe. */
function pathsOf(group: readonly Series[], model: WearModel, quantile: Quantile): Paths {
  if (model === 'power') return powerPaths(group, quantile);
  return group.map((series) => {
    if (distinctAges(series) < 2) return null;
    if (model === 'linear') return linearPath(series, quantile);
    return series.limit > 0 && series.values.every((value) => value > 0) ? exponentialPath(series, quantile) : null;
  });
}

/** Akaike's criterion Σ(n·ln(squares/n) + 2·parameters) over the long series, on the scale of the readings. */
function criterionOf(group: readonly Series[], paths: Paths): number {
  let sum = 0;
  for (const [i, { ages, values }] of group.entries()) {
    const path = paths[i];
    if (ages.length < READINGS_FOR_BEND) continue;
    if (!path) return Infinity;
    const squares = values.reduce((total, value, k) => total + (value - path.at(ages[k])) ** 2, 0);
    // Exact readings leave only rounding in the residuals, which must not decide between two curves that both fit.
    const floor = (1e-6 * (values[values.length - 1] - values[0])) ** 2 + Number.MIN_VALUE;
    sum += ages.length * Math.log(squares / ages.length + floor) + 2 * path.size;
  }
  return sum;
}

/** The series that bend away from their paths: all that share the majority's bend, else only the strongly bent. */
function bentSeries(group: readonly Series[], paths: Paths): { series: Series[]; faster: boolean; common: boolean } {
  const free = group.flatMap((points, i) => (paths[i]?.size === 3 ? [{ points, path: paths[i] }] : []));
  const lag = free.length > 0 ? lagOf(free) : 0;
  if (lag !== 0) return { series: free.map(({ points }) => points), faster: lag > 0, common: true };
  const bends = group.map((series, i) => (paths[i] ? bendOf(series, paths[i]) : 0));
  const faster = bends.reduce((sum, bend) => sum + bend, 0) > 0;
  const beyond = (least: number): Series[] => group.filter((_, i) => (faster ? bends[i] : -bends[i]) > least);
  const common = 2 * beyond(0).length > group.filter(({ ages }) => ages.length >= READINGS_FOR_BEND).length;
  return { series: beyond(common ? 0 : STRONG_BEND), faster, common };
}

/** Fits alike series. `auto` keeps the straight line unless most of them bend the same way, then takes the best curve. */
export function choosePaths(
  group: readonly Series[],
  model: WearModel | 'auto',
  quantile: Quantile,
): { paths: Paths; warnings: Notice[] } {
  const lines = pathsOf(group, 'linear', quantile);
  let chosen = model === 'auto' || model === 'linear' ? lines : pathsOf(group, model, quantile);
  let bent = bentSeries(group, chosen);
  if (model === 'auto' && bent.common) {
    chosen = [lines, pathsOf(group, 'exponential', quantile), pathsOf(group, 'power', quantile)]
      .map((paths) => ({ paths, criterion: criterionOf(group, paths) }))
      .reduce((best, other) => (other.criterion < best.criterion ? other : best)).paths;
    bent = bentSeries(group, chosen);
  }
  const used = chosen.find((path) => path !== null)?.model ?? (model === 'auto' ? 'linear' : model);
  const warnings: Notice[] = [];
  if (bent.series.length > 0) {
    warnings.push({ code: 'wear-path-bends', model: used, series: bent.series.map(nameOf), faster: bent.faster });
  }
  const unfit = group.filter((_, i) => lines[i] && !chosen[i]);
  if (unfit.length > 0) warnings.push({ code: 'wear-model-unfit', model: used, series: unfit.map(nameOf) });
  return { paths: chosen.map((path, i) => path ?? lines[i]), warnings };
}
