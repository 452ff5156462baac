import { type Forecast, type ForecastOptions, forecastOf } from '../../life/forecast/forecast.ts';
import {
  forecastReturns,
  type WarrantyChart,
  type WarrantyForecast,
  type WarrantyOptions,
} from '../../life/forecast/warranty.ts';
import { type LifeData, lifeSample } from '../../life/sample/sample.ts';
import { checked, LIVES } from '../arguments.ts';
import { worded } from '../worded.ts';

export type { Forecast, ForecastOptions, WarrantyChart, WarrantyForecast, WarrantyOptions };

const FORECAST = {
  horizon: 'number',
  period: 'number',
  cost: 'number',
  warranty: 'number',
  distribution: 'text',
  shape: 'number',
  confidence: 'number',
} as const;
const CHART = { shipments: 'rows', returns: 'rows' } as const;
const WARRANTY = { ...FORECAST, serviceStart: 'text', to: 'any' } as const;

/** The failures to come among the suspensions of some life data, by period, with prediction bounds and cost. */
export function forecast(lives: LifeData, options: ForecastOptions): Forecast {
  return worded(
    () => forecastOf(lifeSample(checked('lives', lives, LIVES)), checked('options', options, FORECAST)).result,
  );
}

/** The returns to come, by month, from a chart of shipments and returns. */
export function forecastWarranty(chart: WarrantyChart, options: WarrantyOptions): WarrantyForecast {
  return worded(() => forecastReturns(checked('chart', chart, CHART), checked('options', options, WARRANTY)));
}
