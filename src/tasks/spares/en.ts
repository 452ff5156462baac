import type { Format } from '../../base/words/format.ts';

export const sparesOptionWords = () => ({
  title: 'Spare parts',
  summary: 'How many spares are needed to cover the failures of a period?',
  options: {
    time: { label: 'Period', help: 'The operating time of each unit until the stock is next refilled.' },
    units: {
      label: 'Units in service',
      help: 'How many such parts are in service. The default is 1, or one for each age given.',
    },
    serviceLevel: { label: 'Service level', help: 'The chance, between 0 and 1, that the stock lasts the period.' },
    age: { label: 'Present age', help: 'The age of all the units, or of each one. They are new by default.' },
  },
});

export const sparesWords = (f: Format) => ({
  title: 'Spare parts',
  keep: (stock: number, units: number, time: string, level: number) =>
    stock === 0
      ? `No spare is needed: the chance that nothing fails in ${time} is ${f.percent(level)}.`
      : `Keep ${f.count(stock, 'spare', 'spares')} for ${f.count(units, 'unit', 'units')} over ${time}. The chance that the stock lasts is ${f.percent(level)}.`,
  expect: (expected: number) => `The mean number of failures is ${f.number(expected, 3)}.`,
  fewer: (level: number) => `With one spare fewer the chance would be ${f.percent(level)}.`,
  stock: 'Stock',
  level: 'Service level',
  expected: 'Failures expected',
  spread: (sd: number) => `standard deviation ${f.number(sd, 3)}`,
  spreadNote: 'The subscript c marks the scatter that comes from chance, and f the uncertainty of the fit.',
  methods: {
    poisson: 'Poisson distribution',
    renewal: 'renewal theory',
    normal: 'normal approximation',
    predictive: 'allows for the uncertainty of the fit',
  },
  renewalNote: 'M(t) is the renewal function: the mean number of failures of one unit and its replacements.',
  minimalNote: 'M(t) is the mean number of failures of one unit. A repair does not change its age.',
  averagedNote:
    'M(t) is the mean number of failures of one unit, averaged over the distributions that the records allow.',
  predictiveNote: 'Each Pᵢ is the chance under one distribution that the records allow, and wᵢ is its weight.',
  convolutionNote:
    'A unit fails at least k times if k lives in a row end within the period. D is the sum over all units.',
  levels: 'Service level by stock',
  required: 'required',
  keepSets: (time: string, level: number, sets: string) =>
    `Keep spares for this many repairs: ${sets}. Each stock has at least a ${f.percent(level)} chance of lasting while every machine works ${time}.`,
  noneNeeded: (time: string, level: number) =>
    `No spares are needed. Each component has at least a ${f.percent(level)} chance of no failures in ${time}.`,
  noTime: (names: string) =>
    `No operating time is on record for ${names}, so no stock can be calculated. Add meter readings.`,
  byComponent: 'Stocks',
  plannedAge: 'Replaced by plan at',
  boundsNote: (confidence: number) =>
    `In brackets are the ${f.percent(confidence)} bounds of the mean. The stock already allows for this uncertainty.`,
});
