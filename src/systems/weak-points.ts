import { withoutNoise } from '../base/sum.ts';
import { cutSets } from './bdd/cut-sets.ts';
import { birnbaumImportance, chanceOfFailure } from './bdd/probability.ts';
import type { SystemLifetime } from './lifetime/system-lifetime.ts';
import { labelOf } from './model/diagram.ts';
import type { CutSetSummary, Importance, SystemPoint, Weakest } from './system-result.ts';

/** Rounding makes blocks that are alike differ in their last digits. */
const SAME_DIGITS = 9;

const rank = ({ criticality }: Importance): number => Number((criticality ?? 0).toPrecision(SAME_DIGITS));

/** Birnbaum's importance Bᵢ, and the criticality Bᵢ·Qᵢ/Q; highest criticality first. */
export function importanceAt(life: SystemLifetime, time: number): Importance[] {
  const { bdd, elements } = life.circuit;
  const chances = life.chancesAt(time);
  const birnbaum = birnbaumImportance(bdd, chances);
  const whole = chanceOfFailure(bdd, chances);
  return elements
    .map((element, index) => ({
      block: labelOf(element),
      reliability: chances.works[index],
      unreliability: chances.fails[index],
      birnbaum: birnbaum[index],
      criticality: whole > 0 ? Math.min(1, (birnbaum[index] * chances.fails[index]) / whole) : null,
    }))
    .sort((a, b) => rank(b) - rank(a));
}

export function weakestOf({ importance, unreliability }: SystemPoint): Weakest | null {
  const [first] = importance;
  if (!first.criticality) return null;
  const tied = importance.filter((other) => rank(other) >= rank(first) * (1 - 1e-7));
  const unreliabilityLeft = (unreliability.value ?? 0) * withoutNoise(1 - first.criticality, 1);
  return { blocks: tied.map(({ block }) => block), criticality: first.criticality, unreliabilityLeft };
}

export function cutSetsAt(life: SystemLifetime, time: number, most: number): CutSetSummary {
  const { fails } = life.chancesAt(time);
  const found = cutSets(life.circuit.bdd, fails, most);
  if (!found) return { count: null, reason: { code: 'cut-sets-too-many' }, singles: [], smallest: [] };
  const labels = life.circuit.elements.map(labelOf);
  return {
    count: Number.isFinite(found.count) ? found.count : null,
    ...(found.count === Infinity && { reason: { code: 'cut-sets-too-many' } as const }),
    singles: found.singles.toSorted((a, b) => fails[b] - fails[a]).map((level) => labels[level]),
    smallest: found.smallest.map((set) => ({
      blocks: set.map((level) => labels[level]),
      probability: set.reduce((product, level) => product * fails[level], 1),
    })),
  };
}
