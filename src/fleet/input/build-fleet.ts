import { type EventColumns, eventLogOf } from './build-log.ts';
import { EMPTY_FLEET, type Fleet, type MachineRecord } from './fleet.ts';

/** A fleet's tables, checked and with one spelling for each name. Files and a program's rows both come to this. */
export interface FleetColumns extends Partial<Omit<Fleet, 'events' | 'unit'>>, Pick<Fleet, 'unit'> {
  readonly events?: EventColumns;
}

/** The register, with the model that the log gives for any machine that lacks one there. */
function withLoggedModels(records: readonly MachineRecord[], events?: EventColumns): readonly MachineRecord[] {
  const models = events?.model;
  if (!events || !models) return records;
  const register = new Map(records.map((record) => [record.machine, record]));
  const blank = { commissioned: null, retired: null, price: null, assignedLife: null, serviceLife: null };
  events.machine.forEach((machine, row) => {
    if (models[row] === null || register.get(machine)?.model) return;
    register.set(machine, { ...blank, ...register.get(machine), machine, model: models[row] });
  });
  return [...register.values()];
}

/** The only builder of a fleet. */
export function buildFleet({ events, machines = [], ...others }: FleetColumns): Fleet {
  const given = Object.entries(others).filter(([, table]) => table !== undefined);
  return {
    ...EMPTY_FLEET,
    ...Object.fromEntries(given),
    events: events ? eventLogOf(events) : EMPTY_FLEET.events,
    machines: withLoggedModels(machines, events),
  };
}
