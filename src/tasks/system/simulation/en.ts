import type { Format } from '../../../base/words/format.ts';
import type { Gain } from '../../../systems/simulation/simulation-result.ts';
import type { DownState } from '../../../systems/simulation/tally.ts';

type Added = Pick<Gain, 'add' | 'name'>;

export const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

const STATES = {
  repair: 'Repair',
  renewal: 'Planned work',
  crew: 'Waiting for a crew',
  spare: 'Waiting for a spare',
  unrepaired: 'Not repaired',
};

export const simulationWords = (f: Format) => ({
  title: 'Simulated availability',
  options: {
    simulate: { label: 'Simulate', help: 'Simulate the system with its crews, spares, renewals and capacities.' },
    time: { label: 'Period', help: 'The length of each simulated run, in the unit of the model.' },
    runs: { label: 'Runs', help: 'How many times to simulate the period. More runs give narrower bounds.' },
    seed: { label: 'Seed', help: 'The same seed gives the same random numbers.' },
    fleet: {
      label: 'Draft from a log',
      help: 'Read the input as a fleet’s log, draft a model of its machines, and simulate it.',
    },
    needed: { label: 'Machines needed', help: 'How many machines must work. By default, as many as do on average.' },
    crews: { label: 'Crews', help: 'How many machines can be worked on at once. By default there is no limit.' },
    from: { label: 'From', help: 'The start of the part of the log to draft from.' },
    to: { label: 'To', help: 'The end of the part of the log to draft from.' },
  },
  oneMore: ({ add, name }: Added) => `one more ${add}${name === null ? '' : ` ${f.quote(name)}`}`,
  resource: ({ add, name }: Added) => `${capital(add)}${name === null ? '' : `: ${name}`}`,
  findings: {
    availability: (time: string, share: string) => `Over a period of ${time}, the system’s availability is ${share}.`,
    working: (mean: string, of: number, needed: number, share: string) =>
      `On average, ${mean} of ${f.integer(of)} are fit for work. The number is ${f.integer(needed)} or more for ${share} of the time.`,
    stops: (time: string, stops: string, downtime: string) =>
      `On average the system stops ${stops === '1' ? 'once' : `${stops} times`} in ${time}, and is down for ${downtime}.`,
    production: (share: string) => `Production availability, the share of the demand that is met, is ${share}.`,
    cost: (cost: string) => `The period costs ${cost}.`,
    cause: (block: string, share: number) => `${f.quote(block)} causes the most downtime: ${f.percent(share, 2)}.`,
    waiting: (crew: number, spare: number) =>
      `Of the downtime, ${f.list([
        ...(crew > 0 ? [`${f.percent(crew, 2)} is waiting for a crew`] : []),
        ...(spare > 0 ? [`${f.percent(spare, 2)} is waiting for a spare`] : []),
      ])}.`,
    gain: (added: string, ofProduction: boolean, size: string, saved: string | null) =>
      `${capital(added)} would raise ${ofProduction ? 'production ' : ''}availability by ${size}${saved ? `, and cut downtime by ${saved}` : ''}.`,
    saves: (sum: string) => `At the model’s costs it saves ${sum}.`,
    costsMore: (sum: string) => `At the model’s costs it does not pay: it adds ${sum}.`,
    costUnclear: 'Whether it pays is within the noise of the simulation.',
    'within-noise': (added: string) =>
      `No gain can be told from the noise of the simulation for ${added}. More runs would show a smaller gain.`,
    harmful: (added: string) => `The result is worse with ${added}. Check the planned renewals.`,
    unneeded: (added: string) => `No run had a use for ${added}.`,
  },
  runs: (runs: number, time: string, seed: number) => `${f.count(runs, 'run', 'runs')} of ${time}, seed ${seed}`,
  availability: 'Availability',
  spread: (level: number, lower: number, upper: number) =>
    `${f.percent(level)} of single periods: ${f.probability(lower)} to ${f.probability(upper)}`,
  workingNote: 'D is the mean downtime of a run, and T its length. The bounds come from the spread of the runs.',
  production: 'Production availability',
  working: 'Fit for work',
  outOf: (count: number) => `of ${f.integer(count)}, on average`,
  stops: 'Stops',
  planned: (stops: number) => `${f.number(stops, 3)} of them planned`,
  downtime: 'Downtime',
  meanUptime: 'Mean uptime between stops',
  meanStop: 'Mean length of a stop',
  cost: 'Cost',
  gains: 'What one more would change',
  gainsNote: 'Each row repeats the same runs, with the same random numbers and one more crew or spare.',
  added: 'One more',
  verdict: 'Gain',
  verdicts: { clear: 'clear', 'within-noise': 'within noise', harmful: 'a loss', unneeded: 'never needed' },
  atWork: 'How many are fit for work',
  atLeast: 'At least',
  shareOfTime: 'Share of the time',
  chart: 'What stops the system',
  bar: (block: string, state: DownState, time: number, unit: string) =>
    `${block}. ${STATES[state]}: ${f.number(time, 3)} ${unit}`,
  byState: 'Downtime by work and waiting',
  state: 'Spent on',
  states: STATES,
  share: 'Share',
  causes: 'Downtime by cause',
  causesNote: 'Means for one period. Blocks that keep the system down together share that time equally.',
  block: 'Block',
  caused: 'System downtime',
  stopsBegun: 'Stops begun',
  failures: 'Failures',
  renewals: 'Planned jobs',
  ownAvailability: 'Own availability',
  crews: 'Crews',
  trade: 'Trade',
  anyTrade: 'All work',
  busy: 'Busy',
  meanWait: 'Mean wait of a failed block',
  spares: 'Spares',
  part: 'Part',
  stock: 'Stock',
  used: 'Used',
  inStock: 'Found in stock',
  costs: 'Cost of one period',
  item: 'Item',
  items: {
    repairs: 'Repairs',
    renewals: 'Planned work',
    parts: 'Spare parts',
    holding: 'Holding the stock',
    crews: 'Crews',
    downtime: 'Downtime',
    lostOutput: 'Lost output',
  },
  assumptions: 'Assumptions of the simulation',
  exact: 'Exact figures',
  exactNote: 'These figures leave out crews, spares and planned renewal.',
  draft: 'The drafted model',
  draftNote: 'Drafted from a log, in calendar hours. “renewal” stands for all planned stops.',
});
