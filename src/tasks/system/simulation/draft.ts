import { InputError } from '../../../base/input-error.ts';
import type { Notice } from '../../../base/notice.ts';
import { sum, sumOf } from '../../../base/sum.ts';
import { HOUR } from '../../../base/wall-clock.ts';
import { machinesAtWork, type ObservedMachine, observe } from '../../../fleet/observation/observation.ts';
import { STOP_STATES } from '../../../fleet/observation/stops.ts';
import type { Diagram } from '../../../systems/model/diagram.ts';
import type { Reading } from '../../../tables/table.ts';
import { readFleet } from '../../common/fleet-input/read-fleet.ts';
import { parseModel } from '../parse-model.ts';
import type { SimulationContext } from './options.ts';

/** A model of machines with fewer stops than this takes the figures of the whole fleet. */
const ENOUGH_STOPS = 10;

export interface Draft {
  readonly diagram: Diagram;
  /** The model as YAML. */
  readonly text: string;
  readonly input: readonly Reading[];
}

interface History {
  readonly uptime: number;
  readonly waiting: number;
  /** The hours of each stop. */
  readonly stops: readonly number[];
}

/** Repair, service and waiting that follow one another are one stop. A machine in reserve is fit for work. */
function historyOf(machine: ObservedMachine, keepsWaiting: boolean): History {
  const { from, to, state } = machine.assumedStops ?? machine.stops;
  const stops: number[] = [];
  let [down, waiting, lastEnd] = [0, 0, Number.NaN];
  for (let span = 0; span < from.length; span++) {
    const [kind, hours] = [STOP_STATES[state[span]], (to[span] - from[span]) / HOUR];
    if (kind === 'reserve') continue;
    if (from[span] !== lastEnd) stops.push(0);
    if (kind === 'waiting') waiting += hours;
    if (kind !== 'waiting' || keepsWaiting) stops[stops.length - 1] += hours;
    down += hours;
    lastEnd = to[span];
  }
  return { uptime: (machine.to - machine.from) / HOUR - down, waiting, stops: stops.filter((hours) => hours > 0) };
}

const pooled = (histories: readonly History[]): History => ({
  uptime: sumOf(histories, ({ uptime }) => uptime),
  waiting: sumOf(histories, ({ waiting }) => waiting),
  stops: histories.flatMap(({ stops }) => stops),
});

const rounded = (value: number): number => Number(value.toPrecision(4));

/** Stops come at a constant rate and last a lognormal time with the log's mean and spread, which keeps its availability. */
function blockOf({ uptime, stops }: History): { readonly text: string; readonly availability: number } {
  const mean = sum(stops) / stops.length;
  const sd = Math.sqrt(sumOf(stops, (hours) => (hours - mean) ** 2) / (stops.length - 1));
  const repair =
    sd > 1e-6 * mean ? `{ distribution: lognormal, mean: ${rounded(mean)}, sd: ${rounded(sd)} }` : rounded(mean);
  return {
    text: `{ mtbf: ${rounded(uptime / stops.length)}, repair: ${repair} }`,
    availability: uptime / (uptime + sum(stops)),
  };
}

/** A model with one block for each machine in service, in calendar hours. */
export async function draftFromLog({ sources, reading, options }: SimulationContext): Promise<Draft> {
  const { fleet, selection, input, warnings } = await readFleet(sources, reading);
  if (fleet.events.length === 0) throw new InputError({ code: 'fleet-table-missing', table: 'events' });
  if (fleet.events.basis !== 'dated') throw new InputError({ code: 'draft-needs-repairs' });
  const observation = observe(fleet, { from: options.from, to: options.to }, selection);
  const { crews } = options;
  const byModel = new Map<string | null, History[]>();
  for (const machine of observation.machines) {
    if (!byModel.has(machine.model)) byModel.set(machine.model, []);
    byModel.get(machine.model)?.push(historyOf(machine, crews === undefined));
  }
  const all = pooled([...byModel.values()].flat());
  const machines = machinesAtWork(observation);
  if (all.stops.length < 2 || !(all.uptime > 0) || machines.length === 0)
    throw new InputError({ code: 'draft-needs-repairs' });
  const ofFleet = blockOf(all);
  const kinds = new Map(
    [...byModel].map(([model, histories]) => {
      const own = pooled(histories);
      return [model, own.stops.length >= ENOUGH_STOPS && own.uptime > 0 ? blockOf(own) : ofFleet];
    }),
  );
  const blocks = machines.map(({ name, model }) => ({ name: JSON.stringify(name), ...(kinds.get(model) ?? ofFleet) }));
  const needed = options.needed ?? Math.max(1, Math.floor(sumOf(blocks, ({ availability }) => availability)));
  if (needed > blocks.length) throw new InputError({ code: 'draft-needed-too-many', needed, count: blocks.length });
  const text = [
    'unit: h',
    ...(crews === undefined ? [] : [`crews: ${crews}`]),
    'blocks:',
    ...blocks.map(({ name, text }) => `  ${name}: ${text}`),
    'system:',
    `  atLeast: ${needed}`,
    `  of: [${blocks.map(({ name }) => name).join(', ')}]`,
    '',
  ].join('\n');
  const share = all.waiting / (sum(all.stops) + all.waiting);
  const waiting: Notice = share > 0 ? { code: 'draft-waiting-replaced', share } : { code: 'draft-waiting-hidden' };
  const own: Notice[] = [{ code: 'draft-estimated', stops: all.stops.length }, ...(crews ? [waiting] : [])];
  const diagram = parseModel(text, sources[0].name);
  return { diagram: { ...diagram, warnings: [...own, ...warnings, ...observation.warnings] }, text, input };
}
