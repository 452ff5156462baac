import { InputError } from '../../base/input-error.ts';
import { sumOf } from '../../base/sum.ts';
import type { Law } from '../../distributions/law.ts';
import { type Block, type Diagram, labelOf } from '../model/diagram.ts';
import { type Crews, meanOf, type Operation, type Pool } from '../model/operation.ts';
import { isWorkUnit } from '../steady-state.ts';
import { type Draw, drawOf } from './draw.ts';
import { SystemState } from './system-state.ts';
import { type Part, wiringOf } from './wiring.ts';

/** A block as a run needs it. */
export interface Machine {
  readonly block: Block;
  readonly life: Draw;
  /** It has a fixed reliability, which is its chance of starting each time that it is switched in. */
  readonly onDemand: boolean;
  readonly repair: Draw | null;
  readonly renewal: Draw;
  readonly renewalAge: number;
  /** Its renewals keep their interval through repairs. */
  readonly periodic: boolean;
  /** Its place in `crews`; one past the last for work that never waits for a crew. */
  readonly trade: number;
  /** Its place in `pools`, or −1. */
  readonly pool: number;
  /** Its renewal begins even if that stops the system: it is periodic, or the system never works without the block. */
  readonly prompt: boolean;
  /** About how many events it has in a unit of time. */
  readonly pace: number;
}

/** A model that is ready to be run. */
export interface Plant extends Omit<Operation, 'demand'> {
  readonly parts: readonly Part[];
  readonly machines: readonly Machine[];
  readonly leadTimes: readonly Draw[];
  /** `null` where no block has a capacity. */
  readonly demand: number | null;
}

function refuseUnsimulated(diagram: Diagram, parts: readonly Part[], laws: ReadonlyMap<Block, Law>): void {
  if (isWorkUnit(diagram.unit)) throw new InputError({ code: 'repair-needs-time-unit', unit: diagram.unit });
  const namesOf = (has: (block: Block, index: number) => unknown): string[] =>
    diagram.blocks.filter(has).map(({ name }) => name);
  const isTimeless = (block: Block, index: number): boolean =>
    block.life.source === 'fixed' ? block.life.unreliability > 0 && parts[index].guards.length === 0 : !laws.has(block);
  const found = [
    { what: 'commonCause', names: diagram.commonCauses?.map(({ name }) => name) ?? [] },
    { what: 'test', names: namesOf((block) => block.test) },
    { what: 'probability', names: namesOf(isTimeless) },
  ] as const;
  for (const unsupported of found)
    if (unsupported.names.length > 0) throw new InputError({ code: 'simulation-unsupported', ...unsupported });
}

/** Like blocks share one function, which keeps a large model within the processor's cache. */
function sharedDraws(): typeof drawOf {
  const known = new Map<string, Draw>();
  return (law) => {
    const key = JSON.stringify(typeof law === 'number' ? law : [law.distribution, law.parameters]);
    const draw = known.get(key) ?? drawOf(law);
    known.set(key, draw);
    return draw;
  };
}

function startingOf({ life }: Block): Draw {
  const fails = life.source === 'fixed' ? life.unreliability : 0;
  return (random) => (random.uniform() < fails ? 0 : Infinity);
}

function paceOf({ upkeep, mttr }: Block, law: Law | undefined): number {
  if (mttr === null) return 0;
  const { renewal, pool } = upkeep ?? {};
  const failures = 1 / ((law?.mean() ?? Infinity) + mttr);
  const renewals = renewal ? 1 / (renewal.age + meanOf(renewal.duration)) : 0;
  return (pool ? 3 : 2) * (renewal?.periodic ? failures + renewals : Math.max(failures, renewals));
}

export function plantOf(diagram: Diagram, laws: ReadonlyMap<Block, Law>): Plant {
  const { blocks, operation } = diagram;
  const parts = wiringOf(diagram);
  refuseUnsimulated(diagram, parts, laws);
  const used = new Set<Crews | Pool | null | undefined>(blocks.flatMap(({ upkeep }) => [upkeep?.crews, upkeep?.pool]));
  const crews = operation?.crews.filter((trade) => used.has(trade)) ?? [];
  const pools = operation?.pools.filter((pool) => used.has(pool)) ?? [];
  const state = new SystemState(parts);
  const costs = operation?.costs ?? { downtime: 0, lostOutput: 0, crew: 0 };
  const { limited } = parts[state.top];
  const full = state.flowOf(state.top);
  if (limited ? full === Infinity || full === 0 : operation?.demand || costs.lostOutput)
    throw new InputError({ code: 'capacity-missing', name: labelOf(diagram.system) });
  const shared = sharedDraws();
  const machines = blocks.map((block, index): Machine => {
    const law = laws.get(block);
    const { repair = null, crews: trade, pool, renewal } = block.upkeep ?? {};
    return {
      block,
      life: law ? shared(law) : startingOf(block),
      onDemand: !law,
      repair: repair === null ? null : shared(repair),
      renewal: shared(renewal?.duration ?? 0),
      renewalAge: renewal?.age ?? Infinity,
      periodic: renewal?.periodic ?? false,
      trade: trade ? crews.indexOf(trade) : crews.length,
      pool: pool ? pools.indexOf(pool) : -1,
      prompt: renewal ? renewal.periodic || !state.worksWithout(index) : false,
      pace: paceOf(block, law),
    };
  });
  return {
    parts,
    machines,
    crews,
    pools,
    costs,
    leadTimes: pools.map(({ leadTime }) => drawOf(leadTime)),
    ageWhileDown: operation?.ageWhileDown ?? true,
    demand: limited ? (operation?.demand ?? full) : null,
  };
}

/** About how many events one run has. Setting it up counts as ten for each part, and one for each spare. */
export function eventsInRun({ parts, machines, pools }: Plant, time: number): number {
  return 10 * (parts.length + 5) + sumOf(pools, ({ stock }) => stock) + time * sumOf(machines, ({ pace }) => pace);
}
