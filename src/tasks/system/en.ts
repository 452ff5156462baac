import type { Format } from '../../base/words/format.ts';
import { terms } from '../common/words.ts';

export const systemWords = (f: Format) => ({
  title: 'System reliability',
  summary: 'How reliable is the whole, given its blocks and how they are joined?',
  options: {
    ...terms('en').options,
    cutSets: { label: 'Cut sets', help: 'How many of the smallest cut sets to list.' },
  },
  findings: {
    reliability: (time: string | null, works: string, fails: string) =>
      `The system ${time ? `runs to ${time} without failure` : 'works'} with probability ${works}; the chance that it fails is ${fails}.`,
    mean: (life: string) => `Its mean life is ${life}.`,
    gammaLife: (gamma: number, life: string) => `${f.number(gamma, 6)}% of such systems last ${life}.`,
    availability: (share: string, hoursDown: number) =>
      `With repairs its availability is ${share}: it is down for ${f.number(hoursDown, 2)} of every 1,000 hours.`,
    weakest: (names: readonly string[]) =>
      names.length === 1
        ? `Improve ${f.quote(names[0])} first.`
        : `Improve one of ${f.list(names.map(f.quote), 4)} first: they matter equally.`,
    gain: (share: number | null, left: number, several: boolean) =>
      `If ${several ? 'any one of them' : 'it'} never failed, ${share === null ? 'the system practically never would' : `the chance of system failure would fall by ${f.percent(share, 2)}, to ${f.number(left, 3)}`}.`,
    alike: 'No block stands out: improving any one helps as much as improving another.',
    singles: (names: readonly string[]) =>
      names.length === 1
        ? `A failure of ${f.quote(names[0])} alone stops the system.`
        : `A failure of any one of these stops the system: ${f.list(names, 6)}.`,
    noSingles: (least: number) => `No single failure stops the system: it takes at least ${f.integer(least)}.`,
  },
  at: (time: string) => `at ${time}`,
  blockCount: (count: number) => f.count(count, 'block', 'blocks'),
  independent: 'All figures assume that blocks fail independently.',
  overTime: 'Reliability over time',
  reliabilityChart: 'Reliability',
  rateChart: 'Failure rate',
  importance: (time: string | null) => `Importance of blocks${time ? ` at ${time}` : ''}`,
  importanceNote:
    'Birnbaum: the system’s reliability with the block working, less that with it failed. Criticality: the share of the system’s unreliability that would go if the block never failed.',
  block: 'Block',
  blocks: 'Blocks',
  birnbaum: 'Birnbaum',
  criticality: 'Criticality',
  model: 'Cut sets and blocks',
  cutSets: 'Smallest cut sets',
  cutSetsNote: (count: number, shown: number) =>
    `A minimal cut set is a set of blocks whose joint failure stops the system, with none to spare. The system has ${f.number(count)}${shown > 0 && shown < count ? `; these are the ${f.integer(shown)} smallest and likeliest` : ''}.`,
  size: 'Size',
  allFail: 'Chance that all fail',
  law: 'Law',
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
    `Q is a block’s chance of failing${time ? ` within ${time}` : ''}. Red marks the block whose improvement helps most, and amber those at least half as critical.`,
  folded: 'A dashed box is a part folded to fit the page.',
  blocks: (count: number) => f.count(count, 'block', 'blocks'),
  more: (count: number) => `${f.integer(count)} more`,
  standby: 'cold standby',
  atLeast: (needed: number, count: number) => `${f.integer(needed)} of ${f.integer(count)}`,
});

export const systemWorkingWords = (f: Format) => ({
  blockKey: (key: string) => `Blocks: ${key}.`,
  decomposition: (block: string, nodes: number) =>
    `Block 1 is ${f.quote(block)}; + is the system with it working, and − with it failed. The same step is repeated at each of the ${f.integer(nodes)} nodes of the decision diagram.`,
  unreliability: (block: string) =>
    `Q = 1 − P, but it is summed on its own so that a tiny value keeps its digits. Block 1 is ${f.quote(block)}; + is the system with it working, and − with it failed.`,
  failureRate: 'B is a block’s Birnbaum importance, and f its failure density.',
  mean: 'By adaptive quadrature of the exact P(t).',
  availability: 'For each block, K = mean life/(mean life + MTTR).',
  flow: 'K is the availability and ω the system’s failure flow. T, r and B are a block’s mean life, MTTR and Birnbaum importance for availability.',
  criticality: (block: string) => `Criticality of ${f.quote(block)}`,
  standby: (name: string) => `Unreliability of the standby group ${f.quote(name)}`,
  standbyNote: 'The lives of the members add up; each further spare is one more convolution.',
});
