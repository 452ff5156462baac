import { checkNumber, checkNumbers, NON_NEGATIVE, PERCENT, PROBABILITY } from '../base/checks.ts';
import { DEFAULT_CONFIDENCE, finiteOrNull } from '../base/estimate.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { type LifeData, type LifeSample, lifeSample } from '../life/sample/sample.ts';
import { fitBlocks } from './block-laws.ts';
import { timeIntoDecline } from './lifetime/life-figures.ts';
import { type Block, type Diagram, labelOf } from './model/diagram.ts';
import type { Entry } from './model/entry.ts';
import type { SystemModel } from './model/model.ts';
import { readModel } from './model/read-model.ts';
import { unsimulatedWarnings } from './simulation/simulated-keys.ts';
import { SystemFigures } from './system-figures.ts';
import type { BlockSummary, SystemAnalysis, SystemOptions } from './system-result.ts';
import { cutSetsAt, importanceAt, weakestOf } from './weak-points.ts';

export const CUT_SETS = { range: { min: 0, max: 1000, integer: true }, default: 20 } as const;

/** With fewer, bounds that take the estimates as normal are too narrow. */
const ENOUGH_FAILURES = 10;

/** A round time early in the system's decline, where its weak points show. */
function defaultTime({ life, timeless }: SystemFigures): number | null {
  if (timeless) return null;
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
    sample: sample ? { units: sample.units, failures: sample.failures } : null,
  };
}

function warningsOf({ diagram, life, laws, fits }: SystemFigures): Notice[] {
  const asked = new Set(life.circuit.bdd.level);
  const idle = life.circuit.elements.filter((_, level) => !asked.has(level)).map(labelOf);
  const negative = [...laws].filter(([, law]) => law.unreliability(0) > 1e-4).map(([block]) => block.name);
  const thin = [...fits].filter(([, fit]) => fit.sample.failures < ENOUGH_FAILURES).map(([block]) => block.name);
  const lists = [
    { code: 'model-blocks-idle', names: idle },
    { code: 'blocks-dead-at-start', names: negative },
    { code: 'blocks-few-failures', names: thin },
  ] as const;
  return [...diagram.warnings, ...unsimulatedWarnings(diagram), ...lists.filter(({ names }) => names.length > 0)];
}

function assumptionsOf(figures: SystemFigures, repaired: boolean): Notice[] {
  const applying = [
    ['assumes-independence', true],
    ['assumes-no-repair', !figures.timeless],
    ['assumes-cold-standby', figures.hasStandby],
    ['assumes-fixed-blocks', !figures.timeless && figures.laws.size < figures.diagram.blocks.length],
    ['assumes-own-repair', repaired],
    [figures.fits.size > 0 ? 'assumes-fitted-laws' : 'assumes-exact-laws', true],
  ] as const;
  return applying.filter(([, applies]) => applies).map(([code]) => ({ code }));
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
  const asked = checkNumbers('at', options.at ?? [], NON_NEGATIVE);
  const figures = new SystemFigures(diagram, fitBlocks(samples, confidence), confidence);

  const shownTimes = asked.length > 0 ? asked : [defaultTime(figures)];
  const times = shownTimes.map((time) => time ?? 0);
  const rates = figures.failureRates(times);
  const points = figures.chances(times).map((chances, index) => ({
    time: shownTimes[index],
    ...chances,
    failureRate: rates[index],
    importance: importanceAt(figures.life, times[index]),
  }));
  const judged = points.reduce((latest, point) => ((point.time ?? 0) > (latest.time ?? 0) ? point : latest));
  const steady = figures.steady();
  const result: SystemAnalysis = {
    name: diagram.name,
    unit: diagram.unit,
    confidence,
    bounds: figures.fits.size > 0 ? 'fisher' : null,
    points,
    mean: figures.mean(),
    gammaLife: figures.gammaLives(gammas),
    ...steady,
    judgedAt: judged.time,
    weakest: weakestOf(judged),
    cutSets: cutSetsAt(figures.life, judged.time ?? 0, listed),
    blocks: diagram.blocks.map((block) => summaryOf(block, figures)),
    assumptions: assumptionsOf(figures, steady.availability.value !== null),
    warnings: warningsOf(figures),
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

export function analyzeSystem(model: SystemModel, options: SystemOptions = {}): SystemAnalysis {
  const diagram = readModel(model);
  return analyzeDiagram(diagram, inlineSamples(diagram.blocks), options).result;
}
