import { InputError } from '../../../base/input-error.ts';
import type { Notice } from '../../../base/notice.ts';
import { sum, sumOf } from '../../../base/sum.ts';
import { HOUR } from '../../../base/wall-clock.ts';
import { machinesAtWork, type ObservedMachine, observe } from '../../../fleet/observation/observation.ts';
import { noHours, STOP_STATES, type StateHours } from '../../../fleet/observation/stops.ts';
import type { Diagram } from '../../../systems/model/diagram.ts';
import type { Reading } from '../../../tables/table.ts';
import { readFleet } from '../../common/fleet-input/read-fleet.ts';
import { parseModel } from '../parse-model.ts';
import type { SimulationContext } from './options.ts';

/** A model of machines with fewer failures than this takes the figures of the whole fleet. */
const ENOUGH_FAILURES = 10;

export interface Draft {
  readonly diagram: Diagram;
  /** The model as YAML. */
  readonly text: string;
  readonly input: readonly Reading[];
}

interface History {
  readonly uptime: number;
  readonly waiting: number;
  /** The hours of each stop after a failure. */
  readonly repairs: readonly number[];
  /** The hours of each planned stop. */
  readonly services: readonly number[];
}

/**
 * Spans that follow one another give at most one repair and one planned stop. Their waiting goes to the repair, unless
 * all the work was planned. A machine in reserve is fit for work.
 */
function historyOf(machine: ObservedMachine, keepsWaiting: boolean): History {
  const { from, to, state } = machine.assumedStops ?? machine.stops;
  const stops: StateHours[] = [];
  let lastEnd = Number.NaN;
  for (let span = 0; span < from.length; span++) {
    const kind = STOP_STATES[state[span]];
    if (kind === 'reserve') continue;
    if (from[span] !== lastEnd) stops.push(noHours());
    stops[stops.length - 1][kind] += (to[span] - from[span]) / HOUR;
    lastEnd = to[span];
  }
  const lengthsOf = (kind: 'repair' | 'planned'): number[] =>
    stops
      .map((stop) => {
        const waitedFor = stop.repair === 0 && stop.planned > 0 ? 'planned' : 'repair';
        return stop[kind] + (keepsWaiting && kind === waitedFor ? stop.waiting : 0);
      })
      .filter((hours) => hours > 0);
  return {
    uptime: (machine.to - machine.from) / HOUR - sumOf(stops, (stop) => stop.repair + stop.planned + stop.waiting),
    waiting: sumOf(stops, ({ waiting }) => waiting),
    repairs: lengthsOf('repair'),
    services: lengthsOf('planned'),
  };
}

const pooled = (histories: readonly History[]): History => ({
  uptime: sumOf(histories, ({ uptime }) => uptime),
  waiting: sumOf(histories, ({ waiting }) => waiting),
  repairs: histories.flatMap(({ repairs }) => repairs),
  services: histories.flatMap(({ services }) => services),
});

const downtimeOf = ({ repairs, services }: History): number => sum(repairs) + sum(services);

const rounded = (value: number): number => Number(value.toPrecision(4));

/** A lognormal time with the mean and spread of these, or a fixed one if they do not differ. */
function durationOf(lengths: readonly number[]): string {
  const mean = sum(lengths) / lengths.length;
  const sd = Math.sqrt(sumOf(lengths, (hours) => (hours - mean) ** 2) / (lengths.length - 1));
  return sd > 1e-6 * mean
    ? `{ distribution: lognormal, mean: ${rounded(mean)}, sd: ${rounded(sd)} }`
    : `${rounded(mean)}`;
}

/** Failures come at a constant rate and planned stops at even intervals, as often as in the log, which keeps its availability. */
function blockOf(history: History): { readonly text: string; readonly availability: number } {
  const { uptime, repairs, services } = history;
  const keys = [`mtbf: ${rounded(uptime / repairs.length)}`, `repair: ${durationOf(repairs)}`];
  if (services.length > 0)
    keys.push(`renewal: { every: ${rounded(uptime / services.length)}, duration: ${durationOf(services)} }`);
  return { text: `{ ${keys.join(', ')} }`, availability: uptime / (uptime + downtimeOf(history)) };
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
  if (all.repairs.length < 2 || !(all.uptime > 0) || machines.length === 0)
    throw new InputError({ code: 'draft-needs-repairs' });
  const ofFleet = blockOf(all);
  const kinds = new Map(
    [...byModel].map(([model, histories]) => {
      const own = pooled(histories);
      return [model, own.repairs.length >= ENOUGH_FAILURES && own.uptime > 0 ? blockOf(own) : ofFleet];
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
  const share = all.waiting / (downtimeOf(all) + all.waiting);
  const waiting: Notice = share > 0 ? { code: 'draft-waiting-replaced', share } : { code: 'draft-waiting-hidden' };
  const own: Notice[] = [
    { code: 'draft-estimated', failures: all.repairs.length, planned: all.services.length },
    ...(crews ? [waiting] : []),
  ];
  const diagram = parseModel(text, sources[0].name);
  return { diagram: { ...diagram, warnings: [...own, ...warnings, ...observation.warnings] }, text, input };
}
