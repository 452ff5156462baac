import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { studentQuantile } from '../numerics/beta.ts';
import { choosePaths } from './choose-paths.ts';
import type { Path, PathParameters, Quantile, WearModel } from './path.ts';
import { alike, type Direction, directionOf, nameOf, type Series } from './series.ts';

/** What one series says about the life of its part. Ages and lives count from the last renewal. */
export interface SeriesForecast {
  readonly machine: string | null;
  readonly component: string | null;
  readonly parameter: string | null;
  /** The machine's first recorded life of this parameter is 1. */
  readonly number: number;
  /** False for a part that has since been renewed. */
  readonly current: boolean;
  readonly status: 'wearing' | 'past-limit' | 'flat' | 'improving' | 'too-few';
  readonly direction: Direction;
  readonly model: WearModel | null;
  readonly parameters: PathParameters | null;
  readonly readings: number;
  /** The machine's operating time at age 0. */
  readonly origin: number;
  /** False when the part may have been fitted after age 0: `remaining` then holds, but `life` is a meter reading. */
  readonly fromNew: boolean;
  /** The age and value of the last reading. */
  readonly age: number;
  readonly value: number;
  readonly limit: number;
  /** The share of the way from new to the limit that the last reading has gone. */
  readonly worn: number | null;
  /** The age at which the path reaches the limit. */
  readonly life: Estimate;
  /** `life` less `age`, and 0 when past the limit. */
  readonly remaining: Estimate;
  /** The age at which the readings themselves passed the limit. */
  readonly crossedAt: number | null;
}

export interface FittedSeries {
  readonly series: Series;
  readonly path: Path | null;
  readonly forecast: SeriesForecast;
}

function quantileFor(confidence: number): Quantile {
  const known: number[] = [];
  return (degrees) => {
    known[degrees] ??= studentQuantile((1 + confidence) / 2, degrees);
    return known[degrees];
  };
}

/** Interpolates between the last reading within the limit and the next; `null` if the last of all is within it. */
function observedCrossing({ ages, values, limit }: Series, sign: number): number | null {
  const within = values.findLastIndex((value) => sign * (limit - value) > 0);
  if (within === values.length - 1) return null;
  if (within < 0) return ages[0];
  const share = (limit - values[within]) / (values[within + 1] - values[within]);
  return ages[within] + share * (ages[within + 1] - ages[within]);
}

function trendOf({ ages, limit }: Series, path: Path | null, sign: number): SeriesForecast['status'] {
  if (!path) return 'too-few';
  const [first, last] = [path.at(ages[0]), path.at(ages[ages.length - 1])];
  // A level path can come out with a slope of rounding error, and so with a life of 10¹⁸ hours.
  if (!(Math.abs(last - first) > 1e-10 * Math.max(Math.abs(first), Math.abs(limit)))) return 'flat';
  return sign * (last - first) > 0 ? 'wearing' : 'improving';
}

function lifeOn(path: Path, limit: number): Estimate {
  const bounds = path.reachesWithin(limit);
  if (!bounds) return estimate(path.reaches(limit));
  const value = path.reaches(limit);
  return estimate(value, Math.min(value, bounds[0]), Math.max(value, bounds[1]), path.size > 2 ? 'profile' : 'fieller');
}

const NO_LIFE = { flat: 'wear-flat', improving: 'wear-improving', 'too-few': 'wear-too-few' } as const;

function forecastOf(series: Series, path: Path | null, direction: Direction): SeriesForecast {
  const { machine, component, parameter, number, current, origin, limit, ages, values } = series;
  const sign = direction === 'rising' ? 1 : -1;
  const [age, value] = [ages[ages.length - 1], values[values.length - 1]];
  const crossedAt = observedCrossing(series, sign);
  const trend = trendOf(series, path, sign);
  let life = estimate(crossedAt);
  if (trend === 'wearing' && path) life = lifeOn(path, limit);
  else if (crossedAt === null) life = noEstimate({ code: NO_LIFE[trend as keyof typeof NO_LIFE] });
  const less = (time: number | null): number | null => (time === null ? null : Math.max(0, time - age));
  const left = { ...life, value: less(life.value), lower: less(life.lower), upper: less(life.upper) };
  // Readings that begin past the middle of the life are more likely on the machine's meter than on the part's.
  const fromNew = series.fromNew ?? !(ages[0] > (life.value ?? Infinity) / 2);
  const fresh = trend === 'wearing' && path ? path.at(0) : values[0];
  return {
    machine,
    component,
    parameter,
    number,
    current,
    status: crossedAt === null ? trend : 'past-limit',
    direction,
    model: path?.model ?? null,
    parameters: path?.parameters ?? null,
    readings: ages.length,
    origin,
    fromNew,
    age,
    value,
    limit,
    worn: fromNew && sign * (limit - fresh) > 0 ? (value - fresh) / (limit - fresh) : null,
    life,
    remaining: crossedAt === null ? left : estimate(0),
    crossedAt,
  };
}

/** Fits a path to every series and finds where it reaches the limit. Every series must have a reading. */
export function forecastSeries(
  all: readonly Series[],
  model: WearModel | 'auto',
  confidence: number,
): { fitted: FittedSeries[]; warnings: Notice[] } {
  const quantile = quantileFor(confidence);
  const found = new Map<Series, FittedSeries>();
  const warnings: Notice[] = [];
  for (const group of alike(all)) {
    const { paths, warnings: doubts } = choosePaths(group, model, quantile);
    const common = directionOf(group);
    const forecasts = group.map((series, i) => forecastOf(series, paths[i], series.direction ?? common));
    for (const [i, series] of group.entries()) found.set(series, { series, path: paths[i], forecast: forecasts[i] });
    warnings.push(...doubts);
    const receding = group.filter((series, i) => !series.direction && forecasts[i].status === 'improving');
    if (receding.length > 0 && !forecasts.some(({ status }) => status === 'wearing' || status === 'past-limit')) {
      warnings.push({ code: 'wear-direction-guessed', series: receding.map(nameOf) });
    }
  }
  return { fitted: all.flatMap((series) => found.get(series) ?? []), warnings };
}
