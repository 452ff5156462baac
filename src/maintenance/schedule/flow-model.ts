import { sumOf } from '../../base/sum.ts';
import { ProgramBuilder } from '../solver/program-builder.ts';
import type { Program } from '../solver/solver.ts';
import type { Flow, Pool } from './pools.ts';
import { deadlineOf, exceeds, overtimePrice, type Problem, UNDONE_DELAY } from './problem.ts';

/** Its first rows are the capacities of the services. */
export interface FlowModel {
  readonly program: Program;
  /** A plan costs the program's objective plus this. */
  readonly offset: number;
  flowOf(values: Float64Array): Flow;
  /** The whole solution that has these renewals. */
  valuesOf(flow: Flow): Float64Array;
}

/** The variables of one life of one pool, by slot; -1 where there is none. */
interface Stage {
  readonly renew: number[];
  readonly advance: number[];
  readonly delay: number[];
  readonly firstRow: number;
}

function addBalanceRows(builder: ProgramBuilder, problem: Problem, pool: Pool): number[] {
  return pool.lives.map((_, stage) => {
    const supply = new Float64Array(problem.times.length);
    if (stage === 0) for (const member of pool.members) supply[deadlineOf(problem, problem.items[member].due, -1)]++;
    return Array.from(supply, (count) => builder.addRow(count, count))[0];
  });
}

/** By each service, a pool has started no more second lives than it had first lives before it, and so on. */
function orderTerms(orderRows: readonly number[], stage: number, slot: number, slots: number): [number, number][] {
  const terms: [number, number][] = [];
  for (let later = slot; later < slots; later++) {
    if (stage > 0 && stage <= orderRows.length) terms.push([orderRows[stage - 1] + later, 1]);
    if (stage < orderRows.length && later > slot) terms.push([orderRows[stage] + later, -1]);
  }
  return terms;
}

function addPool(builder: ProgramBuilder, problem: Problem, pool: Pool): Stage[] {
  const { times, capacity, yields } = problem;
  const { lives, labour, delayCost } = pool;
  const slots = Array.from(times.keys());
  const firstRows = addBalanceRows(builder, problem, pool);
  const orderRows = lives.slice(2).map(() => slots.map(() => builder.addRow(-Infinity, 0))[0]);
  return firstRows.map((firstRow, stage) => {
    const renew = slots.map((slot) => {
      const due = times[slot] + lives[stage];
      const deadline = deadlineOf(problem, due, slot);
      const terms = orderTerms(orderRows, stage, slot, slots.length);
      terms.push([slot, labour], [firstRow + slot, 1]);
      if (deadline >= 0) terms.push([firstRows[Math.min(stage + 1, lives.length - 1)] + deadline, -1]);
      const cost = deadline < 0 ? 0 : Math.max(0, due - times[deadline]);
      const upper = yields !== 'capacity' && exceeds(labour, capacity[slot]) ? 0 : pool.members.length;
      return builder.addVariable({ cost, upper, integer: true, terms });
    });
    const move = (from: number, to: number, cost: number): number => {
      const terms: [number, number][] = [[firstRow + from, 1]];
      if (to < slots.length) terms.push([firstRow + to, -1]);
      // Unbounded variables are what has sent HiGHS's presolve into an endless loop.
      return builder.addVariable({ cost, upper: pool.members.length, terms });
    };
    const advance = slots.map((slot) => (slot > 0 ? move(slot, slot - 1, times[slot] - times[slot - 1]) : -1));
    const delay = slots.map((slot) =>
      yields === 'dues' ? move(slot, slot + 1, delayCost * (slot + 1 < slots.length ? 1 : UNDONE_DELAY)) : -1,
    );
    return { renew, advance, delay, firstRow };
  });
}

/** Sets the moves and the overtime that follow from the renewals. */
function completeSolution(program: Program, values: Float64Array, stages: readonly Stage[], overtime: number[]): void {
  const activity = new Float64Array(program.rowUpper.length);
  values.forEach((value, variable) => {
    for (let entry = program.starts[variable]; entry < program.starts[variable + 1]; entry++) {
      activity[program.rows[entry]] += value * program.values[entry];
    }
  });
  for (const { advance, delay, firstRow } of stages) {
    let backlog = 0;
    for (let slot = 0; slot < advance.length; slot++) {
      backlog += program.rowUpper[firstRow + slot] - activity[firstRow + slot];
      if (backlog > 0) values[delay[slot]] = backlog;
      if (backlog < 0) values[advance[slot + 1]] = -backlog;
    }
  }
  for (const [slot, variable] of overtime.entries()) {
    values[variable] = Math.max(0, activity[slot] - program.rowUpper[slot]);
  }
}

/**
 * Each pool is one flow through the services. An item arrives at the slot of its deadline; it is renewed there, which
 * sends it on to its next deadline, or it moves one service earlier at the cost of the time between the two. The
 * renewals of all pools at a service share its capacity. With `peak`, the cost is instead the labour added to all.
 */
export function flowModel(problem: Problem, pools: readonly Pool[], goal: 'cost' | 'peak' = 'cost'): FlowModel {
  const { times, items, capacity, yields } = problem;
  const builder = new ProgramBuilder();
  const limits = Array.from(capacity, (hours) => builder.addRow(-Infinity, hours));
  const stages = pools.map((pool) => addPool(builder, problem, pool));
  const price = overtimePrice(problem);
  const allLabour = sumOf(items, (item) => item.labour);
  const overtime =
    yields === 'capacity' && goal === 'cost'
      ? limits.map((row) => builder.addVariable({ cost: price, upper: allLabour, terms: [[row, -1]] }))
      : [];
  const peak = goal === 'peak' ? builder.addVariable({ cost: 1, terms: limits.map((row) => [row, -1]) }) : 0;
  const program = builder.build();
  program.cost.fill(0, 0, peak);
  let offset = 0;
  for (const { due } of items) {
    const deadline = deadlineOf(problem, due, -1);
    if (deadline >= 0) offset += Math.max(0, due - times[deadline]);
  }
  return {
    program,
    offset,
    flowOf: (values) => stages.map((pool) => pool.map(({ renew }) => Float64Array.from(renew, (at) => values[at]))),
    valuesOf(flow) {
      const values = new Float64Array(program.cost.length);
      const counts = flow.flat();
      for (const [stage, { renew }] of stages.flat().entries()) {
        for (const [slot, variable] of renew.entries()) values[variable] = counts[stage][slot];
      }
      completeSolution(program, values, stages.flat(), overtime);
      return values;
    },
  };
}
