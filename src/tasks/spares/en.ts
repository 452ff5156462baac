import type { Format } from '../../base/words/format.ts';

export const sparesOptionWords = () => ({
  title: 'Spare parts',
  summary: 'How many spares cover a period’s failures?',
  options: {
    time: { label: 'Period', help: 'The operating time of each unit until the stock is next filled.' },
    units: { label: 'Units in service', help: 'How many such parts are at work: 1 by default, or one for each age.' },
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
  couldNeed: (stock: number) =>
    `The law is only fitted: if lives are as short as the data allow, keep ${f.integer(stock)}.`,
  stock: 'Stock',
  level: 'Service level',
  expected: 'Failures expected',
  spread: (sd: number) => `standard deviation ${f.number(sd, 3)}`,
  methods: { poisson: 'Poisson law', renewal: 'renewal theory', normal: 'normal approximation' },
  renewalNote: 'M(t) is the renewal function: the mean number of failures of one unit and its replacements.',
  convolutionNote: 'A unit fails at least k times if k lives in a row end within the period. D adds up the units.',
  levels: 'Service level by stock',
  required: 'required',
  keepSets: (time: string, level: number, sets: string) =>
    `To cover ${time} of every machine’s work with a chance of ${f.percent(level)} for each component, keep spares for this many repairs: ${sets}.`,
  noLaw: (names: string) => `Too few failures are on record to size a stock for ${names}.`,
  byComponent: 'Stocks',
  boundsNote: (confidence: number) =>
    `In brackets: the same figures at the ${f.percent(confidence)} bounds of the median life.`,
});
