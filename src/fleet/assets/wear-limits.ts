import { groupBy } from '../../base/group-by.ts';
import type { Notice } from '../../base/notice.ts';
import { DAY, startOfDay } from '../../base/wall-clock.ts';
import type { WearLimit } from '../../maintenance/due-rule.ts';
import { assetKey } from '../../maintenance/plan/asset.ts';
import { median } from '../../numerics/sort.ts';
import { forecastSeries, type SeriesForecast } from '../../wear/forecast.ts';
import type { WearModel } from '../../wear/path.ts';
import { analyseSeries, type WearAnalysis, type WearOptions } from '../../wear/predict-wear.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Selection } from '../observation/observation.ts';
import { type FleetState, fleetOnDay, lastRecordOf } from './machine-state.ts';
import { fleetSeries } from './wear-series.ts';

/** Older lives of a part add little to what its last few say about direction, curve and the life of a new one. */
const LIVES_USED = 3;

function limitOf(forecast: SeriesForecast, now: number, life: number): WearLimit {
  const { parameter, value, limit, worn, origin, crossedAt } = forecast;
  const reached = crossedAt ?? forecast.life.lower ?? forecast.life.value ?? Infinity;
  const left = origin + reached - now;
  return {
    parameter,
    value,
    limit,
    worn,
    past: crossedAt !== null,
    left: crossedAt === null ? left : Math.min(0, left),
    life,
  };
}

/** For each asset by its key, the parameter whose cautious bound comes first. */
export function wearLimits(
  { observation, states, until }: FleetState,
  model: WearModel | 'auto',
  confidence: number,
): { limits: Map<string, WearLimit>; warnings: Notice[] } {
  const { series, warnings: unread } = fleetSeries(observation.fleet, states, { before: until + 1 });
  const recent = groupBy(series, ({ machine, component, parameter }) => [machine, component, parameter]).flatMap(
    (lives) => lives.slice(-LIVES_USED),
  );
  const { fitted, warnings } = forecastSeries(recent, model, confidence);
  const clocks = new Map(states.map(({ machine, now }) => [machine.name, now]));
  const limits = new Map<string, WearLimit>();
  const forecasts = fitted.map(({ forecast }) => forecast);
  for (const alike of groupBy(forecasts, ({ component, parameter, limit }) => [component, parameter, limit])) {
    const lives = alike.flatMap(({ life, fromNew }) => (fromNew && life.value ? [life.lower || life.value] : []));
    const life = lives.length > 0 ? median(lives) : Infinity;
    for (const forecast of alike.filter(({ current }) => current)) {
      const machine = forecast.machine ?? '';
      const key = assetKey(machine, forecast.component);
      const [own, other] = [limitOf(forecast, clocks.get(machine) ?? 0, life), limits.get(key)];
      const first = other && other.left <= own.left ? other : own;
      limits.set(key, { ...first, life: Math.min(life, other?.life ?? Infinity) });
    }
  }
  return { limits, warnings: [...unread, ...warnings] };
}

/** The wear of every measured part of a fleet. Renewals come from its log, and limits from its components. */
export function fleetWear(fleet: Fleet, options: WearOptions, selection?: Selection): WearAnalysis {
  const day = startOfDay(lastRecordOf(fleet));
  const { observation, states } = fleetOnDay(fleet, day, { unit: options.unit ?? undefined }, selection);
  const { series, warnings } = fleetSeries(fleet, states, { ...options, before: day + DAY });
  return analyseSeries(
    { series, warnings: [...observation.warnings, ...warnings] },
    { ...options, unit: observation.unit },
  );
}
