import { DAY } from '../../base/wall-clock.ts';
import { componentsByModel } from '../components/component-lives.ts';
import { type ComponentRecord, componentRecordOf } from '../input/fleet.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { operatingTimeAt } from '../observation/operating-clock.ts';

/** One component of one machine at the end of observation. */
export interface Asset {
  readonly machine: ObservedMachine;
  readonly component: string;
  readonly record: ComponentRecord | null;
  /** Operating time since its last failure, replacement or overhaul. With none on record it is as old as the machine. */
  readonly age: number;
  /** False when the part may have been renewed before the log began. */
  readonly ageKnown: boolean;
}

/** A machine first seen with less than this share of its last meter reading was as good as new. */
const NEARLY_NEW = 0.05;
/** Observation that ends so long before the fleet's is that of a machine which has gone. */
const GONE_AFTER = 30 * DAY;

/** The log covers the machine's whole life, so a part with no renewal on record is the original. */
export function isLoggedFromNew({ log }: Observation, { isNew, clock, from, to }: ObservedMachine): boolean {
  if (log.length === 0) return false;
  return isNew || (clock?.source === 'meter' && operatingTimeAt(clock, from) < NEARLY_NEW * operatingTimeAt(clock, to));
}

/** Its observation was ended well before the fleet's, and its meter has not been read since. */
export function hasLeft({ log, to }: Observation, { history, clock }: ObservedMachine): boolean {
  const end = log.basis === 'dated' ? history.findLast((event) => log.kind[event] === 'end') : undefined;
  if (end === undefined) return false;
  const lastRead = clock?.source === 'meter' ? clock.moments[clock.moments.length - 1] : -Infinity;
  return Math.max(log.at[end], lastRead) < to - GONE_AFTER;
}

/** The event renews its component; an overhaul that names none renews them all. */
export function isRenewal({ kind, component }: Observation['log'], event: number): boolean {
  if (kind[event] === 'overhaul') return true;
  return (component?.[event] ?? null) !== null && (kind[event] === 'failure' || kind[event] === 'replacement');
}

function assetsOf(
  observation: Observation,
  machine: ObservedMachine,
  records: [string, ComponentRecord | null][],
): Asset[] {
  const { log } = observation;
  const { clock } = machine;
  if (!clock) return [];
  const renewedAt = new Map<string | null, number>();
  // A meter tells the age of work done before the period too; hours up are known only within it.
  for (const event of clock.source === 'meter' ? machine.records : machine.history) {
    if (log.at[event] > machine.to) break;
    if (isRenewal(log, event)) renewedAt.set(log.component?.[event] ?? null, operatingTimeAt(clock, log.at[event]));
  }
  const [now, original] = [operatingTimeAt(clock, machine.to), isLoggedFromNew(observation, machine)];
  return records.map(([component, record]) => {
    const [own, whole] = [renewedAt.get(component), renewedAt.get(null)];
    const age = Math.max(0, now - Math.max(own ?? 0, whole ?? 0));
    return { machine, component, record, age, ageKnown: original || (own ?? whole) !== undefined };
  });
}

/** Every component of every machine with a clock that is still in service when observation ends. */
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
    .filter((machine) => !hasLeft(observation, machine))
    .flatMap((machine) => assetsOf(observation, machine, recordsByModel.get(machine.model) ?? []));
}
