import { checkNumber, checkNumbers, NON_NEGATIVE, PERCENT, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE, type Estimate, finiteOrNull, noEstimate } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { type LifeData, type LifeSample, lifeSample } from '../life/sample/sample.ts';
import { fitBlocks } from './block-laws.ts';
import { askedIn } from './circuit.ts';
import { spreadAt } from './deviates.ts';
import { hasDeviates } from './expression/evaluation.ts';
import { timeIntoDecline } from './lifetime/life-figures.ts';
import { earlyTime } from './lifetime/system-lifetime.ts';
import { type Block, type Diagram, labelOf, partsOf } from './model/diagram.ts';
import type { Entry } from './model/entry.ts';
import type { FaultTreeModel, SystemModel } from './model/model.ts';
import { readModel } from './model/read-model.ts';
import { unsimulatedWarnings } from './simulation/simulated-keys.ts';
import { untestedRepairs } from './steady-state.ts';
import { SystemFigures } from './system-figures.ts';
import type { BlockSummary, SystemAnalysis, SystemOptions, SystemPoint } from './system-result.ts';
import { cutSetsAt, importanceAt, weakestOf } from './weak-points.ts';

export const CUT_SETS = { range: { min: 0, max: 1000, integer: true }, default: 20 } as const;
export const MEMORY = { range: { min: 0.01, max: 8192 }, default: 1024 } as const;

/** With fewer, bounds that take the estimates as normal are too narrow. */
const ENOUGH_FAILURES = 10;

/** The time that the model itself suggests: its mission, or the end of the first whole one of the longest test intervals. */
function statedTime({ written, tests }: SystemFigures): number | undefined {
  const ends = tests.map(({ first, interval }) => first + (first < interval ? interval : 0));
  return written.missionTime ?? (ends.length > 0 ? Math.max(...ends) : undefined);
}

/** Failing that, a round time early in the system's decline, where its weak points show. */
function defaultTime(figures: SystemFigures): number | null {
  const { life, timeless } = figures;
  if (timeless) return null;
  const stated = statedTime(figures);
  if (stated !== undefined || !life.circuit.exact) return stated ?? earlyTime(life.parts);
  return Number((timeIntoDecline(life, 0.1) || (life.landmarks[life.landmarks.length >> 1] ?? 1)).toPrecision(2));
}

function summaryOf(block: Block, { laws, fits }: SystemFigures): BlockSummary {
  const { name, life, mttr } = block;
  const [law, sample] = [laws.get(block), fits.get(block)?.sample];
  const fixed = life.source === 'fixed' && { reliability: life.reliability, unreliability: life.unreliability };
  return {
    name,
    source: life.source === 'formula' ? 'stated' : life.source,
    distribution: law?.distribution ?? null,
    parameters: { ...fixed, ...law?.parameters },
    mean: finiteOrNull(law?.mean()),
    mttr,
    ...(block.test && { testInterval: block.test.interval }),
    sample: sample ? { units: sample.units, failures: sample.failures } : null,
  };
}

function warningsOf({ written: diagram, life, laws, fits }: SystemFigures): Notice[] {
  // A house event is there to switch parts off.
  const isSwitched = partsOf(diagram.system).some(({ type }) => type === 'house');
  const asked = life.circuit.exact && !isSwitched && askedIn(life.circuit);
  const idle = life.circuit.elements.filter((element) => asked && !asked.has(element)).map(labelOf);
  const namesOf = (holds: (block: Block) => boolean): string[] => diagram.blocks.filter(holds).map(({ name }) => name);
  const negative = namesOf((block) => (laws.get(block)?.unreliability(0) ?? 0) > 1e-4);
  const thin = namesOf((block) => (fits.get(block)?.sample.failures ?? Infinity) < ENOUGH_FAILURES);
  const { unrepaired } = untestedRepairs(diagram, (block) => laws.get(block));
  const lists = [
    { code: 'model-blocks-idle', names: idle },
    { code: 'blocks-dead-at-start', names: negative },
    { code: 'blocks-few-failures', names: thin },
    { code: 'blocks-unrepaired-at-time', names: unrepaired.map(({ name }) => name) },
  ] as const;
  return [...diagram.warnings, ...unsimulatedWarnings(diagram), ...lists.filter(({ names }) => names.length > 0)];
}

function assumptionsOf(
  figures: SystemFigures,
  { availability, points: [{ uncertainty }] }: Omit<Figures, 'warnings'>,
): Notice[] {
  const { timeless, hasRestored, diagram, life } = figures;
  const names = figures.written.commonCauses?.map(({ name }) => name) ?? [];
  const applying = [
    ['assumes-no-repair', !timeless && !hasRestored],
    ['assumes-restored-blocks', hasRestored],
    ['assumes-negation', !life.circuit.isCoherent && life.circuit.exact],
    ['assumes-cold-standby', figures.hasStandby],
    ['assumes-fixed-blocks', !timeless && diagram.blocks.some((block) => block.life.source === 'fixed')],
    [
      'assumes-own-repair',
      availability.value !== null && diagram.blocks.some(({ mttr, test }) => mttr !== null && !test),
    ],
    ['assumes-fitted-laws', figures.fits.size > 0 && life.circuit.exact],
    ['assumes-exact-laws', figures.fits.size === 0 && !uncertainty && life.circuit.exact],
  ] as const;
  return [
    names.length > 0 ? { code: 'assumes-common-causes', names } : { code: 'assumes-independence' },
    ...applying.filter(([, applies]) => applies).map(([code]) => ({ code })),
    ...(uncertainty ? [{ code: 'assumes-deviates', trials: uncertainty.trials } as const] : []),
  ];
}

type Figures = Omit<SystemAnalysis, 'name' | 'form' | 'unit' | 'confidence' | 'blocks' | 'assumptions'>;

interface Request {
  readonly times: readonly (number | null)[];
  readonly gammas: readonly number[];
  readonly listed: number;
  readonly confidence: number;
}

function pointAt(figures: SystemFigures, asked: number | null, confidence: number): SystemPoint {
  const time = asked ?? 0;
  const [{ reliability, unreliability }] = figures.chances([time]);
  const point = {
    time: asked,
    reliability,
    unreliability,
    failureRate: figures.failureRates([time])[0],
    importance: importanceAt(figures.life, time),
    ...(figures.hasRestored && { meanUnavailability: figures.meanUnavailability(time) }),
  };
  const spread = spreadAt(figures.life, time, confidence);
  if (!spread) return point;
  const { lower, upper, trials, mean } = spread;
  return {
    ...point,
    reliability: { ...reliability, lower: 1 - upper, upper: 1 - lower, method: 'deviates' },
    unreliability: { ...unreliability, lower, upper, method: 'deviates' },
    uncertainty: { trials, mean },
  };
}

function exactFigures(figures: SystemFigures, { times, gammas, listed, confidence }: Request): Figures {
  const points = times.map((time) => pointAt(figures, time, confidence));
  const judged = points.reduce((latest, point) => ((point.time ?? 0) > (latest.time ?? 0) ? point : latest));
  const undrawn =
    !judged.uncertainty && hasDeviates(figures.diagram.blocks.flatMap(({ expression }) => expression ?? []));
  return {
    bounds: figures.fits.size > 0 ? 'fisher' : null,
    points,
    mean: figures.mean(),
    gammaLife: figures.gammaLives(gammas),
    ...figures.steady(),
    judgedAt: judged.time,
    weakest: weakestOf(judged),
    cutSets: cutSetsAt(figures.life, judged.time ?? 0, listed),
    warnings: undrawn ? [{ code: 'deviates-without-value' }] : [],
  };
}

/** All that is known of a system which outgrew its memory. */
function provedFigures({ life }: SystemFigures, { times, gammas }: Request, megabytes: number): Figures {
  const reason = { code: 'system-too-large', megabytes } as const;
  const none = noEstimate(reason);
  const between = (lower: number, upper: number): Estimate => ({ ...none, lower, upper, method: 'proved' });
  const points = times.map((time) => {
    const { lower, upper } = life.circuit.bounds(life.chancesAt(time ?? 0).fails);
    return {
      time,
      reliability: between(1 - upper, 1 - lower),
      unreliability: between(lower, upper),
      failureRate: none,
      importance: [],
    };
  });
  return {
    bounds: null,
    points,
    mean: none,
    gammaLife: gammas.map((gamma) => ({ gamma, ...none })),
    availability: none,
    unavailability: none,
    mtbf: none,
    mttr: none,
    judgedAt: times.reduce((latest, time) => ((time ?? 0) > (latest ?? 0) ? time : latest)),
    weakest: null,
    cutSets: { count: null, reason, singles: [], smallest: [], likeliest: [] },
    warnings: [reason],
  };
}

/** Evaluates a checked model. `samples` holds the lives of each block that is to be fitted. */
export function analyzeDiagram(
  diagram: Diagram,
  samples: ReadonlyMap<Block, LifeSample>,
  options: SystemOptions,
): { readonly result: SystemAnalysis; readonly figures: SystemFigures } {
  const confidence = checkNumber('confidence', options.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const gammas = checkNumbers('gamma', options.gamma ?? [90], PERCENT);
  const listed = checkNumber('cutSets', options.cutSets ?? CUT_SETS.default, CUT_SETS.range);
  const megabytes = checkNumber('memory', options.memory ?? MEMORY.default, MEMORY.range);
  const asked = checkNumbers('at', options.at ?? [], NON_NEGATIVE);
  const figures = new SystemFigures(diagram, fitBlocks(samples, confidence), confidence, megabytes);

  const request = { times: asked.length > 0 ? asked : [defaultTime(figures)], gammas, listed, confidence };
  const { warnings, ...found } = figures.life.circuit.exact
    ? exactFigures(figures, request)
    : provedFigures(figures, request, megabytes);
  const result: SystemAnalysis = {
    name: diagram.name,
    form: diagram.form ?? 'diagram',
    unit: diagram.unit,
    confidence,
    ...found,
    blocks: diagram.blocks.map((block) => summaryOf(block, figures)),
    assumptions: assumptionsOf(figures, found),
    warnings: [...warnings, ...warningsOf(figures)],
  };
  return { result, figures };
}

/** The lives that a model holds itself, as `data: { time, failed }`. */
function inlineSample(data: Entry): LifeSample {
  const fields = data.fields('lives', ['time', 'failed', 'from', 'to', 'count', 'entry']);
  try {
    return lifeSample(Object.fromEntries([...fields].map(([key, { value }]) => [key, value])) as unknown as LifeData);
  } catch (error) {
    throw error instanceof InputError ? new InputError({ ...error.problems[0], place: data.place }) : error;
  }
}

/** Blocks that hold the very same lives get one sample. */
export function inlineSamples(blocks: readonly Block[]): Map<Block, LifeSample> {
  const byData = new Map<unknown, LifeSample>();
  const samples = new Map<Block, LifeSample>();
  for (const block of blocks) {
    if (block.life.source !== 'fitted') continue;
    const { data } = block.life;
    const sample = byData.get(data.value) ?? inlineSample(data);
    byData.set(data.value, sample);
    samples.set(block, sample);
  }
  return samples;
}

export function analyzeSystem(model: SystemModel | FaultTreeModel, options: SystemOptions = {}): SystemAnalysis {
  const diagram = readModel(model);
  return analyzeDiagram(diagram, inlineSamples(diagram.blocks), options).result;
}
