import type { Format } from '../../base/words/format.ts';
import { terms } from '../common/ru.ts';

export const systemWords = (f: Format) => ({
  title: 'System reliability',
  summary: 'How reliable is a system, given its block diagram or fault tree?',
  options: {
    ...terms('en').options,
    cutSets: { label: 'Cut sets', help: 'How many of the smallest cut sets to list.' },
    top: {
      label: 'Top event',
      help: 'The gate of an Open-PSA model to solve. By default, the largest that no other gate uses.',
    },
    memory: { label: 'Memory, MB', help: 'Memory for the exact solution. A model that needs more gets proved bounds.' },
  },
  findings: {
    reliability: (time: string | null, works: string, fails: string) =>
      `The system ${time ? `runs to ${time} without failure` : 'works'} with probability ${works}. The probability of failure is ${fails}.`,
    down: (time: string | null, chance: string) =>
      `${time ? `At ${time} the` : 'The'} system is down with probability ${chance}.`,
    between: (time: string | null, lower: number, upper: number) =>
      `The probability of failure${time ? ` at ${time}` : ''} is proved to lie between ${f.number(lower, 6)} and ${f.number(upper, 6)}.`,
    average: (time: string, share: string) => `The mean unavailability from the start to ${time} is ${share}.`,
    longRun: (share: string) => `In the long run the mean unavailability (PFDavg) is ${share}.`,
    always: 'The system is down even when no block has failed. Check the structure.',
    never: 'No failures can stop the system. Check the structure.',
    mean: (life: string) => `Its mean life is ${life}.`,
    gammaLife: (gamma: number, life: string) => `${f.number(gamma, 6)}% of such systems last ${life}.`,
    availability: (share: string, hoursDown: number) =>
      `With repairs its availability is ${share}: it is down for ${f.number(hoursDown, 2)} of every 1,000 hours.`,
    weakest: (names: readonly string[]) =>
      names.length === 1
        ? `${f.quote(names[0])} is the most critical block. Improve it first.`
        : `${f.list(names.map(f.quote), 4)} are equally critical. Improve one of them first.`,
    gain: (share: number | null, left: number, several: boolean) =>
      `If ${several ? 'any one of them' : 'it'} never failed, ${share === null ? 'the system would almost never fail' : `the probability of system failure would fall by ${f.percent(share, 2)}, to ${f.number(left, 3)}`}.`,
    alike: 'All blocks are equally critical.',
    singles: (names: readonly string[]) =>
      names.length === 1
        ? `A failure of ${f.quote(names[0])} alone stops the system.`
        : `A failure of any one of these stops the system: ${f.list(names, 6)}.`,
    noSingles: (least: number) => `No single failure stops the system. At least ${f.integer(least)} blocks must fail.`,
  },
  at: (time: string) => `at ${time}`,
  blockCount: (count: number) => f.count(count, 'block', 'blocks'),
  independent: 'All figures assume that blocks fail independently.',
  down: 'Unavailability',
  meanDown: 'Mean unavailability',
  upTo: (time: string) => `from 0 to ${time}`,
  longRun: 'in the long run',
  lowerBound: 'Proved lower bound',
  upperBound: 'Proved upper bound',
  achievement: 'Risk achievement',
  reduction: 'Risk reduction',
  formula: 'Formula',
  testInterval: 'Test interval',
  overTime: 'Reliability over time',
  reliabilityChart: 'Reliability',
  rateChart: 'Failure rate',
  importance: (time: string | null) => `Importance of blocks${time ? ` at ${time}` : ''}`,
  importanceNote:
    'Birnbaum importance is the system’s reliability when the block works, minus its reliability when the block has failed. Criticality is the share by which the system’s unreliability would fall if the block never failed.',
  block: 'Block',
  blocks: 'Blocks',
  birnbaum: 'Birnbaum',
  criticality: 'Criticality',
  model: 'Cut sets and blocks',
  cutSets: 'Smallest cut sets',
  cutSetsNote: (count: number, shown: number) =>
    `A minimal cut set is a set of blocks that stops the system only if all of them fail. The system has ${f.number(count)}${shown > 0 && shown < count ? `; these are the ${f.integer(shown)} smallest and most probable` : ''}.`,
  size: 'Size',
  allFail: 'Probability that all fail',
  law: 'Distribution',
  parameters: 'Parameters',
  fixed: 'Fixed reliability',
  fitted: (law: string, { units, failures }: { units: number; failures: number }) =>
    `${law}, fitted to ${f.count(failures, 'failure', 'failures')} in ${f.count(units, 'unit', 'units')}`,
  assumptions: 'Assumptions',
});

export const drawingWords = (f: Format) => ({
  title: 'Block diagram',
  inside: (name: string) => `Inside ${f.quote(name)}`,
  note: (time: string | null) =>
    `Q is a block’s probability of failure${time ? ` within ${time}` : ''}. Red marks the block whose improvement helps most, and amber those at least half as critical.`,
  folded: 'A dashed box stands for several blocks that do not fit on the page.',
  blocks: (count: number) => f.count(count, 'block', 'blocks'),
  more: (count: number) => `${f.integer(count)} more`,
  standby: 'cold standby',
  atLeast: (needed: number, count: number) => `${f.integer(needed)} of ${f.integer(count)}`,
});

export const systemWorkingWords = (f: Format) => ({
  blockKey: (key: string) => `Blocks: ${key}.`,
  decomposition: (block: string, nodes: number) =>
    `Block 1 is ${f.quote(block)}; + is the system with it working, and − with it failed. The same step is made at each of the ${f.integer(nodes)} nodes of the decision diagram.`,
  unreliability: (block: string) =>
    `Q = 1 − P, but it is computed separately so that a very small value stays accurate. Block 1 is ${f.quote(block)}; + is the system with it working, and − with it failed.`,
  failureRate: 'B is a block’s Birnbaum importance, and f its failure density.',
  mean: 'The exact P(t) is integrated numerically.',
  average:
    'The exact probability of the whole system is averaged between its tests. In the long run, T is one round of all the tests.',
  availability: 'For each block, K = mean life/(mean life + MTTR).',
  flow: 'K is the availability and ω the system’s failure intensity. T, r and B are a block’s mean life, MTTR and Birnbaum importance for availability.',
  criticality: (block: string) => `Criticality of ${f.quote(block)}`,
  standby: (name: string) => `Unreliability of the standby group ${f.quote(name)}`,
  standbyNote: 'The group’s life is the sum of the lives of its members. Each further spare adds one convolution.',
});

/** What a fault tree says in place of the words for a block diagram. */
export const treeWords = (f: Format) => ({
  title: 'Fault tree',
  findings: {
    down: (time: string | null, chance: string) =>
      `The probability of the top event${time ? ` at ${time}` : ''} is ${chance}.`,
    mean: (life: string) => `The mean time to the top event is ${life}.`,
    weakest: (names: readonly string[]) =>
      names.length === 1
        ? `${f.quote(names[0])} is the most important event. Make it less likely first.`
        : `${f.list(names.map(f.quote), 4)} are equally important. Make one of them less likely first.`,
    gain: (share: number | null, left: number, several: boolean) =>
      `Without ${several ? 'any one of them' : 'it'}, ${share === null ? 'the top event would almost never occur' : `the probability would fall by ${f.percent(share, 2)}, to ${f.number(left, 3)}`}.`,
    alike: 'All events are equally important.',
    singles: (names: readonly string[]) =>
      names.length === 1
        ? `${f.quote(names[0])} alone causes the top event.`
        : `Any one of these alone causes the top event: ${f.list(names, 6)}.`,
    noSingles: (least: number) => `No single event causes the top event. At least ${f.integer(least)} must occur.`,
    always: 'The top event occurs even when no basic event has. Check the NOT gates and house events.',
    never: 'The top event cannot occur. Check the NOT gates and house events.',
  },
  down: 'Top event probability',
  blockCount: (count: number) => f.count(count, 'basic event', 'basic events'),
  independent: 'All figures assume that basic events are independent.',
  importance: (time: string | null) => `Importance of events${time ? ` at ${time}` : ''}`,
  importanceNote:
    'Fussell-Vesely importance is the share of the top event’s probability that would go without the event. Risk achievement is how many times that probability would rise if the event were certain, and risk reduction how many times it would fall without it. Birnbaum importance is the difference between these two cases.',
  block: 'Event',
  blocks: 'Events',
  criticality: 'Fussell-Vesely',
  model: 'Cut sets and events',
  cutSets: 'Most probable cut sets',
  cutSetsNote: (count: number, shown: number) =>
    `A minimal cut set is a least set of events that together cause the top event. The tree has ${count < 1e15 ? f.integer(count) : f.number(count)}${shown > 0 && shown < count ? `; these are the ${f.integer(shown)} most probable` : ''}.`,
  allFail: 'Probability',
  fixed: 'Fixed probability',
});

export const treeDrawingWords = (f: Format) => ({
  top: 'Top event',
  below: (name: string) => `Under ${f.quote(name)}`,
  note: (time: string | null) =>
    `Q is the probability${time ? ` at ${time}` : ''}. Red marks the paths to the most important event, and amber those to events at least half as important.`,
  folded: 'A triangle marks a gate that is drawn elsewhere or does not fit on the page.',
  gates: { and: 'AND', or: 'OR', not: 'NOT', xor: 'XOR' },
  state: (failed: boolean): string => (failed ? 'true' : 'false'),
});
