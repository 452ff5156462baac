import type { Estimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { DAY } from '../base/wall-clock.ts';
import { roundStep } from '../repairable/failure-flow.ts';
import { predictCount } from '../repairable/forecast.ts';
import { type History, longestOf, totalOf } from '../repairable/history.ts';
import { type FittedPowerLaw, fitPowerLaw, type PowerLaw, type Stretch } from '../repairable/power-law.ts';
import { dispersionOf, laplaceTest, SIGNIFICANCE, type TrendTest, trendTest } from '../repairable/trend.ts';
import { clockedMachines } from './histories.ts';
import { ageAt, type Observation } from './observation.ts';

export interface Forecast {
  /** Days for a dated log; else the operating time of each machine. */
  readonly horizon: number;
  /** The machines still observed at the end, and the operating time that they are taken to run. */
  readonly machines: number;
  readonly operatingTime: number;
  /** The power law where the trend is beyond chance, else the flow so far. */
  readonly model: 'power-law' | 'constant';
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
  readonly forecast: Forecast | null;
}

/** Fewer failures than this show such a dispersion by chance. */
const CLUSTERED = { dispersion: 2, failures: 50 };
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

function forecastOf(
  histories: readonly History[],
  stretches: readonly Stretch[],
  law: FittedPowerLaw | null,
  { dispersion, confidence, horizon }: { dispersion: number; confidence: number; horizon: number },
): Forecast | null {
  if (stretches.length === 0) return null;
  const operatingTime = stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  const failures = histories.reduce((sum, history) => sum + totalOf(history), 0);
  const flow = failures / histories.reduce((sum, { end }) => sum + end, 0);
  const expected = law?.expect(stretches) ?? { mean: flow * operatingTime, logVariance: 1 / failures };
  if (!Number.isFinite(expected.mean) || expected.mean <= 0) return null;
  const model = law ? 'power-law' : 'constant';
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
  const shown = adjusted.pValue < SIGNIFICANCE;
  const direction = shown ? (adjusted.statistic > 0 ? 'worsening' : 'improving') : 'none';
  const law = fitPowerLaw(histories, confidence);
  // A flow that falls and then rises can give a shape on the other side of 1, which would forecast against the trend.
  const agrees = shown && law !== null && law.shape > 1 === adjusted.statistic > 0;
  const stretches = stretchesAhead(observation, horizon);
  const forecast = forecastOf(histories, stretches, agrees ? law : null, { dispersion, confidence, horizon });
  return { laplace, dispersion, adjusted, direction, powerLaw: law?.result ?? null, forecast };
}
