import { InputError } from '../base/input-error.ts';
import { sumOf } from '../base/sum.ts';
import { atLeast, type Bdd, choose, extractBdd } from './bdd/bdd.ts';
import { connectivity } from './bdd/connectivity.ts';
import { FALSE, NodeStore, OverBudget, TRUE } from './bdd/node-store.ts';
import { LIMITS } from './limits.ts';
import type { Block, Standby, Structure } from './model/diagram.ts';

/** What fails independently of all else. The members of a standby group do not, so the group is one element. */
export type Element = Block | Standby;

/** A structure as a decision diagram whose level i asks about `elements[i]`. */
export interface Circuit {
  readonly bdd: Bdd;
  readonly elements: readonly Element[];
}

export function isElement(structure: Structure): structure is Element {
  return structure.type === 'block' || structure.type === 'standby';
}

/** The elements in order of a depth-first walk, which keeps those that act together close. */
function elementsInOrder(system: Structure, sign: number): Element[] {
  const weights = new Map<Structure, number>();
  const weightOf = (part: Structure): number => {
    const weight = weights.get(part) ?? (isElement(part) ? 1 : sumOf(part.members, (m) => weightOf(m)));
    weights.set(part, weight);
    return weight;
  };
  const seen = new Set<Structure>();
  const visit = (part: Structure): void => {
    if (seen.has(part)) return;
    seen.add(part);
    if (isElement(part)) return;
    const keepsOrder = sign === 0 || part.type === 'network';
    const members = keepsOrder ? part.members : part.members.toSorted((a, b) => sign * (weightOf(a) - weightOf(b)));
    members.forEach(visit);
  };
  visit(system);
  return [...seen].filter(isElement);
}

function build(system: Structure, elements: readonly Element[], budget: number): Bdd {
  const store = new NodeStore(budget);
  const built = new Map<Structure, number>(elements.map((element, level) => [element, store.node(level, FALSE, TRUE)]));
  const works = (part: Structure): number => {
    const known = built.get(part);
    if (known !== undefined || isElement(part)) return known ?? FALSE;
    const members = part.members.map(works);
    const node =
      part.type === 'house'
        ? part.failed
          ? FALSE
          : TRUE
        : part.type === 'not' || part.type === 'xor'
          ? members.reduce(
              (all, one) => choose(store, one, all, choose(store, all, FALSE, TRUE)),
              part.type === 'not' ? FALSE : TRUE,
            )
          : part.type === 'network'
            ? connectivity(
                store,
                part.ends.map((ends, index) => ({ ends, works: members[index] })),
                0,
                part.exit,
              )
            : atLeast(
                store,
                part.needed,
                members.sort((a, b) => store.level[a] - store.level[b]),
              );
    built.set(part, node);
    return node;
  };
  return extractBdd(store, works(system));
}

const [AS_WRITTEN, LARGEST_FIRST, SMALLEST_FIRST] = [0, -1, 1];

/** The order of the elements can change a diagram's size exponentially, so several are tried on a rising budget. */
const ATTEMPTS = [
  { order: AS_WRITTEN, budget: 4000 },
  ...[AS_WRITTEN, LARGEST_FIRST, SMALLEST_FIRST].map((order) => ({ order, budget: 60_000 })),
  ...[AS_WRITTEN, LARGEST_FIRST].map((order) => ({ order, budget: LIMITS.nodes })),
];

export function circuitOf(system: Structure): Circuit {
  for (const { order, budget } of ATTEMPTS) {
    const elements = elementsInOrder(system, order);
    try {
      return { bdd: build(system, elements, budget), elements };
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
    }
  }
  throw new InputError({ code: 'model-too-large', what: 'nodes', limit: LIMITS.nodes });
}
