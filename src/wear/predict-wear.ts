import { checkChoice, checkNumber, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import type { Unit } from '../base/unit.ts';
import type { GroupFit } from '../life/fitting/fit-group.ts';
import { type FittedSeries, forecastSeries, type SeriesForecast } from './forecast.ts';
import { WEAR_MODELS, type WearModel } from './path.ts';
import { seriesOf, type WearReading } from './readings.ts';
import { DIRECTIONS, type Direction, nameOf, type Series } from './series.ts';
import { type ShortTest, type ShortTestOptions, shortTest } from './short-test.ts';
import { lawsOf, type UnitLife, unitLives } from './unit-lives.ts';

export const MODEL_CHOICES = ['auto', ...WEAR_MODELS] as const;
/** A life this many times the age of the last reading rests more on the model than on the readings. */
const FAR = 3;

/** The limit, the shape of the wear path, and the terms of a short test. */
export interface WearOptions extends ShortTestOptions {
  /** For series whose rows state none. */
  readonly limit?: number;
  /** `auto` by default. */
  readonly model?: WearModel | 'auto';
  readonly direction?: Direction;
  readonly confidence?: number;
  /** Of operating time, and of the readings. */
  readonly unit?: Unit;
  readonly valueUnit?: Unit;
}

/** When each measured series and each unit reaches its limit. */
export interface WearForecast {
  readonly confidence: number;
  readonly unit: Unit;
  readonly valueUnit: Unit;
  readonly series: readonly SeriesForecast[];
  readonly units: readonly UnitLife[];
  /** Life distributions fitted to the units' lives, for each component that has three or more. */
  readonly groups: readonly GroupFit[];
  /** With `horizon`. */
  readonly test: ShortTest | null;
  readonly warnings: readonly Notice[];
}

export interface WearAnalysis {
  readonly result: WearForecast;
  readonly fitted: readonly FittedSeries[];
}

function doubtsAbout(series: readonly SeriesForecast[]): Notice[] {
  const wearing = series.filter(({ status, current }) => status === 'wearing' && current);
  const doubts = [
    ['wear-age-unknown', series.filter(({ fromNew, life }) => !fromNew && life.value !== null)],
    ['wear-no-bounds', wearing.filter(({ life }) => life.lower === null)],
    ['wear-trend-uncertain', wearing.filter(({ life }) => life.lower !== null && life.upper === null)],
    ['wear-far-ahead', wearing.filter(({ life, age }) => (life.value ?? 0) > FAR * age)],
  ] as const;
  return doubts.flatMap(([code, found]) => (found.length > 0 ? [{ code, series: found.map(nameOf) }] : []));
}

/** The analysis of series that are already sorted out; `rows` adds a test's failures and what is preventable. */
export function analyseSeries(
  found: { readonly series: readonly Series[]; readonly warnings: readonly Notice[] },
  options: WearOptions,
  rows: readonly WearReading[] = [],
): WearAnalysis {
  if (found.series.length === 0) throw new InputError({ code: 'wear-no-readings' });
  const confidence = checkNumber('confidence', options.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const model = checkChoice('model', options.model ?? 'auto', MODEL_CHOICES);
  const needsHorizon = (['mtbf', 'allowedFailures', 'preventable'] as const).find(
    (name) => options[name] !== undefined,
  );
  if (needsHorizon && options.horizon === undefined) {
    throw new InputError({ code: 'option-needs', name: needsHorizon, needs: 'horizon' });
  }
  const { fitted, warnings } = forecastSeries(found.series, model, confidence);
  const series = fitted.map(({ forecast }) => forecast);
  const units = unitLives(series);
  const judged = options.horizon === undefined ? null : shortTest(series, rows, options, confidence);
  if (options.limit !== undefined && series.every(({ limit }) => limit !== options.limit))
    warnings.push({ code: 'wear-limit-unused' });
  const result: WearForecast = {
    confidence,
    unit: options.unit ?? null,
    valueUnit: options.valueUnit ?? null,
    series,
    units,
    groups: lawsOf(units, confidence),
    test: judged?.test ?? null,
    warnings: [...found.warnings, ...warnings, ...doubtsAbout(series), ...(judged?.warnings ?? [])],
  };
  return { result, fitted };
}

export function analyseWear(readings: readonly WearReading[], options: WearOptions = {}): WearAnalysis {
  if (options.limit !== undefined) checkNumber('limit', options.limit);
  if (options.direction !== undefined) checkChoice('direction', options.direction, DIRECTIONS);
  if (!Array.isArray(readings)) throw new InputError({ code: 'wear-no-readings' });
  return analyseSeries(seriesOf(readings, options), options, readings);
}

export function predictWear(readings: readonly WearReading[], options: WearOptions = {}): WearForecast {
  return analyseWear(readings, options).result;
}
