import { predictWear, type WearForecast, type WearOptions } from '../../wear/predict-wear.ts';
import type { WearReading } from '../../wear/readings.ts';
import { checked, checkedRows } from '../arguments.ts';
import { worded } from '../worded.ts';

export type { WearForecast, WearOptions, WearReading };

const OPTIONS = {
  limit: 'number',
  model: 'text',
  direction: 'text',
  confidence: 'number',
  unit: 'text',
  valueUnit: 'text',
  horizon: 'number',
  mtbf: 'number',
  beta: 'number',
  allowedFailures: 'number',
  preventable: 'texts',
} as const;

/** When each measured parameter reaches its limit and what remains, with bounds; with `horizon`, a short test's verdict. */
export function wear(readings: readonly WearReading[], options?: WearOptions): WearForecast {
  return worded(() => predictWear(checkedRows('readings', readings), checked('options', options, OPTIONS)));
}
