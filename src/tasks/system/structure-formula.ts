import { type Element, isElement } from '../../systems/circuit.ts';
import type { Structure } from '../../systems/model/diagram.ts';

/** More would not fit a line. */
const MOST_ELEMENTS = 8;

function twoOfThree([a, b, c]: readonly string[]): string {
  return `\\left(${a} \\cdot ${b} + ${a} \\cdot ${c} + ${b} \\cdot ${c} - 2 \\cdot ${a} \\cdot ${b} \\cdot ${c}\\right)`;
}

/**
 * The structure's chance of working as a TeX formula in those of its elements, where a short exact one exists: no
 * element is used twice, there is no network, and no vote is among more than three.
 */
export function structureFormula(system: Structure, write: (element: Element) => string): string | null {
  const seen = new Set<Structure>();
  const formulaOf = (part: Structure): string | null => {
    if (isElement(part)) return seen.has(part) || seen.add(part).size > MOST_ELEMENTS ? null : write(part);
    if (!('needed' in part) || (part.type === 'atLeast' && part.members.length > 3)) return null;
    const members: string[] = [];
    for (const member of part.members) {
      const formula = formulaOf(member);
      if (formula === null) return null;
      members.push(formula);
    }
    if (part.needed === members.length) return members.join(' \\cdot ');
    if (part.needed === 1) return `\\left(1 - ${members.map((member) => `(1 - ${member})`).join('')}\\right)`;
    return twoOfThree(members);
  };
  return formulaOf(system);
}
