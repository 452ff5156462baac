import { type Element, isElement } from '../../systems/circuit.ts';
import type { Structure } from '../../systems/model/diagram.ts';

/** More would not fit a line. */
const MOST_ELEMENTS = 8;

/** The sum over all choices of at least `needed` working members, written out. */
function voteFormula(needed: number, members: readonly string[]): string {
  const choices = Array.from({ length: 2 ** members.length }, (_, bits) =>
    members.map((_, index) => (bits >> index) & 1),
  );
  const terms = choices
    .filter((works) => works.reduce((sum, bit) => sum + bit) >= needed)
    .map((works) => members.map((member, index) => (works[index] ? member : `(1 - ${member})`)).join(' \\cdot '));
  return `\\left(${terms.reverse().join(' + ')}\\right)`;
}

/**
 * The structure's chance of working as a TeX formula in those of its elements, where a short exact one exists: no
 * element is used twice, there is no network, and no vote is among more than three.
 */
export function structureFormula(system: Structure, write: (element: Element) => string): string | null {
  const seen = new Set<Structure>();
  const formulaOf = (part: Structure): string | null => {
    if (isElement(part)) return seen.has(part) || seen.add(part).size > MOST_ELEMENTS ? null : write(part);
    if (part.type === 'network' || (part.type === 'atLeast' && part.members.length > 3)) return null;
    const members: string[] = [];
    for (const member of part.members) {
      const formula = formulaOf(member);
      if (formula === null) return null;
      members.push(formula);
    }
    if (part.needed === members.length) return members.join(' \\cdot ');
    if (part.needed === 1) return `\\left(1 - ${members.map((member) => `(1 - ${member})`).join('')}\\right)`;
    return voteFormula(part.needed, members);
  };
  return formulaOf(system);
}
