import type { Format } from '../../base/words/format.ts';
import { ruleOptionWords } from '../classify/en.ts';
import { terms } from '../common/ru.ts';
import { modelOptionWords } from './components/ru.ts';

export const analyzeTaskWords = () => ({
  title: 'Fleet analysis',
  summary: 'How reliable is this fleet, and what fails?',
  options: {
    from: { label: 'From', help: 'Start of the period observed. By default, the first record.' },
    to: { label: 'To', help: 'End of the period observed; a date includes that day. By default, the last record.' },
    window: {
      label: 'Observation',
      help: 'When each machine was observed. By default, a long time without records at its start or end is left out.',
      choices: { auto: 'Leave out long gaps', common: 'The whole period', own: 'First record to last' },
    },
    fleetSize: {
      label: 'Fleet size',
      help: 'The number of all machines, if those that never failed are not in the records.',
    },
    machine: { label: 'Machine', help: 'Report on this machine alone, with its records.' },
    component: { label: 'Component', help: 'Report on this component alone, with its records.' },
    by: { label: 'Group by', help: 'A column of the log or of the machines table, such as model, site or cause.' },
    infer: {
      label: 'Infer from text',
      help: 'What to take from the descriptions where the log lacks it. Labels are components and failure modes.',
      choices: { all: 'Labels and kinds', labels: 'Labels only', kinds: 'Kinds of event only', none: 'Nothing' },
    },
    ...ruleOptionWords(),
    mergeWithin: {
      label: 'Merge orders within',
      help: 'Count failures of the same component on the same machine as one, if they begin within this many hours.',
    },
    unit: {
      label: 'Unit',
      help: 'Unit of the meter or of operating time, if no header names it: h, km, cycles, m3.',
    },
    per: {
      label: 'Calendar step',
      help: 'Length of the calendar periods. By default it follows the length of the log.',
      choices: { week: 'Week', month: 'Month', quarter: 'Quarter', year: 'Year' },
    },
    edges: { label: 'Interval edges', help: 'Operating times that bound the intervals of the failure intensity.' },
    horizon: {
      label: 'Forecast for',
      help: 'How far ahead to forecast failures: days, or for a log without dates the operating time of a machine.',
    },
    within: { label: 'Restored within', help: 'Hours for which to give the probability of restoration.' },
    ...modelOptionWords('en'),
    ...terms('en').options,
  },
});

/** Titles, labels and notes of the fleet report's later sections: stops, repairs, cost, durability and records. */
export const analyzeDetailWords = (f: Format) => ({
  stops: {
    title: 'Where the time goes',
    timeline: 'Stops of each machine',
    failureTimeline: 'Events of each machine',
    longestShown: (count: number) => `The ${f.integer(count)} longest stops.`,
    hours: 'Hours in each state',
    state: 'State',
    assumed: 'Repair of unknown length',
    longest: 'The longest stops',
    inPeriod: 'In the period',
    open: 'Open orders',
    openFor: 'Open for',
    ranSince: 'Failed again since',
    yes: 'yes',
    formulas: {
      inherentAvailability: 'MTBF / (MTBF + MTTR)',
      availability: 'uptime / (uptime + repair)',
      repairRatio: '1 − availability by the clock',
      utilisation: 'uptime / (uptime + repair + waiting + planned)',
      downtimeRatio: '1 − utilisation',
      calendarUse: 'uptime / all hours',
    },
  },
  repairs: {
    title: 'How long repairs take',
    median: 'Median repair time',
    ninetieth: '90% are done within',
    law: 'Distribution of repair time',
    restoration: 'Probability of restoration',
    table: 'Share restored in time',
    within: 'Within',
    observed: 'Observed',
    byLaw: 'Fitted',
    time: 'Repair time',
  },
  cost: {
    title: 'What it costs',
    annual: 'of the price a year',
    mcf: 'Cost per machine, cumulative',
    labourMcf: 'Labour per machine, cumulative',
    components: 'The costliest components',
  },
  durability: {
    title: 'Durability',
    useful: 'Mean useful life',
    service: 'Mean service life',
    gammaUseful: (gamma: number) => `${f.number(gamma, 6)}% useful life`,
    gammaService: (gamma: number) => `${f.number(gamma, 6)}% service life`,
    basis: (ended: number, all: number) => `${f.integer(ended)} of ${f.count(all, 'life', 'lives')} ended`,
    intro: 'A life runs from new or from an overhaul to the next overhaul or to retirement.',
    stated: 'Stated and actual lives',
    kind: 'What is stated',
    value: 'Stated',
    failedBefore: 'Failed before it',
    reaching: 'Share reaching it',
    intervals: 'Stated and actual maintenance intervals',
    services: 'Services',
    mean: 'Actual mean',
    longest: 'Longest',
    late: (tolerance: number) => `Over ${f.percent(tolerance)} late`,
  },
  causes: {
    title: 'Why it fails',
    modes: 'Failure modes',
    causes: 'Causes',
    classes: 'Classes of failure',
    by: 'Classed by',
    name: 'Class',
  },
  events: {
    title: 'Records',
    row: 'Row',
    start: 'Start',
    end: 'End',
    hours: 'Length',
    kind: 'Kind',
    order: 'Order',
    description: 'Description',
  },
  more: {
    title: 'What more data would show',
    downtime: 'An end or downtime column: MTTR, availability and utilisation.',
    component: 'A component column: what fails, and whether it wears out.',
    cost: 'A cost column: what each machine and component costs.',
    meter: 'Meter readings, in the log or in a readings table: true operating time in place of uptime.',
    machines:
      'A machines table with model, commissioned and price: machines that never failed, fair comparisons, first lives and the annual cost ratio.',
    components:
      'A components table with interval and assignedLife: stated lives and maintenance intervals compared with actual ones.',
  },
});

/** Titles, labels and notes of the fleet report. */
export const analyzeWords = (f: Format) => ({
  title: (machine: string | null, component: string | null) =>
    `Reliability of ${component === null ? (machine ?? 'the fleet') : f.quote(component) + (machine === null ? '' : ` on ${machine}`)}`,
  machineCount: (count: number) => f.count(count, 'machine', 'machines'),
  recordCount: (count: number) => f.count(count, 'record', 'records'),
  clocks: {
    meter: 'by meter',
    'hours-up': 'uptime',
    log: 'as logged',
    calendar: 'calendar time',
    mixed: 'by meter, or else uptime',
  },
  per: (unit: string | null, currency: string | null) =>
    [currency, `per ${f.unit(unit) || 'unit of time'}`].filter(Boolean).join(' '),
  none: '(not given)',
  wholeMachine: 'whole machine',
  components: {
    share: 'Share',
    shares: { failures: 'Share of failures', downtime: 'Share of downtime', cost: 'Share of cost' },
  },
  machines: {
    title: 'Machines',
    chart: 'MTBF of each machine',
    shown: (shown: number, all: number) => `The ${shown} of ${f.integer(all)} machines that fail most often.`,
    fleet: 'fleet',
    badActor: 'bad actor',
    note: (compared: number) =>
      `Worst first. ${f.count(compared, 'machine was', 'machines were')} compared with the others of the same model; the chance of marking any machine wrongly is at most 5%.`,
    all: 'All indicators by machine',
    models: 'Models',
    locations: 'Locations',
    wholeTime: 'The MTBF of each row uses the operating time of the whole fleet.',
    by: (column: string) => `By ${f.quote(column)}`,
  },
  lives: {
    lives: 'Lives',
    renewal: 'Life distribution from the failure intensity',
    renewalNote: (mean: string | null, adjusted: boolean) =>
      `From the renewal equation, if a machine has one such part and each repair is as good as new.${mean ? ` Mean life: ${mean}.` : ''}${adjusted ? ' The intensity is noisy, so reliability was adjusted: it never rises and is never negative.' : ''}`,
  },
  trend: {
    title: 'Is it getting better or worse?',
    age: (fromNew: boolean): string => (fromNew ? 'Operating time from new' : 'Operating time observed'),
    mcf: 'Failures per machine, cumulative',
    mcfNote: 'A straight line means a constant failure intensity. A line that bends upward means that it is rising.',
    observed: 'observed',
    powerLaw: 'power law',
    flow: 'Failure intensity (ROCOF) over operating time',
    laplace: "Laplace's statistic",
    verdict: (direction: 'worsening' | 'improving' | 'none', p: string) =>
      `${{ worsening: 'worsening', improving: 'improving', none: 'no trend shown' }[direction]}, ${p}`,
    shape: 'Power-law shape',
    scale: 'Power-law scale',
    forecast: 'Expected failures',
    ahead: (horizon: string) => `in the next ${horizon}`,
    periods: { week: 'By week', month: 'By month', quarter: 'By quarter', year: 'By year' },
    period: 'Period',
    from: 'From',
    to: 'To',
  },
  ...analyzeDetailWords(f),
});

/** The signs, in TeX, and the notes of the fleet report's workings. */
export const analyzeWorkings = (f: Format) => ({
  signs: {
    mtbf: '\\text{MTBF}',
    mttr: '\\text{MTTR}',
    availability: 'A',
    inherent: 'A_i',
    utilisation: 'U',
    up: 't_{\\text{up}}',
    repair: 't_{\\text{repair}}',
    waiting: 't_{\\text{waiting}}',
    planned: 't_{\\text{planned}}',
    reserve: 't_{\\text{reserve}}',
  },
  operatingTime: {
    meter: 'The advance of each meter over the period, interpolated between readings, summed over the machines.',
    'hours-up': 'The hours observed, minus every recorded stop. Overlapping stops count once.',
    log: 'The operating time to which each machine was observed, summed over the machines.',
    mixed: "The advance of each machine's meter, or its uptime if it has no meter.",
  },
  failures: 'The failures that began while their machine was observed, summed over the machines.',
  rates: (confidence: number, clustered: boolean) =>
    `d failures in operating time S. The ${f.percent(confidence)} bounds are those of a time-terminated test with a constant failure intensity.${clustered ? ' Failures cluster, so d and S are divided by the dispersion φ.' : ''}`,
  inherent: 'By operating time. MTBF is in hours here.',
  mttr: (freedom: number) =>
    `τ is the length of each of the n repairs whose duration is known. The bounds are χ² with ${f.number(freedom, 3)} degrees of freedom, from the spread of the repair times.`,
  ratios:
    'In clock hours. The bounds are from the F distribution, and allow for chance in the number and length of repairs.',
  assumed: (hours: string) => `Repair includes ${hours} for failures of unknown length.`,
  cost: 'The cost of every record that began in the period, summed over the machines.',
  labour: 'The labour of every record that began in the period, summed over the machines.',
  plannedJobs: 'Services, planned replacements and overhauls, summed over the machines.',
  annualCostRatio:
    'C is the cost of the machines whose price is known, P the price and Y the years observed, of 365.25 days. Totals without dates count as one year.',
  laplace: (dispersion: number, adjusted: number) =>
    `Failures at operating times t, on machines observed to T.${dispersion > 1 ? ` They cluster, with ${f.number(dispersion, 3)} times the variance of chance alone, so the test uses U/√${f.number(dispersion, 3)} = ${f.number(adjusted, 3)}.` : ''}`,
  calendar: (p: string) => `With seasons, shutdowns and uneven months allowed for, ${p}. The larger p-value decides.`,
  powerLaw:
    'Maximum likelihood for n failures at operating times t, on machines observed to T. A machine is expected to fail (t/η)^β times by t.',
  forecast: {
    'power-law':
      'Δ is the operating time that each machine has ahead. The bounds are for the count itself, not its mean.',
    recent:
      "The failure intensity in the last fifth of each machine's operating time, times the operating time ahead. The power law fits that last part badly.",
    constant:
      'The failure intensity so far, times the operating time ahead. The bounds are for the count itself, not its mean.',
  },
  quantile: 'The repair time at this place in ascending order.',
  repairLaw: 'The distribution with the lowest AICc, for k parameters, n repairs and likelihood L.',
});

/** Names of a fleet's indicators, states, kinds of event and classes of failure. */
export const fleetTerms = () => ({
  machines: 'Machines',
  model: 'Model',
  mode: 'Failure mode',
  cause: 'Cause',
  downtime: 'Downtime',
  plannedJobs: 'Planned jobs',
  defects: 'Defects',
  inherentAvailability: 'Inherent availability',
  availability: 'Availability by the clock',
  repairRatio: 'Repair ratio',
  utilisation: 'Utilisation',
  downtimeRatio: 'Downtime ratio',
  calendarUse: 'Calendar use',
  costPerUnit: 'Cost per unit of work',
  annualCostRatio: 'Annual cost ratio',
  restorationRate: 'Restoration rate μ',
  personHours: 'person-h',
  /** In a narrow column. */
  short: {
    mtbf: 'MTBF',
    mttr: 'MTTR',
    availability: 'Clock availability',
    utilisation: 'Utilisation',
    meanLife: 'Mean life',
  },
  states: { up: 'Uptime', repair: 'Repair', waiting: 'Waiting', planned: 'Planned work', reserve: 'Reserve' },
  kinds: {
    failure: 'failure',
    service: 'service',
    replacement: 'replacement',
    overhaul: 'overhaul',
    waiting: 'waiting',
    reserve: 'reserve',
    defect: 'defect',
    end: 'end',
  },
  statedKinds: {
    assigned: 'assigned life',
    warranty: 'warranty life',
    established: 'established life',
    service: 'service life',
  },
  classifications: {
    onset: 'Onset',
    persistence: 'Persistence',
    visibility: 'Visibility',
    dependence: 'Dependence',
    cause: 'Cause',
  },
  classes: {
    sudden: 'sudden',
    gradual: 'gradual',
    permanent: 'permanent',
    temporary: 'temporary',
    intermittent: 'intermittent',
    evident: 'evident',
    latent: 'latent',
    independent: 'independent',
    dependent: 'dependent',
    design: 'design',
    manufacturing: 'manufacturing',
    operational: 'operational',
    degradation: 'degradation',
  },
});

export const inferenceWords = (f: Format) => ({
  component: (share: number) => `The component of ${f.percent(share, 2)} of the failures was inferred from the text.`,
  mode: (share: number) => `The mode of ${f.percent(share, 2)} of the failures was inferred from the text.`,
});
