import type { Logic } from './bdd.ts';
import { connectivity } from './connectivity.ts';
import type { Gate } from './graph.ts';
import { FALSE, isTooLarge, not, OverBudget, TRUE } from './node-store.ts';
import { type Formula, walk } from './orders.ts';

/** Cached results are evicted, so work can outgrow the nodes made; it is capped as a multiple of their number. */
export const STEPS_PER_NODE = 5;

/** "At least `least` of the members hold". */
function atLeast(logic: Logic, least: number, members: readonly number[]): number {
  // enough[k]: at least k of the members so far hold.
  const enough = new Int32Array(least + 1).fill(TRUE, 0, 1);
  members.forEach((member, index) => {
    for (let k = Math.min(least, index + 1); k >= Math.max(1, least - members.length + index + 1); k--) {
      logic.spend(1);
      enough[k] = logic.choose(member, enough[k - 1], enough[k], true);
    }
  });
  return enough[least];
}

function gateFunction(logic: Logic, gate: Gate, members: number[]): number {
  if (gate.kind === 'cut') {
    const links = gate.ends.map((ends, index) => ({ ends, works: not(members[index]) }));
    return not(connectivity(logic, links, 0, gate.exit));
  }
  // Going from the lowest member puts each new variable on top of the diagram, where it costs one node.
  members.sort((a, b) => logic.levelOf(b) - logic.levelOf(a));
  if (gate.kind === 'vote') return atLeast(logic, gate.least, members);
  if (gate.kind === 'xor') return members.reduce((odd, member) => logic.choose(member, not(odd), odd, false), FALSE);
  return members.reduce((all, member) => logic.and(member, all), TRUE);
}

/** A formula being built gate by gate. When its steps run out, it can go on later from the same gate. */
export class Build<Kind extends Logic> {
  /** The steps taken so far. */
  spent = 0;
  /** Its memory is full of what it still needs. */
  isStuck = false;
  /** The function of each node that is still needed, or −1. */
  private readonly edges: Int32Array;
  private readonly gates: readonly number[];
  private readonly lastUser = new Map<number, number>();
  /** The steps taken by the end of each gate that is built. */
  private readonly marks: number[] = [];

  constructor(
    private readonly formula: Formula,
    readonly order: readonly number[],
    readonly logic: Kind,
  ) {
    this.gates = walk(formula).filter((node) => !formula.isVariable(node));
    this.edges = new Int32Array((formula.root >> 1) + 1).fill(-1, 1);
    for (const node of this.gates)
      for (const member of formula.graph.gates[node].members) this.lastUser.set(member >> 1, node);
  }

  /** How many gates it built in its first `steps`. */
  gatesWithin(steps: number): number {
    return this.marks.findLastIndex((mark) => mark <= steps) + 1;
  }

  /** The function of the whole, or `null` if it is not finished when `steps` have been taken in all. */
  advance(steps: number): number | null {
    const { logic } = this;
    logic.stepsLeft = steps - this.spent;
    for (let sweptAt = -1; logic.stepsLeft > 0 && !this.isStuck; sweptAt = this.marks.length) {
      try {
        return this.finish(steps);
      } catch (error) {
        if (!isTooLarge(error)) throw error;
        if (error instanceof OverBudget && error.of === 'steps') break;
        this.isStuck = sweptAt === this.marks.length || !logic.keepOnly(this.edges);
      } finally {
        this.spent = steps - logic.stepsLeft;
      }
    }
    return null;
  }

  private finish(steps: number): number {
    const { formula, edges, logic, marks } = this;
    const functionOf = (edge: number): number => edges[edge >> 1] ^ (edge & 1);
    if (marks.length === 0)
      for (const [level, node] of this.order.entries())
        edges[node] = logic.variable(level) ^ Number(formula.isNegated(node));
    for (const node of this.gates.slice(marks.length)) {
      const gate = formula.graph.gates[node];
      edges[node] = gateFunction(logic, gate, gate.members.map(functionOf));
      for (const member of gate.members) if (this.lastUser.get(member >> 1) === node) edges[member >> 1] = -1;
      marks.push(steps - logic.stepsLeft);
    }
    return functionOf(formula.root);
  }
}
