import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import type { Expression } from '../expression/expression.ts';
import type { Entry } from './entry.ts';
import type { Operation, Upkeep } from './operation.ts';

export type Life =
  | { readonly source: 'stated'; readonly law: Law }
  | { readonly source: 'fixed'; readonly reliability: number; readonly unreliability: number }
  /** A probability over time that is no life distribution, such as that of a unit which is tested and repaired. */
  | { readonly source: 'formula'; readonly formula: Expression }
  /** `data` is a file's name or the lives themselves; `reading` holds a file's `column`, `means` and `where`. */
  | {
      readonly source: 'fitted';
      readonly distribution: Distribution;
      readonly data: Entry;
      readonly reading: { readonly [Option in 'column' | 'means' | 'where']?: readonly string[] } & { sheet?: string };
    };

export interface Block {
  readonly type: 'block';
  readonly name: string;
  readonly life: Life;
  readonly mttr: number | null;
  readonly description?: string;
  /** Its failures stay hidden until a proof test. */
  readonly test?: { readonly interval: number; readonly first: number };
  /** Its probability as an Open-PSA file states it, with the deviates that `life` holds at their means. */
  readonly expression?: Expression;
  /** Set for a block's own failures, or its common ones: their share of the failure rate of `life`. */
  readonly share?: number;
  readonly upkeep?: Upkeep;
}

interface Joined {
  /** Set for a named group. */
  readonly name: string | null;
  readonly description?: string;
  readonly members: readonly Structure[];
}

/** Works while `needed` members do: all in series, one in parallel. */
export interface Vote extends Joined {
  readonly type: 'series' | 'parallel' | 'atLeast';
  readonly needed: number;
}

export interface Standby extends Joined {
  readonly type: 'standby';
}

/** Each member is a link. Junctions are numbered outwards from the entry, which is 0, and links follow that order. */
export interface Network extends Joined {
  readonly type: 'network';
  readonly junctions: readonly string[];
  readonly exit: number;
  readonly ends: readonly (readonly [number, number])[];
}

/** `not` fails while its one member works, and `xor` while an odd number of its members have failed. */
export type Contrary = Joined & ({ readonly type: 'not' } | { readonly type: 'xor' });

/** A house event: a switch that the author of a fault tree sets. It has no members. */
export interface House extends Joined {
  readonly type: 'house';
  readonly failed: boolean;
}

/**
 * A name used in several places is one object. A fault tree is held as what it means for working: its OR gate is a
 * series, and its AND gate a parallel group.
 */
export type Structure = Block | Vote | Standby | Network | Contrary | House;

/** The gate that occurs when `least` of its members have. */
export function gateOf(least: number, members: readonly Structure[], name: string | null = null): Vote {
  const type = least === 1 ? 'series' : least === members.length ? 'parallel' : 'atLeast';
  return { type, name, needed: members.length - least + 1, members };
}

export const FACTOR_MODELS = ['beta-factor', 'MGL', 'alpha-factor', 'phi-factor'] as const;

/** Like blocks that can fail together. Our own models give `beta`; Open-PSA files give factors, lowest level first. */
export type CommonCause = { readonly name: string; readonly members: readonly Block[] } & (
  | { readonly beta: number }
  | { readonly model: (typeof FACTOR_MODELS)[number]; readonly factors: readonly Expression[] }
);

/** A model that has been checked, with its names resolved. */
export interface Diagram {
  readonly name: string | null;
  readonly unit: Unit;
  /** Those that the system uses, in the order of their definition. */
  readonly blocks: readonly Block[];
  readonly system: Structure;
  /** How the model was written; by default, as a block diagram. */
  readonly form?: 'diagram' | 'tree';
  /** `system` does not hold their events yet. */
  readonly commonCauses?: readonly CommonCause[];
  /** The time to judge at when none is asked for. */
  readonly missionTime?: number;
  readonly operation?: Operation;
  readonly warnings: readonly Notice[];
}

/** A structure and all within it, each once. */
export function partsOf(structure: Structure): Structure[] {
  const parts = new Set([structure]);
  for (const part of parts) if (part.type !== 'block') for (const member of part.members) parts.add(member);
  return [...parts];
}

export function blocksOf(structure: Structure): Block[] {
  return partsOf(structure).filter((part) => part.type === 'block');
}

/** A structure's name, or for one without a name its blocks: `main → spare` for standby, else `a + b`. */
export function labelOf(structure: Structure): string {
  if (structure.type === 'block') return structure.name;
  if (structure.name !== null) return structure.name;
  if (structure.type === 'standby') return structure.members.map(labelOf).join(' → ');
  const names = blocksOf(structure).map(({ name }) => name);
  return names.slice(0, 4).join(' + ') + (names.length > 4 ? ' + …' : '');
}
