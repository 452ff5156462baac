import type { Moment } from '../base/wall-clock.ts';
import { componentsByModel } from './component-lives.ts';
import { type ComponentRecord, componentRecordOf } from './fleet.ts';
import type { Observation, ObservedMachine } from './observation.ts';
import { operatingTimeAt } from './operating-clock.ts';

/** Something done to an asset. */
export interface AssetEvent {
  readonly at: Moment;
  /** The machine's clock at that moment: its meter, or its hours up since observation began. */
  readonly operatingTime: number | null;
  /** The index of its row in the log; `null` for the machine's commissioning. */
  readonly event: number | null;
}

/** One component of one machine at the end of observation. */
export interface Asset {
  readonly machine: ObservedMachine;
  readonly component: string;
  readonly record: ComponentRecord | null;
  /** The last failure, replacement or overhaul, or the commissioning of a machine observed from new. */
  readonly lastRenewal: AssetEvent | null;
  /** The last service of this component or of the whole machine. A renewal is not counted as one. */
  readonly lastService: AssetEvent | null;
  /** The machine's clock at the end of observation. */
  readonly operatingTime: number | null;
  /** Operating time since `lastRenewal`; `null` when none is on record. */
  readonly age: number | null;
  readonly sinceService: number | null;
}

/** The last renewal and the last service under each component's name; `null` stands for the whole machine. */
function lastWork(
  { log }: Observation,
  machine: ObservedMachine,
): Record<'renewals' | 'services', Map<string | null, number>> {
  const renewals = new Map<string | null, number>();
  const services = new Map<string | null, number>();
  // A meter tells the age of work done before the period too; hours up are known only within it.
  for (const event of machine.clock?.source === 'meter' ? machine.records : machine.history) {
    if (log.at[event] > machine.to) break;
    const kind = log.kind[event];
    const component = log.component?.[event] ?? null;
    const renews = component !== null && (kind === 'failure' || kind === 'replacement');
    if (kind === 'service') services.set(component, event);
    else if (renews || kind === 'overhaul') renewals.set(component, event);
  }
  return { renewals, services };
}

function assetsOf(
  observation: Observation,
  machine: ObservedMachine,
  records: [string, ComponentRecord | null][],
): Asset[] {
  const { log } = observation;
  const { renewals, services } = lastWork(observation, machine);
  const read = (at: Moment): number | null => machine.clock && operatingTimeAt(machine.clock, at);
  const now = read(machine.to);
  const since = (done: AssetEvent | null): number | null =>
    now === null || done === null || done.operatingTime === null ? null : now - done.operatingTime;
  const latest = (work: Map<string | null, number>, component: string): AssetEvent | null => {
    const [own, whole] = [work.get(component), work.get(null)];
    const event = own === undefined || (whole !== undefined && log.at[whole] > log.at[own]) ? whole : own;
    return event === undefined ? null : { at: log.at[event], operatingTime: read(log.at[event]), event };
  };
  const asNew = machine.isNew ? { at: machine.from, operatingTime: read(machine.from), event: null } : null;
  return records.map(([component, record]) => {
    const lastRenewal = latest(renewals, component) ?? asNew;
    const lastService = latest(services, component);
    const state = { lastRenewal, lastService, operatingTime: now, age: since(lastRenewal) };
    return { machine, component, record, ...state, sinceService: since(lastService) };
  });
}

/** Every component of every machine that is still in service when observation ends. */
export function fleetAssets(observation: Observation): Asset[] {
  const recordsByModel = new Map<string | null, [string, ComponentRecord | null][]>();
  for (const [model, components] of componentsByModel(observation)) {
    recordsByModel.set(
      model,
      components.map((name) => [name, componentRecordOf(observation.fleet, name, model)]),
    );
  }
  return observation.machines
    .filter(({ record }) => (record?.retired ?? Infinity) > observation.to)
    .flatMap((machine) => assetsOf(observation, machine, recordsByModel.get(machine.model) ?? []));
}
