import type { Estimate } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import { DAY } from '../../base/wall-clock.ts';
import { countUpTo } from '../../numerics/sort.ts';
import { failureRates, type Rates, roundStep } from '../../repairable/failure-flow.ts';
import { predictCount } from '../../repairable/forecast.ts';
import { type History, longestOf } from '../../repairable/history.ts';
import { type FittedPowerLaw, fitPowerLaw, type PowerLaw, type Stretch } from '../../repairable/power-law.ts';
import { dispersionOf, laplaceTest, SIGNIFICANCE, type TrendTest, trendTest } from '../../repairable/trend.ts';
import { ageAt, type Observation } from '../observation/observation.ts';
import { clockedMachines } from './histories.ts';

interface Exposure {
  readonly failures: number;
  readonly operatingTime: number;
}

export interface Forecast {
  /** Days for a dated log; else the operating time of each machine. */
  readonly horizon: number;
  /** The machines still observed at the end, and the operating time that they are taken to run. */
  readonly machines: number;
  readonly operatingTime: number;
  /** Without a trend, the mean flow; with one, the power law, or the recent flow where that law fits it badly. */
  readonly model: 'constant' | 'power-law' | 'recent';
  readonly failures: Estimate;
}

export interface Trend {
  readonly laplace: TrendTest & { readonly sum: number; readonly variance: number };
  /** How many times the variance of the count of failures exceeds Poisson's. */
  readonly dispersion: number;
  /** Laplace's test with that variance. It decides the direction. */
  readonly adjusted: TrendTest;
  readonly direction: 'worsening' | 'improving' | 'none';
  readonly powerLaw: PowerLaw | null;
  /** The last fifth of each machine's operating time. */
  readonly recent: Exposure & Rates;
  readonly forecast: Forecast | null;
}

/** Fewer failures than this show such a dispersion by chance. */
const CLUSTERED = { dispersion: 2, failures: 50 };
const RECENT = 0.2;
/** Standard errors by which recent failures may differ from the power law. Strict, since the recent flow is a safe stand-in. */
const MISFIT = 1.28;
const YEAR = 365 * DAY;
/** Under own windows, a machine whose last record is within this share of the period from its end is still at work. */
const STILL_AT_WORK = 0.05;

function defaultHorizon({ log, from, to }: Observation, histories: readonly History[]): number {
  if (log.basis !== 'dated') return roundStep(longestOf(histories) / 20);
  const days = (to - from) / DAY;
  return days >= 360 ? 90 : days >= 90 ? 30 : 7;
}

/** What each machine in service would run in the horizon, at its pace of the last year. */
function stretchesAhead(observation: Observation, horizon: number): Stretch[] {
  const { log, from, to } = observation;
  return clockedMachines(observation).flatMap((machine) => {
    const age = machine.operatingTime ?? 0;
    if (log.basis !== 'dated') return [{ from: age, to: age + horizon }];
    const slack = machine.closesOnRecord ? STILL_AT_WORK * (to - from) : 0;
    if (machine.to < to - slack || (machine.record?.retired ?? Infinity) <= to) return [];
    const since = Math.max(machine.from, machine.to - YEAR);
    const pace = (age - ageAt(machine, since)) / (machine.to - since);
    return pace > 0 ? [{ from: age, to: age + pace * horizon * DAY }] : [];
  });
}

/** The failures and the operating time in the last `share` of each machine's observation. */
function lastPart(histories: readonly History[], share: number): Exposure {
  const part = { failures: 0, operatingTime: 0 };
  for (const { end, ages, amounts } of histories) {
    const first = share < 1 ? countUpTo(ages, (1 - share) * end) : 0;
    for (let event = first; event < ages.length; event++) part.failures += amounts[event];
    part.operatingTime += share * end;
  }
  return part;
}

/** A flow that rose and has levelled out is no power law, which would go on rising. */
function fitsLately({ shape }: FittedPowerLaw, all: Exposure, recent: Exposure, dispersion: number): boolean {
  const share = 1 - (1 - RECENT) ** shape;
  return (
    Math.abs(recent.failures - share * all.failures) <
    MISFIT * Math.sqrt(dispersion * all.failures * share * (1 - share))
  );
}

function forecastOf(
  stretches: readonly Stretch[],
  basis: { readonly model: Forecast['model']; readonly past: Exposure; readonly law: FittedPowerLaw | null },
  { dispersion, confidence, horizon }: { dispersion: number; confidence: number; horizon: number },
): Forecast | null {
  const { model, past, law } = basis;
  const operatingTime = stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  const steady = { mean: (past.failures * operatingTime) / past.operatingTime, logVariance: 1 / past.failures };
  const expected = law && model === 'power-law' ? law.expect(stretches) : steady;
  if (!(expected.mean > 0 && Number.isFinite(expected.mean))) return null;
  return {
    horizon,
    machines: stretches.length,
    operatingTime,
    model,
    failures: predictCount(expected, dispersion, confidence),
  };
}

export function clusterWarnings(trend: Trend | null): Notice[] {
  const { dispersion = 1, powerLaw } = trend ?? {};
  const telling = dispersion > CLUSTERED.dispersion && (powerLaw?.failures ?? 0) >= CLUSTERED.failures;
  return telling ? [{ code: 'failures-clustered', dispersion }] : [];
}

/** Whether failures come faster or slower with operating time; `null` with too few of them to tell. */
export function fleetTrend(
  observation: Observation,
  histories: readonly History[],
  options: { readonly confidence: number; readonly horizon?: number },
): Trend | null {
  const laplace = laplaceTest(histories);
  if (!laplace) return null;
  const { confidence, horizon = defaultHorizon(observation, histories) } = options;
  const dispersion = dispersionOf(histories);
  const adjusted = trendTest(laplace.statistic / Math.sqrt(dispersion));
  const shown = adjusted.p < SIGNIFICANCE;
  const direction = shown ? (adjusted.statistic > 0 ? 'worsening' : 'improving') : 'none';
  const law = fitPowerLaw(histories, confidence);
  const [all, recent] = [lastPart(histories, 1), lastPart(histories, RECENT)];
  const underTrend = law && fitsLately(law, all, recent, dispersion) ? 'power-law' : 'recent';
  const basis = { model: shown ? underTrend : 'constant', past: shown ? recent : all, law } as const;
  return {
    laplace,
    dispersion,
    adjusted,
    direction,
    powerLaw: law?.result ?? null,
    recent: { ...recent, ...failureRates(recent.failures, recent.operatingTime, confidence) },
    forecast: forecastOf(stretchesAhead(observation, horizon), basis, { dispersion, confidence, horizon }),
  };
}
