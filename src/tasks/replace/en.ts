import type { Format } from '../../base/words/format.ts';

type Goal = 'cost' | 'availability';

const spent = (goal: Goal): string => (goal === 'cost' ? 'cost' : 'downtime');

export const replaceOptionWords = () => ({
  title: 'Replacement age',
  summary: 'At what age should a part or a machine be replaced, or should it run to failure?',
  options: {
    plannedCost: {
      label: 'Cost of a planned replacement',
      help: 'The cost of the part, the labour and the lost output.',
    },
    failureCost: {
      label: 'Cost of a failure',
      help: 'The full cost of a failure, including the repair or the new part.',
    },
    plannedDowntime: {
      label: 'Planned downtime',
      help: 'How long a planned replacement takes, in the unit of the life.',
    },
    failureDowntime: {
      label: 'Downtime of a failure',
      help: 'How long a failure stops the machine, in the unit of the life.',
    },
    machinePrice: {
      label: 'Price of a new machine',
      help: 'The price of a new machine, minus the resale value of the old one. By default it comes from the machines table.',
    },
    goal: {
      label: 'Goal',
      help: 'What the age should be best for. The default is cost, unless only downtimes are given.',
      choices: { cost: 'Least cost', availability: 'Best availability' },
    },
  },
});

export const replaceWords = (f: Format) => ({
  age: 'Replacement age',
  runToFailure: 'Run to failure.',
  runForNow: 'Run to failure for now, and calculate this again after the next failure.',
  notBefore: (age: string) => `A planned replacement before ${age} cannot pay.`,
  replaceAt: (age: string, goal: Goal, saving: number | null) =>
    `Replace at an age of ${age}. ${saving === null ? `Repairs do not renew the part, so without replacement its ${spent(goal)} keeps rising.` : `This cuts the ${spent(goal)} by ${f.percent(saving)} compared with running to failure.`}`,
  nearBest: (from: string, to: string | null) =>
    `Any age from ${from} ${to ? `to ${to}` : 'upwards'} is within 1% of the best.`,
  failFirst: (share: number) => `${f.percent(share)} of the parts will still fail before they are replaced.`,
  repairs: (count: number | null) => `The mean number of failures between replacements is ${f.number(count, 3)}.`,
  subscripts: 'The subscript p stands for a planned replacement, and f for a failure.',
  ageNote: 'At the best age, the two sides are equal.',
  averagedNote:
    'Each Cᵢ is the cost rate under one distribution that the records allow, and wᵢ is its weight. The other figures are averaged in the same way. The subscript p stands for a planned replacement, and f for a failure.',
  repairedNote: 'M(a) is the mean number of failures of a new part up to age a.',
  saving: { cost: 'Cost saved', availability: 'Downtime saved' },
  costRate: 'Cost rate',
  per: (perUnit: string) => perUnit.replace('1/', 'per '),
  unplannedCostRate: 'Cost rate if run to failure',
  unplannedAvailability: 'Availability if run to failure',
  unplanned: 'run to failure',
  best: 'Best age',
  curve: { cost: 'Cost by replacement age', availability: 'Availability by replacement age' },
  curvePoints: 'Curve',
  partAt: (name: string, age: string, saving: number | null) =>
    `${name} at ${age}${saving === null ? '' : ` (saves ${f.percent(saving, 2)})`}`,
  pays: (goal: Goal, parts: string) => `Planned replacement cuts the ${spent(goal)}. Replace ${parts}.`,
  notRenewed: (names: string) =>
    `Repairs do not renew ${names}. Count the age from the last planned replacement, not from the last repair.`,
  countFromPlanned: 'Count the age from the last planned replacement or overhaul, not from the last repair.',
  doubtful: (names: string) => `The saving is not certain for ${names}: running to failure may be as good.`,
  capped: (names: string) => `The assigned life is shorter than the best age for ${names}. Keep to the assigned life.`,
  runThese: (names: string) => `Planned replacement does not pay for ${names}. Run such parts to failure.`,
  undecided: (names: string) =>
    `There are too few records to tell whether planned replacement pays for ${names}. Run such parts to failure for now.`,
  noPenalties: (goal: Goal, names: string) =>
    `The ${spent(goal)} of a planned replacement or of a failure is not known for ${names}. Give ${goal === 'cost' ? 'the missing one as --planned-cost or --failure-cost, or in the components table' : '--planned-downtime and --failure-downtime'}.`,
  supposing: (goal: Goal, ratio: number, parts: string) =>
    `If a failure ${goal === 'cost' ? `costs ${f.number(ratio)} times as much` : `takes ${f.number(ratio)} times as long`} as a planned replacement, replace ${parts}.`,
  failuresUsed: 'Failures used',
  byComponent: 'Best ages',
  assignedLife: 'Assigned life',
  remark: 'Remark',
  fromLog: 'Based on averages from the log.',

  keepMachines: (models: string) => `Keep the machines${models && ` (${models})`} for now.`,
  replaceMachines: (models: string, age: string, due: string) =>
    `Maintenance costs rise with age. Replace ${models ? `each ${models}` : 'each machine'} at ${age}.${due && ` These have reached that age: ${due}.`}`,
  byModel: 'Whole machines',
  model: 'Model',
  machines: 'Machines',
  price: 'Price',
  oldest: 'Oldest',
  costGrowth: 'Cost growth β',
  costGrowthNote: 'The total maintenance cost grows as age to the power β. Above 1, the cost rate rises with age.',
  machineNote:
    'The cost rate is the price of a new machine plus all its maintenance, divided by its age. In the workings, maintenance is counted as M(a) events of equal cost.',
});
