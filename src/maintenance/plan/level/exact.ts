import type { Budget } from '../../schedule/budget.ts';
import { ProgramBuilder, type Variable } from '../../solver/program-builder.ts';
import type { Solution } from '../../solver/solver.ts';
import { fittedOn, reachOf } from '../placement.ts';
import type { Chains, State, Step } from './chains.ts';
import type { Routes } from './price-search.ts';
import { type Chain, type Machine, TIE, type WorkingPlan } from './working-plan.ts';

/** The most steps that the solver is given, and the product of steps and branches at which it stops. */
const MOST_STEPS = 2500;
const MOST_LOOSE = 4 * MOST_STEPS;
const EFFORT = 150_000;
/** The best of overloaded plans is far harder to prove, and the work is better spent on mending the overload. */
const [LATE_EFFORT, LATE_GAP] = [4000, 0.001];

export interface Model {
  readonly working: WorkingPlan;
  readonly chains: Chains;
  readonly machines: readonly Machine[];
}

export interface Solved {
  readonly status: Solution['status'];
  readonly routes: Routes | null;
  /** With ties, unless it is loose. `null` if a long job could be spread in ways that the program leaves out. */
  readonly bound: number | null;
}

type Term = readonly [number, number];
type Arc = readonly [Chain, Step];

/** A long job is offered with the whole crew and with half of it, beside the place that it has. */
function waysOf(step: Step, taken: Step | undefined): Step[] {
  const { job, placement } = step;
  if (!step.long || !placement) return [taken ?? step];
  const half = job.calendar.capacity.subarray(0, placement.last + 1).map((hours) => hours / 2);
  const slow = fittedOn(job, placement.last, half, job.calendar);
  return [step, ...(slow ? [{ ...step, placement: slow }] : []), ...(taken && taken !== step ? [taken] : [])];
}

/** The steps that each chain can reach; `null` if they are too many. */
function arcsOf(
  { chains, machines }: Model,
  admits: (step: Step, taken: boolean) => boolean,
  loose: boolean,
): Arc[] | null {
  const arcs: Arc[] = [];
  for (const chain of machines.flatMap((machine) => machine.chains)) {
    const reached = new Set([chain.root]);
    for (const state of reached) {
      const own = chain.route.find(({ from }) => from === state);
      for (const step of chains.stepsOf(state, Infinity)) {
        const taken = own?.job === step.job && own.placement?.last === step.placement?.last ? own : undefined;
        if (!admits(step, taken !== undefined)) continue;
        reached.add(chains.nextOf(step));
        for (const way of loose ? [step] : waysOf(step, taken)) arcs.push([chain, way]);
      }
      if (arcs.length > MOST_STEPS) return null;
    }
  }
  return arcs;
}

function rowIn<Key>(rows: Map<Key, number>, key: Key, add: () => number): number {
  const row = rows.get(key) ?? add();
  rows.set(key, row);
  return row;
}

/**
 * Each asset is a flow of one through its states, and the steps of all share each day's hours. A machine stands on a
 * day if any of its assets has a step then, which takes a bay and costs a stop. `null` if the program is too large.
 * With `loose` a long job's hours fall freely on the days within its reach, which gives a bound but no plan.
 */
export async function solveExactly(
  model: Model,
  budget: Budget,
  admits: (step: Step, taken: boolean) => boolean,
  { boundOnly = false, loose = false } = {},
): Promise<Solved | null> {
  const arcs = arcsOf(model, admits, loose);
  if (!arcs) return null;
  const { working, chains, machines } = model;
  const builder = new ProgramBuilder();
  for (const limit of working.capacity) builder.addRow(-Infinity, limit);
  const all = machines.flatMap((machine) => machine.chains);
  const balances = new Map(all.map((chain) => [chain, new Map<State, number>([[chain.root, builder.addRow(1, 1)]])]));
  const stands = new Map(all.map((chain) => [chain, new Map<number, number>()]));
  const start: number[] = [];
  const looseHours: Variable[] = [];
  for (const [chain, step] of arcs) {
    const { job, placement, trade } = step;
    const { machine } = chain;
    const balance = (state: State): number =>
      rowIn(balances.get(chain) ?? new Map(), state, () => builder.addRow(0, 0));
    const next = chains.nextOf(step);
    const terms: Term[] = [[balance(step.from), 1]];
    if (next.choices.length > 0) terms.push([balance(next), -1]);
    const hoursOn = (day: number, hours: number): Term[] =>
      [day, ...(trade < 0 ? [] : [working.rowOf(trade, day)])].map((row) => [row, hours]);
    const standOn = (day: number, share: number): Term[] => {
      const matters = working.stopCost(machine, day) > 0 || working.capacity[working.firstBay + day] < Infinity;
      if (!matters || machine.pinned[day]) return [];
      return [[rowIn(stands.get(chain) ?? new Map(), day, () => builder.addRow(-Infinity, 0)), share]];
    };
    const isLoose = loose && step.long && placement !== null;
    for (const [day, hours] of job.pinned ? [] : (placement?.loads ?? []))
      terms.push(...hoursOn(day, isLoose ? 0 : hours), ...standOn(day, 1));
    if (isLoose && job.labour > 0) {
      const spread = builder.addRow(0, 0);
      terms.push([spread, -job.labour]);
      for (const day of reachOf(job, placement.last, job.calendar)) {
        const most = Math.min(job.labour, job.calendar.capacity[day]);
        const stand = day < placement.first ? standOn(day, 1 / most) : [];
        looseHours.push({ cost: 0, upper: most, terms: [[spread, 1], ...hoursOn(day, 1), ...stand] });
      }
    }
    const tie = placement && !job.pinned && !loose ? working.tie(chain, placement.last) : 0;
    const move = loose ? working.leastMoveCost(chain, step) : working.moveCost(chain, step);
    builder.addVariable({ cost: step.cost + move + tie, upper: 1, integer: true, terms });
    start.push(Number(chain.route.includes(step)));
  }
  for (const machine of machines) {
    for (let day = 0; day < working.days; day++) {
      const rows = machine.chains.flatMap((chain) => stands.get(chain)?.get(day) ?? []);
      if (rows.length === 0) continue;
      const stop = working.stopCost(machine, day);
      const terms = [[working.firstBay + day, 1] as const, ...rows.map((row) => [row, -1] as const)];
      builder.addVariable({ cost: stop + (stop > 0 && !loose ? 2 * TIE : 0), upper: 1, integer: true, terms });
      start.push(Number(machine.standing[day] > 0));
    }
  }
  if (looseHours.length > MOST_LOOSE) return null;
  for (const variable of looseHours) builder.addVariable(variable);
  const isLate = boundOnly || arcs.some(([{ route }, step]) => step.slips && !route.includes(step));
  const isAdmitted = !loose && all.every(({ route }) => route.every((step) => admits(step, true)));
  const { status, values, bound } = await budget.solve(builder.build(), {
    nodeLimit: Math.ceil((isLate ? LATE_EFFORT : EFFORT) / Math.max(1, arcs.length)),
    gap: isLate ? LATE_GAP : 0,
    quick: boundOnly,
    ...(isAdmitted && { start: Float64Array.from(start) }),
  });
  const chosen = arcs.filter((_, index) => values?.[index] === 1);
  const routeOf = (chain: Chain): Step[] => {
    const own = new Map(chosen.flatMap(([owner, step]) => (owner === chain ? [[step.from, step]] : [])));
    const route: Step[] = [];
    for (let step = own.get(chain.root); step; step = own.get(chains.nextOf(step))) route.push(step);
    return route;
  };
  const isWhole = loose || !arcs.some(([, { long }]) => long);
  return {
    status,
    routes: loose ? null : values && new Map(all.map((chain) => [chain, routeOf(chain)])),
    bound: isWhole ? (status === 'infeasible' ? Infinity : bound) : null,
  };
}

/**
 * The least lateness of these chains' first jobs when they have only each other to wait for, as overdue jobs do. Long
 * jobs take no hours here, so it holds however they are spread.
 */
export async function leastFirstLateness(model: Model, rivals: ReadonlySet<Chain>, budget: Budget): Promise<number> {
  const firstOnly = (chain: Chain, machine: Machine): Chain => {
    const root: State = { ...chain.root, rest: Infinity };
    const next: State = { ...root, choices: [], steps: [] };
    const steps = model.chains.stepsOf(chain.root, Infinity);
    root.steps = steps.map((step) => {
      const placement = step.long && step.placement ? { ...step.placement, loads: [] } : step.placement;
      return { ...step, placement, cost: step.lateness, long: false, from: root, next };
    });
    const [own] = chain.route;
    const route = root.steps.filter(({ job, placement }) => job === own.job && placement?.last === own.placement?.last);
    return { ...chain, root, machine, issued: null, route };
  };
  const machines = model.machines.map((whole) => {
    const machine: Machine = { ...whole, chains: [], stopCost: 0 };
    machine.chains.push(...whole.chains.filter((chain) => rivals.has(chain)).map((chain) => firstOnly(chain, machine)));
    return machine;
  });
  const solved = await solveExactly({ ...model, machines }, budget, () => true, { boundOnly: true });
  return solved?.routes ? (solved.bound ?? 0) - TIE * rivals.size : 0;
}
