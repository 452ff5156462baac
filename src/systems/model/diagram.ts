import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import type { Entry } from './entry.ts';

export type Life =
  | { readonly source: 'stated'; readonly law: Law }
  | { readonly source: 'fixed'; readonly reliability: number; readonly unreliability: number }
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
}

interface Joined {
  /** Set for a named group. */
  readonly name: string | null;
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

/** A name used in several places is one object. */
export type Structure = Block | Vote | Standby | Network;

/** A model that has been checked, with its names resolved. */
export interface Diagram {
  readonly name: string | null;
  readonly unit: Unit;
  /** Those that the system uses, in the order of their definition. */
  readonly blocks: readonly Block[];
  readonly system: Structure;
  readonly warnings: readonly Notice[];
}

/** The blocks of a structure, each once. */
export function blocksOf(structure: Structure): Block[] {
  const parts = new Set([structure]);
  for (const part of parts) if (part.type !== 'block') for (const member of part.members) parts.add(member);
  return [...parts].filter((part) => part.type === 'block');
}

/** A structure's name, or for one without a name its blocks: `main → spare` for standby, else `a + b`. */
export function labelOf(structure: Structure): string {
  if (structure.type === 'block') return structure.name;
  if (structure.name !== null) return structure.name;
  if (structure.type === 'standby') return structure.members.map(labelOf).join(' → ');
  const names = blocksOf(structure).map(({ name }) => name);
  return names.slice(0, 4).join(' + ') + (names.length > 4 ? ' + …' : '');
}
