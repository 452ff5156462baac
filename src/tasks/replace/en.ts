import type { Format } from '../../base/words/format.ts';

type Goal = 'cost' | 'availability';

export const replaceOptionWords = () => ({
  title: 'Replacement age',
  summary: 'At what age is a part best replaced, or should it run to failure?',
  options: {
    plannedCost: { label: 'Cost of a planned replacement', help: 'The part, the labour and the output lost.' },
    failureCost: { label: 'Cost of a failure', help: 'All that a failure costs, the replacement included.' },
    plannedDowntime: {
      label: 'Planned downtime',
      help: 'How long a planned replacement takes, in the unit of the life.',
    },
    failureDowntime: {
      label: 'Downtime of a failure',
      help: 'How long a failure stops the machine, in the unit of the life.',
    },
    goal: {
      label: 'Goal',
      help: 'What the age is best for. By default cost, unless only downtimes are given.',
      choices: { cost: 'Least cost', availability: 'Best availability' },
    },
  },
});

export const replaceWords = (f: Format) => ({
  age: 'Replacement age',
  runToFailure: 'Run to failure.',
  replaceAt: (age: string, goal: Goal, saving: number) =>
    `Replace at an age of ${age}. That cuts the ${goal === 'cost' ? 'cost' : 'downtime'} by ${f.percent(saving)} against running to failure.`,
  nearBest: (from: string, to: string | null) =>
    `Any age from ${from} ${to ? `to ${to}` : 'on'} comes within 1% of the best.`,
  failFirst: (share: number) => `${f.percent(share)} of the parts will still fail before they are replaced.`,
  ageNote:
    'The subscript p is for a planned replacement and f for a failure. The best age is where the two sides meet.',
  saving: { cost: 'Cost saved', availability: 'Downtime saved' },
  costRate: 'Cost rate',
  per: (perUnit: string) => perUnit.replace('1/', 'per '),
  unplannedCostRate: 'Cost rate if run to failure',
  unplannedAvailability: 'Availability if run to failure',
  unplanned: 'run to failure',
  best: 'Best age',
  curve: { cost: 'Cost by replacement age', availability: 'Availability by replacement age' },
  curvePoints: 'Curve',
  partAt: (name: string, age: string, saving: number) => `${name} at ${age} (${f.percent(saving, 2)})`,
  pays: (goal: Goal, parts: string) =>
    `Planned replacement saves ${goal === 'cost' ? 'money' : 'downtime'} on ${parts}.`,
  doubtful: (names: string) =>
    `The saving is in doubt for ${names}: within the bounds, running to failure may be as good.`,
  capped: (names: string) => `The assigned life comes before the best age, and still holds, for ${names}.`,
  runThese: (names: string) => `No replacement age pays for ${names}.`,
  undecided: (names: string) => `The records are not enough to decide on ${names}.`,
  byComponent: 'Best ages',
  assignedLife: 'Assigned life',
  remark: 'Remark',
  fromLog: 'From the means of the log.',
});
