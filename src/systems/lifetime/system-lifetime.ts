import type { Chances, Probabilities } from '../bdd/probability.ts';
import { type Circuit, circuitOf, type Element, tooLarge } from '../circuit.ts';
import { type Block, labelOf, type Structure } from '../model/diagram.ts';
import { timeIntoDecline } from './life-figures.ts';
import { type Lifetime, mergeLandmarks } from './lifetime.ts';
import { standbyLifetime } from './standby.ts';

/** The life of a structure, with that of each of its elements. Of one that outgrew the memory, only theirs is known. */
export interface SystemLifetime extends Lifetime {
  readonly circuit: Circuit;
  readonly exact: Probabilities;
  readonly parts: readonly Lifetime[];
  chancesAt(time: number): Chances;
}

/** f(t) = Σ Bᵢ(t)·fᵢ(t): the system fails when an element does while it is critical. */
function combine(circuit: Circuit, parts: readonly Lifetime[]): SystemLifetime {
  const chancesAt = (time: number): Chances => ({
    works: parts.map((part) => part.reliability(time)),
    fails: parts.map((part) => part.unreliability(time)),
  });
  const exact = (): Probabilities => {
    if (!circuit.exact) throw tooLarge(circuit.mostNodes);
    return circuit.exact;
  };
  // A large diagram takes long to evaluate, and many figures are for the same time.
  let last = { time: Number.NaN, works: 0, fails: 0 };
  const at = (time: number): typeof last => {
    if (time !== last.time) last = { time, ...exact().of(chancesAt(time)) };
    return last;
  };
  return {
    circuit,
    parts,
    chancesAt,
    get exact() {
      return exact();
    },
    reliability: (time) => at(time).works,
    unreliability: (time) => at(time).fails,
    density: (time) =>
      exact()
        .birnbaum(chancesAt(time))
        .reduce((sum, weight, i) => sum + weight * parts[i].density(time), 0),
    landmarks: mergeLandmarks(parts.map((part) => part.landmarks)),
  };
}

/** A round time by which the first of these lives has seen a hundredth of its failures. */
export function earlyTime(parts: readonly Lifetime[]): number {
  const times = parts.map((part) => timeIntoDecline(part, 0.01)).filter((time) => time > 0);
  return times.length > 0 ? Number(Math.min(...times).toPrecision(2)) : 1;
}

/** The system's life for any lives of its blocks. Diagrams, and sums of unchanged lives, are kept between calls. */
export function lifetimeMaker(
  system: Structure,
  megabytes: number,
): (lifeOf: (block: Block) => Lifetime) => SystemLifetime {
  const circuits = new Map<Structure, Circuit>();
  const sums = new Map<string, Lifetime>();
  return (lifeOf) => {
    const ofElement = (element: Element): Lifetime => {
      if (element.type === 'block') return lifeOf(element);
      const members = element.members.map(ofStructure).map((life) => (life.parts.length === 1 ? life.parts[0] : life));
      return standbyLifetime(members, labelOf(element), sums);
    };
    const ofStructure = (structure: Structure): SystemLifetime => {
      const circuit = circuits.get(structure) ?? circuitOf(structure, megabytes);
      circuits.set(structure, circuit);
      return combine(circuit, circuit.elements.map(ofElement));
    };
    return ofStructure(system);
  };
}
