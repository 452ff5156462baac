import { componentsOf, countOf, isPlanned } from '../../fleet/input/event-log.ts';
import { ageAt, type Observation, type ObservedMachine } from '../../fleet/observation/observation.ts';
import { endOf, STOP_STATES, type StopState, stateOf } from '../../fleet/observation/stops.ts';
import type { Behind, KeyTest, RowKey } from '../../report/behind.ts';

export interface ListedEvent {
  readonly event: number;
  readonly machine: ObservedMachine;
  /** A stop that began before the period and lasted into it. Only its hours count. */
  readonly earlier?: boolean;
}

/** The states of the machine to which a row gives hours. A repair of unknown length is given the mean. */
function statesOf({ log, failures }: Observation, event: number): StopState[] {
  const stated = { planned: log.totals?.service, waiting: log.totals?.waiting, reserve: log.totals?.reserve };
  const lasts = log.hours[event] > 0 || (failures[event] > 0 && Number.isNaN(log.hours[event]));
  return STOP_STATES.filter(
    (state) => (lasts && stateOf(log.kind[event]) === state) || (state !== 'repair' && stated[state]?.[event]),
  );
}

/** Each key follows the rule by which `addEvent` adds a row to a sum. */
function keyMakers(observation: Observation) {
  const { log, failures, repairHours } = observation;
  const counts =
    (rule: (event: number, machine: ObservedMachine) => unknown) =>
    ({ event, machine, earlier }: ListedEvent): RowKey =>
      !earlier && rule(event, machine) ? 1 : 0;
  const totals = log.totals?.period;
  const startOf = (event: number): number | null =>
    log.basis === 'totals' ? (totals?.from[event] ?? null) : log.at[event];
  return {
    row: ({ event }) => log.rows[event],
    machine: ({ machine }) => machine.name,
    component: ({ event }) => (componentsOf(log, event).length > 0 ? componentsOf(log, event) : ''),
    state: ({ event }) => statesOf(observation, event),
    shownAs: ({ event }) => (log.basis === 'dated' && log.hours[event] > 0 ? null : stateOf(log.kind[event])),
    start: ({ event }) => startOf(event),
    // A row without length ends a moment later, and so lies in the period that it begins.
    end: ({ event }) => Math.max(log.basis === 'dated' ? endOf(log, event) : 0, (startOf(event) ?? 0) + 1),
    age: ({ event, machine }) =>
      machine.clock && log.basis !== 'totals'
        ? Math.max(0, Math.min(machine.operatingTime ?? 0, ageAt(machine, log.at[event])))
        : null,
    failed: counts((event) => failures[event]),
    repaired: counts((event) =>
      failures[event] > 0 ? repairHours[event] >= 0 : log.totals?.counted && repairHours[event] > 0,
    ),
    planned: counts((event) => (isPlanned(log.kind[event]) ? countOf(log, event) : log.totals?.plannedJobs?.[event])),
    defect: counts((event) => log.kind[event] === 'defect' && countOf(log, event)),
    cost: counts((event) => log.cost?.[event]),
    labour: counts((event) => log.labour?.[event]),
    clocked: counts((_, machine) => machine.clock || machine.isStandIn),
    priced: counts((_, machine) => machine.record?.price),
  } satisfies Record<string, (listed: ListedEvent) => RowKey>;
}

export function eventKeys(observation: Observation, events: readonly ListedEvent[]): Record<string, RowKey[]> {
  return Object.fromEntries(Object.entries(keyMakers(observation)).map(([name, of]) => [name, events.map(of)]));
}

export type EventTests = { readonly [Name in keyof ReturnType<typeof keyMakers>]?: KeyTest };

/** The rows of the log that pass these tests. */
export const eventsWhere = (where: EventTests): Behind => ({ table: 'events', where });

/** The failures that are divided by operating time. */
export const RATED: EventTests = { failed: 1, clocked: 1 };

/** Ages up to and including one. The margin is for the rounding of a clock. */
export const justAbove = (age: number): number => age * (1 + 1e-12) + Number.MIN_VALUE;
