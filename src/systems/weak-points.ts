import { finiteOrNull } from '../base/estimate.ts';
import { withoutNoise } from '../base/sum.ts';
import { cutSets } from './bdd/cut-sets.ts';
import type { SystemLifetime } from './lifetime/system-lifetime.ts';
import { labelOf } from './model/diagram.ts';
import type { CutSetSummary, Importance, SystemPoint, Weakest } from './system-result.ts';
import { affordable } from './time-average.ts';

/** Rounding makes blocks that are alike differ in their last digits. */
const SAME_DIGITS = 9;

const rank = ({ criticality }: Importance): number => Number((criticality ?? 0).toPrecision(SAME_DIGITS));

/** Below this share of Q, a difference from Q has lost too many digits. */
const CANCELLATION = 1e-6;

/**
 * Birnbaum's importance Bᵢ and the criticality Bᵢ·Qᵢ/Q, highest criticality first. With the element failed Q would be
 * Q + Pᵢ·Bᵢ, and with it working Q − Qᵢ·Bᵢ.
 */
export function importanceAt(life: SystemLifetime, time: number): Importance[] {
  const chances = life.chancesAt(time);
  const birnbaum = life.exact.birnbaum(chances);
  const whole = life.unreliability(time);
  let evaluations = affordable(life.circuit);
  const given = (index: number, failed: boolean): number => {
    const chance = whole + birnbaum[index] * (failed ? chances.works[index] : -chances.fails[index]);
    if (chance >= CANCELLATION * whole) return chance;
    return evaluations-- > 0
      ? life.exact.given(chances, index, failed).fails
      : Math.max(0, withoutNoise(chance, whole));
  };
  return life.circuit.elements
    .map((element, index) => {
      const criticality = whole > 0 ? Math.min(1, (birnbaum[index] * chances.fails[index]) / whole) : null;
      return {
        block: labelOf(element),
        reliability: chances.works[index],
        unreliability: chances.fails[index],
        birnbaum: birnbaum[index],
        criticality,
        fussellVesely: criticality,
        riskAchievement: finiteOrNull(given(index, true) / whole),
        riskReduction: finiteOrNull(whole / given(index, false)),
      };
    })
    .sort((a, b) => rank(b) - rank(a));
}

export function weakestOf({ importance, unreliability }: SystemPoint): Weakest | null {
  const [first] = importance;
  if (!first?.criticality || first.criticality < 0) return null;
  const tied = importance.filter((other) => rank(other) >= rank(first) * (1 - 1e-7));
  const unreliabilityLeft = (unreliability.value ?? 0) * withoutNoise(1 - first.criticality, 1);
  return { blocks: tied.map(({ block }) => block), criticality: first.criticality, unreliabilityLeft };
}

export function cutSetsAt(life: SystemLifetime, time: number, most: number): CutSetSummary {
  const { fails } = life.chancesAt(time);
  const found = cutSets(life.circuit, fails, { ...life.circuit, listed: most });
  if (!found) return { count: null, reason: { code: 'cut-sets-too-many' }, singles: [], smallest: [], likeliest: [] };
  const labels = life.circuit.elements.map(labelOf);
  const described = (set: readonly number[]): CutSetSummary['smallest'][number] => ({
    blocks: set.map((index) => labels[index]),
    probability: set.reduce((product, index) => product * fails[index], 1),
  });
  return {
    count: Number.isFinite(found.count) ? found.count : null,
    ...(found.count === Infinity && { reason: { code: 'cut-sets-too-many' } as const }),
    singles: found.singles.toSorted((a, b) => fails[b] - fails[a]).map((level) => labels[level]),
    smallest: found.smallest.map(described),
    likeliest: found.likeliest.map(described),
  };
}
