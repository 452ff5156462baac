import { birnbaumImportance, type Chances, chanceOfFailure, chanceOfWorking } from '../bdd/probability.ts';
import { type Circuit, circuitOf, type Element } from '../circuit.ts';
import { type Block, labelOf, type Structure } from '../model/diagram.ts';
import { type Lifetime, mergeLandmarks } from './lifetime.ts';
import { standbyLifetime } from './standby.ts';

/** The life of a structure, with that of each of its elements. */
export interface SystemLifetime extends Lifetime {
  readonly circuit: Circuit;
  readonly parts: readonly Lifetime[];
  chancesAt(time: number): Chances;
}

/** f(t) = Σ Bᵢ(t)·fᵢ(t): the system fails when an element does while it is critical. */
function combine(circuit: Circuit, parts: readonly Lifetime[]): SystemLifetime {
  const chancesAt = (time: number): Chances => ({
    works: parts.map((part) => part.reliability(time)),
    fails: parts.map((part) => part.unreliability(time)),
  });
  return {
    circuit,
    parts,
    chancesAt,
    reliability: (time) => chanceOfWorking(circuit.bdd, chancesAt(time)),
    unreliability: (time) => chanceOfFailure(circuit.bdd, chancesAt(time)),
    density: (time) =>
      birnbaumImportance(circuit.bdd, chancesAt(time)).reduce(
        (sum, weight, i) => sum + weight * parts[i].density(time),
        0,
      ),
    landmarks: mergeLandmarks(parts.map((part) => part.landmarks)),
  };
}

/** The system's life for any lives of its blocks. Diagrams, and sums of unchanged lives, are kept between calls. */
export function lifetimeMaker(system: Structure): (lifeOf: (block: Block) => Lifetime) => SystemLifetime {
  const circuits = new Map<Structure, Circuit>();
  const sums = new Map<string, Lifetime>();
  return (lifeOf) => {
    const ofElement = (element: Element): Lifetime => {
      if (element.type === 'block') return lifeOf(element);
      const members = element.members.map(ofStructure).map((life) => (life.parts.length === 1 ? life.parts[0] : life));
      return standbyLifetime(members, labelOf(element), sums);
    };
    const ofStructure = (structure: Structure): SystemLifetime => {
      const circuit = circuits.get(structure) ?? circuitOf(structure);
      circuits.set(structure, circuit);
      return combine(circuit, circuit.elements.map(ofElement));
    };
    return ofStructure(system);
  };
}
