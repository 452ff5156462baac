import { FALSE, not, TRUE } from './node-store.ts';

/** Members are edges, as in a diagram. OR is the negated AND of its negated members. */
export type Gate = { readonly members: readonly number[] } & (
  | { readonly kind: 'input' | 'and' | 'xor' }
  | { readonly kind: 'vote'; readonly least: number }
  /** Holds while no chain of links, whose members do not hold, joins junction 0 to `exit`. */
  | { readonly kind: 'cut'; readonly exit: number; readonly ends: readonly (readonly [number, number])[] }
);

/** A Boolean formula in which like gates are one. Node 0 is FALSE, the inputs follow, and members precede their gates. */
export class Graph {
  readonly gates: Gate[];
  private readonly known = new Map<string, number>();

  constructor(readonly inputs: number) {
    this.gates = Array.from({ length: inputs + 1 }, () => ({ kind: 'input', members: [] }));
  }

  input(index: number): number {
    return 2 * (index + 1);
  }

  and(members: readonly number[]): number {
    const distinct = new Set(members);
    distinct.delete(TRUE);
    if (distinct.has(FALSE) || members.some((member) => distinct.has(member) && distinct.has(not(member))))
      return FALSE;
    return distinct.size > 1 ? this.stored({ kind: 'and', members: [...distinct] }) : ([...distinct][0] ?? TRUE);
  }

  or(members: readonly number[]): number {
    return not(this.and(members.map(not)));
  }

  vote(least: number, all: readonly number[]): number {
    const members = all.filter((member) => member > TRUE);
    const left = least - all.filter((member) => member === TRUE).length;
    if (left <= 0 || left > members.length) return left <= 0 ? TRUE : FALSE;
    if (left === 1) return this.or(members);
    return left === members.length ? this.and(members) : this.stored({ kind: 'vote', least: left, members });
  }

  xor(all: readonly number[]): number {
    const negated = all.reduce((parity, member) => parity ^ (member & 1), 0);
    const members = all.filter((member) => member > TRUE).map((member) => member & ~1);
    return negated ^ (members.length > 1 ? this.stored({ kind: 'xor', members }) : (members[0] ?? FALSE));
  }

  /** A gate of the same kind as `gate`, over these members. */
  like(gate: Gate, members: readonly number[]): number {
    if (gate.kind === 'cut') return 2 * (this.gates.push({ ...gate, members }) - 1);
    if (gate.kind === 'vote') return this.vote(gate.least, members);
    return gate.kind === 'xor' ? this.xor(members) : this.and(members);
  }

  /** For each node, the edges of the gates under `root` that use it; negated where they use its negation. */
  usersUnder(root: number): number[][] {
    const users = this.gates.map((): number[] => []);
    for (let node = root >> 1; node > this.inputs; node--) {
      if (node !== root >> 1 && users[node].length === 0) continue;
      for (const member of this.gates[node].members) users[member >> 1].push(2 * node + (member & 1));
    }
    return users;
  }

  private stored(gate: Gate): number {
    const key = `${gate.kind === 'vote' ? gate.least : gate.kind} ${Int32Array.from(gate.members).sort().join()}`;
    const edge = this.known.get(key) ?? 2 * (this.gates.push(gate) - 1);
    this.known.set(key, edge);
    return edge;
  }
}
