import { checkChoice, checkNumber, POSITIVE, WHOLE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { sum } from '../../base/sum.ts';
import { poissonAbove } from '../../numerics/poisson.ts';
import { optionalNumber } from '../fitting/fit-options.ts';
import { agesOf } from '../sample/ages.ts';
import { lifeSample } from '../sample/sample.ts';
import { type Forecast, type ForecastOptions, type ForecastPeriod, forecastOf } from './forecast.ts';
import { failingWithin } from './prediction.ts';

/** A calendar month such as `2025-03`, or the number of a month. One chart uses one kind. */
export type Month = string | number;

/** Shipments and returns by month. Rows of the same months add up. */
export interface WarrantyChart {
  readonly shipments: readonly { readonly month: Month; readonly units: number }[];
  readonly returns: readonly { readonly shipMonth: Month; readonly month: Month; readonly units: number }[];
}

export const SERVICE_STARTS = ['start', 'middle', 'end'] as const;
export type ServiceStart = (typeof SERVICE_STARTS)[number];

/** Times are in months. */
export interface WarrantyOptions extends ForecastOptions {
  /** When in its month a shipment enters service; by default `end`, or `middle` if any unit came back in that month. */
  readonly serviceStart?: ServiceStart;
  /** The last month whose returns are known; by default the latest in the chart. Later shipments are planned ones. */
  readonly to?: Month;
}

export interface Shipment {
  readonly month: Month;
  readonly shipped: number;
  /** At the end of the last month observed; negative for a planned shipment. */
  readonly age: number;
  /** Within the warranty. */
  readonly returned: number;
  /** The returns so far, and those within the horizon, that the distribution expects. */
  readonly expected: number | null;
  readonly forecast: number | null;
}

/** A forecast of returns, with the months that it covers and what each shipment gave. */
export interface WarrantyForecast extends Forecast {
  readonly serviceStart: ServiceStart;
  readonly lastMonth: Month;
  /** `month` is the one in which the period ends. */
  readonly periods: readonly (ForecastPeriod & { readonly month: Month })[];
  readonly shipments: readonly Shipment[];
  /** The returns within the warranty in each month so far. */
  readonly history: readonly { readonly month: Month; readonly returns: number }[];
}

const AGE_AT_FIRST_END: Record<ServiceStart, number> = { start: 1, middle: 0.5, end: 0 };
const LONGEST_CHART = 1200;
/** The chance that any shipment of a uniform product is called worse than the rest. */
const FALSE_ALARM = 0.01;

/** Months from a common origin. NaN for what is no month. */
export function monthIndex(month: Month): number {
  if (typeof month === 'number') return Number.isInteger(month) ? month : Number.NaN;
  const parts = /^(\d{4})-(0[1-9]|1[0-2])$/.exec(month);
  return parts ? 12 * Number(parts[1]) + Number(parts[2]) - 1 : Number.NaN;
}

/** The month of that index, written as `like` is. */
export function monthAt(index: number, like: Month): Month {
  return typeof like === 'number' ? index : `${Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, '0')}`;
}

interface Cohort {
  readonly start: number;
  shipped: number;
  readonly returns: { readonly at: number; readonly units: number }[];
}

function cohortsOf({ shipments, returns }: WarrantyChart, indexOf: (month: Month) => number): Cohort[] {
  const cohorts = new Map<number, Cohort>();
  for (const { month, units } of shipments) {
    const start = indexOf(month);
    const cohort = cohorts.get(start) ?? { start, shipped: 0, returns: [] };
    cohort.shipped += checkNumber('units', units, WHOLE);
    cohorts.set(start, cohort);
  }
  for (const { shipMonth, month, units } of returns) {
    const [cohort, at] = [cohorts.get(indexOf(shipMonth)), indexOf(month)];
    if (checkNumber('units', units, WHOLE) === 0) continue;
    if (!cohort) throw new InputError({ code: 'warranty-shipment-missing', month: shipMonth });
    if (at < cohort.start) throw new InputError({ code: 'warranty-return-too-early', shipMonth, month });
    cohort.returns.push({ at, units });
  }
  return [...cohorts.values()].sort((one, other) => one.start - other.start);
}

const unitsIn = (rows: readonly { readonly units: number }[]): number => sum(rows.map(({ units }) => units));

function worseShipments(shipments: readonly Shipment[]): Notice[] {
  const months = shipments
    .filter(
      ({ returned, expected }) => expected && poissonAbove(returned - 1, expected) < FALSE_ALARM / shipments.length,
    )
    .map(({ month }) => String(month));
  return months.length > 0 ? [{ code: 'warranty-shipments-differ', months }] : [];
}

/**
 * With s the age at the end of the month of shipment, a unit returned k months later failed between the ages
 * k + s − 1 and k + s. Returns are recorded only within the warranty, so no life is observed beyond it.
 */
export function forecastReturns(chart: WarrantyChart, options: WarrantyOptions): WarrantyForecast {
  for (const name of ['shipments', 'returns'] as const)
    if (!chart[name]) throw new InputError({ code: 'option-missing', name });
  if (chart.shipments.length === 0) throw new InputError({ code: 'forecast-no-survivors' });
  const like = chart.shipments[0].month;
  const indexOf = (month: Month): number => {
    if (typeof month === typeof like && !Number.isNaN(monthIndex(month))) return monthIndex(month);
    throw new InputError({ code: 'warranty-month-unclear', value: String(month) });
  };
  const cohorts = cohortsOf(chart, indexOf);
  const latest = [...chart.shipments, ...chart.returns].reduce((most, { month }) => Math.max(most, indexOf(month)), 0);
  const [first, last] = [cohorts[0].start, options.to === undefined ? latest : indexOf(options.to)];
  if (Math.max(last, latest) - first > LONGEST_CHART)
    throw new InputError({ code: 'warranty-month-unclear', value: String(monthAt(Math.max(last, latest), like)) });
  const early = cohorts.some(({ start, returns }) => returns.some(({ at }) => at === start));
  const serviceStart = checkChoice('serviceStart', options.serviceStart ?? (early ? 'middle' : 'end'), SERVICE_STARTS);
  if (early && serviceStart === 'end')
    throw new InputError({ code: 'warranty-return-before-service' }, [{ serviceStart: 'middle' }]);
  const limit = optionalNumber('warranty', options.warranty, POSITIVE) ?? Infinity;

  const lives: { from: number; to: number | null; units: number }[] = [];
  const history = Array.from({ length: last - first + 1 }, (_, at) => ({
    month: monthAt(first + at, like),
    returns: 0,
  }));
  let late = 0;
  const counted = cohorts.map(({ start, shipped, returns }) => {
    const month = monthAt(start, like);
    if (unitsIn(returns) > shipped)
      throw new InputError({ code: 'warranty-too-many-returns', month, shipped, returned: unitsIn(returns) });
    const ageAt = (at: number): number => at - start + AGE_AT_FIRST_END[serviceStart];
    const known = returns.filter(({ at }) => at <= last);
    const covered = known.filter(({ at }) => ageAt(at - 1) < limit);
    for (const { at, units } of covered) {
      lives.push({ from: Math.max(0, ageAt(at - 1)), to: Math.min(limit, ageAt(at)), units });
      history[at - first].returns += units;
    }
    const [age, returned] = [ageAt(last), unitsIn(covered)];
    late += unitsIn(known) - returned;
    if (age > 0) lives.push({ from: Math.min(limit, age), to: null, units: shipped - returned });
    return { month, shipped, age, returned };
  });
  const sample = lifeSample({
    from: lives.map(({ from }) => from),
    to: lives.map(({ to }) => to),
    count: lives.map(({ units }) => units),
  });
  const running = agesOf(
    counted.map(({ age }) => age),
    counted.map(({ shipped, returned }) => shipped - returned),
  );
  const period = options.period ?? (options.horizon > 120 ? 12 : 1);
  for (const [name, months] of [
    ['horizon', options.horizon],
    ['period', period],
  ] as const)
    checkNumber(name, months, { min: 1, integer: true });
  const { result, law } = forecastOf(sample, { ...options, period }, running);
  const shipments = counted.map((each) => ({
    ...each,
    expected: law && each.shipped * failingWithin(law, 0, limit)(each.age),
    forecast: law && (each.shipped - each.returned) * failingWithin(law, each.age, limit)(result.horizon),
  }));
  const planned = sum(cohorts.map(({ start, shipped }) => (start > last ? shipped : 0)));
  return {
    ...result,
    serviceStart,
    lastMonth: monthAt(last, like),
    periods: result.periods.map((each) => ({ ...each, month: monthAt(last + each.to, like) })),
    shipments,
    history,
    warnings: [
      ...worseShipments(shipments),
      ...(late > 0 ? [{ code: 'warranty-returns-late', count: late } as const] : []),
      ...(planned > 0 ? [{ code: 'warranty-shipments-planned', units: planned } as const] : []),
      ...result.warnings,
    ],
  };
}
