import type { Format } from '../../base/words/format.ts';
import { lawWords, terms } from '../common/words.ts';

export const NAMES_SHOWN = 4;

export interface Leader {
  readonly name: string;
  readonly share: number;
}

export const analyzeTaskWords = () => ({
  title: 'Fleet analysis',
  summary: 'How reliable is this fleet, and what fails?',
  options: {
    from: { label: 'From', help: 'Start of the period observed. By default, the first record.' },
    to: { label: 'To', help: 'End of the period observed; a date includes that day. By default, the last record.' },
    window: {
      label: 'Observation',
      help: 'When each machine was observed. By default, a long time without records at its start or end is left out.',
      choices: { auto: 'Leave out long silences', common: 'The whole period', own: 'First record to last' },
    },
    fleetSize: {
      label: 'Fleet size',
      help: 'The number of all machines, if those that never failed are not in the records.',
    },
    machine: { label: 'Machine', help: 'Report on this machine alone, with its records.' },
    component: { label: 'Component', help: 'Report on this component alone, with its records.' },
    by: { label: 'Group by', help: 'A column of the log or of the machines table, such as model, site or cause.' },
    mergeWithin: {
      label: 'Merge orders within',
      help: 'Failures of one component of one machine that begin within so many hours of the first count as one.',
    },
    unit: {
      label: 'Unit',
      help: 'Unit of the meter or of operating time where no header names it: h, km, cycles, m3.',
    },
    per: {
      label: 'Calendar step',
      help: 'Length of the calendar periods. By default it follows the length of the log.',
      choices: { week: 'Week', month: 'Month', quarter: 'Quarter', year: 'Year' },
    },
    edges: { label: 'Edges of age', help: 'Operating times that bound the intervals of the failure flow.' },
    horizon: {
      label: 'Forecast for',
      help: 'How far ahead to forecast failures: days, or for a log without dates the operating time of a machine.',
    },
    within: { label: 'Restored within', help: 'Hours for which to give the probability of restoration.' },
    dist: {
      label: 'Life laws',
      help: 'Laws to fit to the lives of components. By default exponential and Weibull, and lognormal where it is clearly better.',
      choices: lawWords('en').names,
    },
    ...terms('en').options,
  },
});

export const analyzeFindings = (f: Format) => {
  const names = (items: readonly string[]): string =>
    f.list(items, items.length > NAMES_SHOWN + 1 ? NAMES_SHOWN : Infinity);
  const leader = ({ name, share }: Leader): string => `${f.quote(name)} (${f.percent(share, 2)})`;
  return {
    openStops: (count: number, share: number, shortest: string, longest: string, seen: string, without: string) =>
      `Check ${count === 1 ? 'one stop' : `${count} stops of ${shortest} and more`} before trusting these figures: ${f.plural(count, 'it makes', 'they make')} up ${f.percent(share, 2)} of all downtime and may have been left open. The longest is ${longest}.${seen === without ? '' : ` Without ${f.plural(count, 'it', 'them')} availability would be ${without}, not ${seen}.`}`,
    stop: (length: string, machine: string, row: number, start: string) =>
      `${length} on machine ${machine} from ${f.date(start.slice(0, 10))} (row ${row})`,
    thinRecords: (machines: readonly string[]) =>
      `The records of ${names(machines)} cover only part of the period, so MTBF is probably overstated. Run again with --window own, or give the dates of commissioning and retirement.`,
    mtbf: (subject: 'fleet' | 'machine' | 'component', mtbf: string, failures: number, time: string) =>
      `${{ fleet: 'A machine fails', machine: 'It fails', component: 'On each machine it fails' }[subject]} once in ${mtbf} of operation: ${f.count(failures, 'failure', 'failures')} in ${time}.`,
    failuresOnly: (failures: number) =>
      `There ${f.plural(failures, 'is', 'are')} ${f.count(failures, 'failure', 'failures')}, but no operating time to set against them. Give the period with --from and --to.`,
    noFailures: (time: string) => `No failure is recorded in ${time} of operation.`,
    leastMtbf: (least: string) => `If this log does record failures, MTBF is at least ${least}.`,
    leadingCode: (top: Leader, column: string) =>
      `The commonest failure code in the log is ${leader(top)}. Add --by "${column}" to compare the codes.`,
    upkeep: (age: string, what: 'cost' | 'labour', amount: string) =>
      `By ${age} of operation a machine ${what === 'cost' ? 'costs' : 'takes'} ${amount} to maintain.`,
    repeats: (share: number, mtbf: string) =>
      `${f.percent(share, 2)} of the failure orders repeat another at the same moment. Folded into one by --merge-within 0, they would give an MTBF of ${mtbf}.`,
    onlyPlanned: (jobs: number, every: string, labour: string | null) =>
      `The log holds ${f.count(jobs, 'planned job', 'planned jobs')}, one in every ${every}${labour ? `, at ${labour} a job` : ''}.`,
    perhapsFailures: (code: string) =>
      `${f.quote(code)} is read as planned work. If it follows a failure, add --means "${code}=failure".`,
    repair: (mttr: string, availability: string) =>
      `A repair takes ${mttr} on average, and availability is ${availability}.`,
    noDowntime: 'The log records no downtime, so MTTR and availability are unknown.',
    clockHours: 'With no meter either, operating time is calendar time.',
    peers: (count: number, mtbf: string) =>
      `The other ${count === 1 ? 'machine' : `${f.integer(count)} machines`} of its kind ${f.plural(count, 'fails', 'fail')} once in ${mtbf}.`,
    likePeers: 'Nothing beyond chance marks it as worse.',
    badActor: (name: string, failures: number, expected: number, component: string | null) =>
      `Machine ${name} fails more than chance explains: ${f.count(failures, 'time', 'times')}, against ${f.number(expected, 2)} at the rate of its peers${component === null ? '' : `; look first at ${f.quote(component)}`}.`,
    moreBadActors: (items: readonly string[]) => `So ${f.plural(items.length, 'does', 'do')} ${names(items)}.`,
    alike: 'No machine is worse than its peers by more than chance.',
    trend: (direction: 'worsening' | 'improving' | 'none', p: string) =>
      ({
        worsening: `Failures are coming faster with operating time (${p}).`,
        improving: `Failures are becoming rarer with operating time (${p}).`,
        none: 'The failure flow shows no trend.',
      })[direction],
    forecast: (failures: string, horizon: string, perMachine: boolean, only: number | null) =>
      `Failures to expect${only === null ? '' : ` on the ${only === 1 ? 'one machine' : `${f.integer(only)} machines`} still observed`} ${perMachine ? 'if each machine runs another' : 'in the next'} ${horizon}: ${failures}.`,
    lately: (mtbf: string) => `In the last fifth of the operating time MTBF was ${mtbf}.`,
    waiting: (share: number, gain: string, now: string) =>
      `Waiting is ${f.percent(share, 2)} of the time lost to failures. Without it utilisation would be ${gain}, not ${now}.`,
    shortLife: (name: string, kind: string, stated: string, share: string) =>
      `The ${kind} of ${name}, ${stated}, is reached in only ${share} of cases.`,
    subject: (component: string | null) => (component === null ? 'the machines' : f.quote(component)),
    lateServices: (share: number, stated: string) =>
      `${f.percent(share, 2)} of the services due every ${stated} come late.`,
    groups: (column: string, worst: string, worstMtbf: string, best: string, bestMtbf: string, clear: boolean) =>
      `By ${f.quote(column)}, MTBF runs from ${worstMtbf} for ${f.quote(worst)} to ${bestMtbf} for ${f.quote(best)}${clear ? '' : '; their bounds overlap'}.`,
    leadingGroup: (column: string, top: Leader) =>
      `By ${f.quote(column)}, the largest share of the failures falls to ${leader(top)}.`,
  };
};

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
    formulas: {
      availability: 'up / (up + repair)',
      repairRatio: '1 − availability',
      utilisation: 'up / (up + repair + waiting + planned)',
      downtimeRatio: '1 − utilisation',
      calendarUse: 'up / all hours',
    },
  },
  repairs: {
    title: 'How long repairs take',
    median: 'Half are done within',
    ninetieth: 'Nine in ten within',
    law: 'Law of repair time',
    restoration: 'Probability of restoration',
    table: 'Share restored in time',
    within: 'Within',
    observed: 'Observed',
    byLaw: 'By the law',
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
    stated: 'Stated lives against actual',
    kind: 'What is stated',
    value: 'Stated',
    failedBefore: 'Failed before it',
    reaching: 'Share reaching it',
    intervals: 'Service intervals against actual',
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
    meter: 'Meter readings, in the log or in a readings table: true operating time in place of hours up.',
    machines:
      'A machines table with model, commissioned and price: machines that never failed, fair comparisons, first lives and the annual cost ratio.',
    components:
      'A components table with interval and assignedLife: stated lives and service intervals against actual ones.',
  },
});

export const analyzeWords = (f: Format) => ({
  title: (machine: string | null, component: string | null) =>
    `Reliability of ${component === null ? (machine ?? 'the fleet') : f.quote(component) + (machine === null ? '' : ` on ${machine}`)}`,
  machineCount: (count: number) => f.count(count, 'machine', 'machines'),
  recordCount: (count: number) => f.count(count, 'record', 'records'),
  clocks: {
    meter: 'by meter',
    'hours-up': 'hours up',
    log: 'as logged',
    calendar: 'calendar time',
    mixed: 'by meter, or hours up',
  },
  per: (unit: string) => (unit ? `per ${unit}` : 'per unit of time'),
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
      `Worst first. ${f.count(compared, 'machine was', 'machines were')} compared with the others of the same model; the chance that a sound one is marked is at most 5%.`,
    all: 'All indicators by machine',
    models: 'Models',
    wholeTime: 'MTBF sets the failures of each row against the operating time of the whole fleet.',
    by: (column: string) => `By ${f.quote(column)}`,
  },
  lives: {
    lives: 'Lives',
    renewal: 'The life law that the failure flow implies',
    renewalNote: (mean: string | null, adjusted: boolean) =>
      `From the renewal equation, if a machine has one such part and each repair is as good as new.${mean ? ` Mean life: ${mean}.` : ''}${adjusted ? ' The flow is noisy, so reliability was kept from rising or falling below 0.' : ''}`,
  },
  trend: {
    title: 'Is it getting better or worse?',
    age: (fromNew: boolean): string => (fromNew ? 'Operating time from new' : 'Operating time observed'),
    mcf: 'Failures per machine, cumulative',
    mcfNote: 'A straight line is a steady flow; one that bends upward is getting worse.',
    observed: 'observed',
    powerLaw: 'power law',
    flow: 'Failure flow over operating time',
    laplace: "Laplace's statistic",
    verdict: (direction: 'worsening' | 'improving' | 'none', p: string) =>
      `${{ worsening: 'worsening', improving: 'improving', none: 'no trend shown' }[direction]}, ${p}`,
    shape: 'Power-law shape',
    scale: 'Power-law scale',
    forecast: 'Failures to expect',
    ahead: (horizon: string) => `in the next ${horizon}`,
    periods: { week: 'By week', month: 'By month', quarter: 'By quarter', year: 'By year' },
    period: 'Period',
    from: 'From',
    to: 'To',
  },
  ...analyzeDetailWords(f),
});

export const analyzeWorkings = (f: Format) => ({
  signs: {
    mtbf: '\\text{MTBF}',
    mttr: '\\text{MTTR}',
    availability: 'A',
    utilisation: 'U',
    up: 't_{\\text{up}}',
    repair: 't_{\\text{repair}}',
    waiting: 't_{\\text{waiting}}',
    planned: 't_{\\text{planned}}',
    reserve: 't_{\\text{reserve}}',
  },
  operatingTime: {
    meter: 'The advance of each meter over the period, interpolated between readings, summed over the machines.',
    'hours-up': 'The hours observed, less every recorded stop. Overlapping stops count once.',
    log: 'The operating time to which each machine was observed, summed over the machines.',
    mixed: "The advance of each machine's meter, or its hours up where it has none.",
  },
  failures: 'The failures that began while their machine was observed, summed over the machines.',
  rates: (confidence: number) =>
    `d failures in operating time S. ${f.percent(confidence)} bounds, as for a test ended by time; they take the flow to be constant.`,
  mttr: (freedom: number) =>
    `n is the number of failures whose duration is known. The bounds are χ² with ${f.number(freedom, 3)} degrees of freedom, from the spread of the repair times.`,
  ratios: 'In clock hours. The bounds are from the F law, and allow for chance in the number and length of repairs.',
  assumed: (hours: string) => `Repair includes ${hours} for failures of unknown length.`,
  cost: 'The cost of every record that began in the period, summed over the machines.',
  labour: 'The labour of every record that began in the period, summed over the machines.',
  plannedJobs: 'Services, planned replacements and overhauls, summed over the machines.',
  annualCostRatio:
    'C is the cost of the machines whose price is known, P the price and Y the years observed, of 365.25 days.',
  laplace: (dispersion: number, adjusted: number) =>
    `Failures at operating times t, on machines observed to T.${dispersion > 1 ? ` They cluster, with ${f.number(dispersion, 3)} times the variance of chance alone, so the p-value is that of U/√${f.number(dispersion, 3)} = ${f.number(adjusted, 3)}.` : ''}`,
  powerLaw:
    'Maximum likelihood for n failures at operating times t, on machines observed to T. A machine is expected to fail (t/η)^β times by t.',
  forecast: {
    'power-law':
      'Δ is the operating time that each machine has ahead. The bounds are for the count itself, not its mean.',
    recent:
      "The flow in the last fifth of each machine's operating time, which the power law fits badly, times the operating time ahead.",
    constant: 'The flow so far, times the operating time ahead. The bounds are for the count itself, not its mean.',
  },
  quantile: 'The repair time at this place in ascending order.',
  repairLaw: 'The law with the lowest AICc, for k parameters, n repairs and likelihood L.',
});

export const fleetTerms = () => ({
  machines: 'Machines',
  model: 'Model',
  mode: 'Failure mode',
  cause: 'Cause',
  downtime: 'Downtime',
  plannedJobs: 'Planned jobs',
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
    availability: 'Availability',
    utilisation: 'Utilisation',
    meanLife: 'Mean life',
  },
  states: { up: 'Up', repair: 'Repair', waiting: 'Waiting', planned: 'Planned work', reserve: 'Reserve' },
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
