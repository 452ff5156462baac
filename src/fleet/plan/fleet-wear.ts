import { DAY, startOfDay } from '../../base/wall-clock.ts';
import { analyseSeries, type WearAnalysis, type WearOptions } from '../../wear/predict-wear.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Selection } from '../observation/observation.ts';
import { fleetState, lastRecordOf } from './fleet-state.ts';
import { DEFAULT_USAGE_DAYS } from './recent-usage.ts';
import { fleetSeries } from './wear-series.ts';

/** The wear of every measured part of a fleet. Renewals come from its log, and limits from its components. */
export function fleetWear(fleet: Fleet, options: WearOptions, selection?: Selection): WearAnalysis {
  const day = startOfDay(lastRecordOf(fleet));
  const { observation, states } = fleetState(
    fleet,
    day,
    { usageDays: DEFAULT_USAGE_DAYS, unit: options.unit ?? undefined },
    selection,
  );
  const { series, warnings } = fleetSeries(fleet, states, { ...options, before: day + DAY });
  return analyseSeries(
    { series, warnings: [...observation.warnings, ...warnings] },
    { ...options, unit: observation.unit },
  );
}
