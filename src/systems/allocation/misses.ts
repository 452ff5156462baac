import type { Duplication, RateMiss, RepairMiss } from './allocation-result.ts';
import type { Requirement } from './requirement.ts';

/** More copies than this are no practical answer. */
const MOST_COPIES = 6;

/** A unit that sits exactly on its budget meets it, whatever the last digit says. */
export function withinBudget(value: number | null, budget: number | null): boolean | null {
  return value === null || budget === null ? null : value <= budget * (1 + 1e-12);
}

function duplication(basis: Duplication['basis'], enough: (copies: number) => boolean): Duplication | null {
  for (let copies = 2; copies <= MOST_COPIES; copies++) if (enough(copies)) return { copies, basis };
  return null;
}

/** Down time over up time for m repaired copies, each down for the share q = λTв/(1 + λTв): qᵐ/(1 − qᵐ). */
function downOdds(rate: number, mttr: number, copies: number): number {
  const allDown = ((rate * mttr) / (1 + rate * mttr)) ** copies;
  return allDown / (1 - allDown);
}

/**
 * Over a mission τ, m copies are enough when (1 − e^−λτ)ᵐ ≤ 1 − e^−Λτ. Against an MTBF, repaired copies fail
 * m/Tв·qᵐ/(1 − qᵐ) times per unit of up time; without repair they last (1 + ½ + … + 1/m)/λ.
 */
function copiesForRate(
  rate: number,
  allowed: number,
  mttr: number | null,
  requirement: Requirement,
): Duplication | null {
  const { reliability, time } = requirement;
  if (reliability !== undefined && time !== undefined) {
    return duplication('mission', (copies) => (-Math.expm1(-rate * time)) ** copies <= -Math.expm1(-allowed * time));
  }
  if (mttr) return duplication('repair', (copies) => (copies / mttr) * downOdds(rate, mttr, copies) <= allowed);
  const harmonic = (count: number): number => (count === 0 ? 0 : 1 / count + harmonic(count - 1));
  return duplication('mean-life', (copies) => rate / harmonic(copies) <= allowed);
}

export function rateMiss(rate: number, allowed: number, mttr: number | null, requirement: Requirement): RateMiss {
  return {
    factor: allowed > 0 ? rate / allowed : null,
    reduction: 1 - allowed / rate,
    duplication: allowed > 0 ? copiesForRate(rate, allowed, mttr, requirement) : null,
  };
}

/**
 * A required availability fixes the budget u, so the allowance u·T₀ᵢ/n grows in proportion to the unit's MTBF. A required
 * repair time makes u = Tв·Σλ, which shrinks as the unit improves: only the other units' rate adds to the allowance.
 * Duplication cuts down time, so it answers the first and not the second.
 */
export function repairMiss(
  mttr: number,
  allowed: number,
  mtbf: { readonly unit: number; readonly system: number },
  { availability }: Requirement,
): RepairMiss {
  const { unit, system } = mtbf;
  const factor = mttr / allowed;
  const miss = { factor, reduction: 1 - allowed / mttr };
  if (availability === undefined) {
    return {
      ...miss,
      mtbfNeeded: unit > system ? (unit * (factor * unit - system)) / (unit - system) : null,
      duplication: null,
    };
  }
  const enough = (copies: number): boolean => downOdds(1 / unit, mttr, copies) <= allowed / unit;
  return { ...miss, mtbfNeeded: factor * unit, duplication: duplication('repair', enough) };
}
