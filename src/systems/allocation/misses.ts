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

/** Duplication cuts down time, so it answers a required availability, and not a required speed of repair. */
export function repairMiss(mttr: number, allowed: number, mtbf: number, { availability }: Requirement): RepairMiss {
  const enough = (copies: number): boolean => downOdds(1 / mtbf, mttr, copies) <= allowed / mtbf;
  return {
    factor: mttr / allowed,
    reduction: 1 - allowed / mttr,
    mtbfNeeded: (mtbf * mttr) / allowed,
    duplication: availability === undefined ? null : duplication('repair', enough),
  };
}
