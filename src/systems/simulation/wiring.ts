import { InputError } from '../../base/input-error.ts';
import { type Diagram, labelOf, type Structure } from '../model/diagram.ts';

/** A block or a group. Blocks come first, in the model's order, and every group after its members. */
export interface Part {
  readonly structure: Structure;
  readonly type: Structure['type'];
  readonly members: readonly number[];
  /** Once for each time that a group lists it. */
  readonly parents: number[];
  /** How many members must work, where that alone decides; else −1. */
  readonly needed: number;
  /** It is, or holds, a block with a capacity. */
  readonly limited: boolean;
  /** For a block: each standby group that holds it, with the member that it is in. */
  guards: readonly { readonly group: number; readonly member: number }[];
  /** For a block: all the blocks of its outermost standby group. */
  peers: readonly number[];
}

const NONE: readonly never[] = [];

function neededOf(structure: Structure): number {
  return 'needed' in structure ? structure.needed : structure.type === 'standby' ? 1 : -1;
}

/** A capacity in two places would be counted twice, and a branch without one would carry any amount. */
function checkCapacities(parts: readonly Part[]): void {
  for (const { structure, type, members, parents } of parts.filter((part) => part.limited)) {
    if (parents.length > 1) throw new InputError({ code: 'capacity-shared', name: labelOf(structure) });
    const unlimited = members.find((member) => !parts[member].limited);
    if (unlimited !== undefined && type !== 'series' && type !== 'network')
      throw new InputError({ code: 'capacity-missing', name: labelOf(parts[unlimited].structure) });
  }
}

function markStandby(parts: readonly Part[]): void {
  const blocksIn = (root: number): number[] => {
    const within = new Set([root]);
    for (const part of within) for (const member of parts[part].members) within.add(member);
    return [...within].filter((part) => parts[part].type === 'block');
  };
  parts.forEach(({ type, members }, group) => {
    if (type !== 'standby') return;
    for (const member of members)
      for (const block of blocksIn(member)) parts[block].guards = [...parts[block].guards, { group, member }];
    const peers = blocksIn(group);
    for (const block of peers) parts[block].peers = peers;
  });
}

/** The structure of a model as numbered parts. The last is the whole system. */
export function wiringOf({ blocks, system }: Diagram): Part[] {
  const parts: Part[] = [];
  const numbers = new Map<Structure, number>();
  const add = (structure: Structure): number => {
    const known = numbers.get(structure);
    if (known !== undefined) return known;
    const members = structure.type === 'block' ? [] : structure.members.map(add);
    const limited =
      structure.type === 'block'
        ? Boolean(structure.upkeep?.capacity)
        : members.some((member) => parts[member].limited);
    for (const member of members) parts[member].parents.push(parts.length);
    numbers.set(structure, parts.length);
    const [type, needed] = [structure.type, neededOf(structure)];
    return parts.push({ structure, type, members, parents: [], needed, limited, guards: NONE, peers: NONE }) - 1;
  };
  for (const structure of [...blocks, system]) add(structure);
  checkCapacities(parts);
  markStandby(parts);
  return parts;
}
