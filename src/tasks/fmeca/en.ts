import type { Format } from '../../base/words/format.ts';

export const fmecaOptionWords = () => ({
  title: 'FMECA',
  summary: 'Which failure modes matter most, and what should be done about each?',
  options: {
    time: { label: 'Operating time', help: 'The operating time that the criticality numbers are for.' },
    draft: {
      label: 'Draft a worksheet',
      help: 'Start a worksheet from the log. The rows of an existing worksheet are kept.',
    },
    accept: { label: 'Accept the proposals', help: 'Write the components table with the proposed policies in it.' },
    except: { label: 'Except for', help: 'Components whose proposals are not accepted, separated by commas.' },
    tolerated: {
      label: 'Risk tolerated',
      help: 'The share of failures that inspections may miss, and of the time for which a hidden failure may last.',
    },
    toleratedSevere: {
      label: 'Risk tolerated if severe',
      help: 'The same for a severe mode, and the share of parts that may fail by it before they are renewed.',
    },
    shortestInterval: {
      label: 'Shortest interval',
      help: 'No task is proposed more often than this. For a fleet it is one day’s operating time by default.',
    },
    severityOrder: {
      label: 'Worst category',
      help: 'For severities from I to IV: I is the worst in American practice, IV in Russian.',
      choices: { 'i-worst': 'I is the worst', 'iv-worst': 'IV is the worst' },
    },
    severe: { label: 'Severe from', help: 'The lowest severity score that makes a mode severe.' },
  },
});

export const fmecaWords = (f: Format) => ({
  title: 'Failure modes, effects and criticality',
  subtitle: (modes: number) => f.count(modes, 'failure mode', 'failure modes'),
  severeModes: (count: number, names: string) =>
    `${f.count(count, 'failure mode is', 'failure modes are')} severe: ${names}. Deal with ${count === 1 ? 'it' : 'them'} first, whatever the RPN.`,
  noTask: (names: string) => `These severe modes have no task to prevent or find them: ${names}. Give each one a task.`,
  absent: (names: string) => `These failure modes are in the log but not in the worksheet: ${names}. Add them.`,
  highestRpn: (name: string, rpn: number) => `The highest RPN is ${f.number(rpn)}, for ${name}.`,
  mostCritical: (name: string, criticality: number, time: string, partly: boolean) =>
    `${name} has the highest ${partly ? 'known ' : ''}criticality. Its effect is expected ${f.number(criticality, 2)} times over an operating time of ${time}.`,
  supported: (count: number, all: number) =>
    `The logistic structure (the components that need support) has ${f.integer(count)} of ${f.count(all, 'component', 'components')}.`,
  ranking: 'Failure modes by priority',
  rankingNote: (severe: number) => `Severe modes (severity ${f.number(severe)} and above) first, then by RPN.`,
  perTime: (time: string, confidence: number | null) =>
    `Criticality is for one machine over ${time}${confidence === null ? '' : `, from the log, with ${f.percent(confidence)} bounds`}.`,
  parent: 'Subsystem',
  mode: 'Failure mode',
  anyFailure: 'any failure',
  role: 'Role',
  roles: { main: 'main', supporting: 'supporting', auxiliary: 'auxiliary' },
  categories: { catastrophic: 'catastrophic', critical: 'critical', marginal: 'marginal', minor: 'minor' },
  function: 'Function',
  cause: 'Cause',
  effect: 'Effect',
  severity: 'Severity',
  occurrence: 'Occurrence',
  detection: 'Detection',
  rpn: 'RPN',
  rpnNote: 'S is the severity score, O occurrence and D detection.',
  logged: 'Failures logged',
  rate: 'Failure rate',
  modeRatio: 'Mode ratio',
  effectProbability: 'Effect probability',
  missionTime: 'Operating time',
  criticality: 'Criticality',
  criticalityNote: (logged: boolean) =>
    `β is the effect probability, α the mode ratio, λ the component’s failure rate and t the time.${logged ? ' λ is its logged failures over the operating time of the machines that carry it.' : ''}`,
  compensation: 'Compensating action',
  tasks: 'Tasks',
  matrix: 'Criticality matrix',
  chanceWithin: (time: string) => `Chance within ${time}`,
  matrixNote: (unplaced: number) =>
    `Each cell gives its number of modes; the worst are at the top right. Red is severe, and yellow both serious and likely.${unplaced > 0 ? ` Modes left out because a figure is missing: ${f.integer(unplaced)}.` : ''}`,
  structure: 'Logistic structure',
  hasSevere: 'Severe mode',
  unsupported: (names: string) => `These are left out because they are auxiliary and have no severe mode: ${names}.`,
  details: 'In detail',
  effects: 'Effects and tasks',
  missing: 'In the log but not in the worksheet',
  draftTitle: 'Draft of an FMECA worksheet',
  worksheet: 'FMECA',
  drafted: (added: number, kept: number) =>
    `The draft has ${f.count(added, 'failure mode', 'failure modes')} from the log${kept > 0 ? `, in addition to the ${f.count(kept, 'row', 'rows')} that the worksheet already has` : ''}.`,
  draftNext:
    'Save it as CSV or a workbook, fill in the roles, effects, scores and tasks, and keep it beside the log under the name fmeca.',
});

export const policyWords = (f: Format) => ({
  title: 'Proposed policies',
  policy: 'Policy',
  interval: 'Interval or age',
  reason: 'Reason',
  explanation: 'Explanation',
  briefly: {
    stated: 'stated',
    'gives-warning': 'gives warning',
    'wear-measured': 'wear is measured',
    'useful-life': 'useful life',
    'assigned-life': 'assigned life',
    'safe-life': 'safe life',
    'cheapest-age': 'cheapest age',
    'risk-limit': 'risk limit',
    hidden: 'hidden failure',
    'no-task': 'severe, no adequate task',
    'no-wear-out': 'no wear-out',
    'renewal-costs-more': 'renewal costs more',
    'nothing-known': 'too little data',
    'severity-missing': 'no severity',
  },
  policies: {
    monitor: 'monitor',
    renew: 'renew by age',
    test: 'test',
    redesign: 'redesign',
    'run-to-failure': 'run to failure',
  },
  reasons: {
    stated: 'The worksheet states this policy.',
    'gives-warning': 'The failure gives warning.',
    'wear-measured': 'Its wear is measured against a limit, so the readings set the time of renewal.',
    'useful-life': 'Wear-out begins at this age.',
    'assigned-life': 'The component has this assigned life.',
    'safe-life': 'It is severe and wears out. Up to this age, no more than the tolerated share fails.',
    'cheapest-age': 'It grows likelier with age, and this is the cheapest age to renew the component.',
    'risk-limit': 'It wears out. The costs are not known, so this is the age at the risk limit of a plan.',
    hidden: 'Nobody notices the failure in normal work.',
    'no-task': 'It is severe, and no task is known that makes it rare enough.',
    'no-wear-out': 'It is not severe, and the log shows no wear-out that would pay for renewal.',
    'renewal-costs-more': 'It is not severe, and renewal by age would cost more than it saves.',
    'nothing-known': 'It is not severe, and too little is known to justify a task.',
    'severity-missing': 'No task is known, and its severity is not given. Fill that in.',
  },
  passedOver: {
    'too-often': 'A task would be needed too often.',
    'inspection-costs-more': 'Inspections would cost more than they save.',
    'no-safe-life': 'The log shows no renewal age that is safe.',
  },
  catches: (interval: string, share: number) =>
    `With a P-F interval of ${interval}, ${f.percent(share)} of the failures are found in time.`,
  unavailable: (mtbf: string, share: number) =>
    `With an MTBF of ${mtbf}, the item is failed for ${f.percent(share, 2)} of the time.`,
  saves: (share: number) => `It saves ${f.percent(share, 2)} of the cost.`,
  lacks: {
    monitor: 'For an interval, give the P-F interval.',
    renew: 'For an age, give the useful life.',
    test: 'For an interval, give the MTBF.',
  },
  note: 'To overrule a proposal, fill in the policy and the interval in the worksheet.',
  proposed: (counts: string) =>
    `The policies proposed are: ${counts}. Use --accept to put them in the components table.`,
  redesign: (names: string) =>
    `No interval is known that makes these severe modes rare enough: ${names}. Give a P-F interval or a useful life, or change the design.`,
  acceptTitle: 'Components with the accepted policies',
  components: 'Components',
  accepted: (added: number, changed: number, removed: number) =>
    added + changed + removed === 0
      ? 'The components table already has these policies.'
      : `The policies add ${f.count(added, 'row', 'rows')} to the components table and change ${f.integer(changed)}.${removed > 0 ? ` Inspections that no longer apply are removed: ${f.integer(removed)}.` : ''}`,
  open: (names: string) =>
    `These modes need a redesign or a missing figure, so the plan will have no task for them: ${names}.`,
  acceptNext:
    'Keep this table beside the log under the name components, in place of the old one. The plan then has its jobs.',
});
