import type { Format } from '../../base/words/format.ts';
import type { ServiceStart } from '../../life/forecast/warranty.ts';

const MONTH_COUNTS = {
  start: 'at the start of its month, so a return in that month is 0 to 1 month old',
  middle: 'in the middle of its month, so a return in the next month is 0.5 to 1.5 months old',
  end: 'at the end of its month, so a return in the next month is 0 to 1 month old',
};

export const forecastWords = (f: Format) => ({
  title: 'Forecast of failures',
  summary: 'How many of the units in service will fail next, and what will that cost?',
  options: {
    horizon: { label: 'Horizon', help: 'How much longer each unit will run; in months for a warranty chart.' },
    period: { label: 'Period', help: 'The length of each period of the forecast.' },
    cost: { label: 'Cost of a failure', help: 'What one failure or return costs.' },
    warranty: { label: 'Warranty', help: 'The age at which the warranty ends. Later failures are not counted.' },
    dist: { label: 'Distribution', help: 'The distribution to fit; by default the best one.' },
    confidence: { label: 'Confidence', help: 'The probability that the count falls within its prediction bounds.' },
    shape: { label: 'Known Weibull shape', help: 'Fixes the shape, which gives an upper bound even without failures.' },
    serviceStart: {
      label: 'Start of service',
      help: 'When in its month a shipment enters service; by default at the end, or in the middle if units came back in that month.',
      choices: { start: 'Start of the month', middle: 'Middle of the month', end: 'End of the month' },
    },
    to: {
      label: 'Last month of returns',
      help: 'The last month whose returns a warranty chart holds in full, such as 2025-06.',
    },
  },
  subtitle: (law: string, failures: number, units: number) =>
    `By ${law}, from ${f.count(failures, 'failure', 'failures')} among ${f.count(units, 'unit', 'units')}`,
  lead: (
    source: 'lives' | 'chart',
    units: number,
    horizon: string,
    value: string,
    lower: string,
    upper: string,
    confidence: number,
  ) =>
    `Expect ${value} ${source === 'chart' ? 'returns' : 'failures'} in the next ${horizon} among ${f.count(units, 'unit', 'units')}. With ${f.percent(confidence)} probability the number will be from ${lower} to ${upper}.`,
  tooFar:
    'The data cannot support a forecast this far ahead: the figures below are an extrapolation. Use a shorter horizon.',
  boundAlone: (units: number, horizon: string, upper: string, level: number) =>
    `No unit has failed, so there is only a bound. With ${f.percent(level)} probability, at most ${upper} of ${f.count(units, 'unit', 'units')} will fail in the next ${horizon}.`,
  budget: (value: string | null, upper: string, level: number) =>
    `${value === null ? '' : `The expected cost is ${value}. `}A budget of ${upper} is enough with ${f.percent(level)} probability.`,
  withinWarranty: (age: string) => `Only failures up to an age of ${age} are counted.`,
  counting: (start: ServiceStart, last: string) =>
    `Returns are known to the end of month ${last}. Each shipment enters service ${MONTH_COUNTS[start]}.`,
  expected: { lives: 'Expected failures', chart: 'Expected returns' },
  counted: { lives: 'Failures', chart: 'Returns' },
  cost: 'Expected cost',
  inService: 'Units at risk',
  howBounded:
    'There are n units of each age a, and t is the horizon, cut at the end of any warranty. The prediction bounds allow for chance and for the uncertainty of the fit.',
  chanceAt: (age: string) => `Probability of failure for a unit of age ${age}`,
  bounds: (confidence: number) => `${f.percent(confidence)} prediction bounds`,
  byPeriod: 'Forecast by period',
  cumulative: 'Cumulative forecast',
  fromNow: 'Time from now',
  month: 'Month',
  toMonth: 'To the end of',
  toTime: 'Up to',
  inPeriod: 'In the period',
  inAll: 'Cumulative',
  least: 'Lower',
  most: 'Upper',
  tableNote: (confidence: number) =>
    `Lower and upper are ${f.percent(confidence)} prediction bounds. Those of the periods do not add up to those of the total.`,
  mainAges: 'Ages that give the most failures',
  age: 'Age',
  chance: 'Probability of failure',
  shipments: 'Shipments',
  shipped: 'Shipped',
  returned: 'Returned',
  byModel: 'Expected so far',
  toCome: 'Forecast',
  alternatives: 'Other distributions that fit as well',
  alternativesNote: 'The prediction bounds allow for these too.',
  conditions: {
    lives:
      'Every survivor that is not marked as removed is taken to run for the whole horizon, and young units to be made like the old ones. Failures of replacement units are not counted; for those, use “bathtub spares”.',
    chart: 'Every unit that has not come back is taken to be in service. Returns of replacement units are not counted.',
  },
});
