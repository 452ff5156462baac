import { NON_NEGATIVE, POSITIVE, type Range, WHOLE } from '../../base/checks.ts';
import { finiteOrNull } from '../../base/estimate.ts';
import { HOUR } from '../../base/wall-clock.ts';
import { type EventKind, type EventLog, STOP_LENGTH, type Texts } from './event-log.ts';
import { type ComponentRecord, EMPTY_FLEET, type Fleet, type MachineRecord, type ReadingLog } from './fleet.ts';
import { Fields } from './row-fields.ts';

type Optional<Fields> = { readonly [Name in keyof Fields]?: Fields[Name] | null };

/**
 * One row of a log. Dates are ISO text without a zone. Every row has a `start`, or every row has a `time`: an operating
 * age, or with `failures` and no `kind` a total. `downtime` is in hours, and yields to `end`.
 */
export type EventRow = { readonly machine: string } & Optional<{
  start: string;
  end: string;
  downtime: number;
  time: number;
  /** `failure` by default. */
  kind: EventKind;
  component: string;
  mode: string;
  cause: string;
  /** Class words, such as `sudden, evident`. */
  failureClass: string;
  meter: number;
  cost: number;
  labour: number;
  count: number;
  failures: number;
}>;

/** `assignedLife` is in operating time and `serviceLife` in years. */
export type MachineRow = { readonly machine: string } & Optional<{
  model: string;
  commissioned: string;
  retired: string;
  price: number;
  assignedLife: number;
  serviceLife: number;
}>;

/** What is stated of a component, in operating time. Without `component`, `interval` is that of the whole machine. */
export type ComponentRow = Optional<{
  component: string;
  /** All models by default. */
  model: string;
  interval: number;
  assignedLife: number;
  warrantyLife: number;
  establishedLife: number;
}>;

/** A fleet's tables as rows. Only `events` is needed. */
export interface FleetRows {
  readonly events: readonly EventRow[];
  readonly machines?: readonly MachineRow[];
  readonly readings?: readonly { readonly machine: string; readonly at: string; readonly meter: number }[];
  readonly components?: readonly ComponentRow[];
}

function eventLog(fields: Fields): EventLog {
  const dated = fields.has('start') || !fields.has('time');
  const at = dated ? fields.moments('start', true) : fields.numbers('time', NON_NEGATIVE, true);
  const ends = dated ? fields.moments('end') : null;
  const hours = fields.numbers('downtime', STOP_LENGTH).map((downtime, row) => {
    if (!ends || Number.isNaN(ends[row])) return downtime;
    return ends[row] < at[row] ? fields.refuse(row, 'end') : (ends[row] - at[row]) / HOUR;
  });
  const numbers = (field: string, range: Range): Float64Array | undefined =>
    fields.has(field) ? fields.numbers(field, range) : undefined;
  const texts = (field: string): Texts | undefined => (fields.has(field) ? fields.texts(field) : undefined);
  const failures = fields.has('failures') ? fields.numbers('failures', WHOLE, true) : undefined;
  return {
    basis: dated ? 'dated' : failures && !fields.has('kind') ? 'totals' : 'ages',
    length: at.length,
    rows: fields.rowNumbers(),
    machine: fields.names('machine'),
    kind: fields.kinds(),
    at,
    hours,
    count: failures ?? numbers('count', WHOLE),
    meter: dated ? numbers('meter', NON_NEGATIVE) : undefined,
    cost: numbers('cost', {}),
    labour: numbers('labour', NON_NEGATIVE),
    component: texts('component'),
    mode: texts('mode'),
    cause: texts('cause'),
    classes: fields.has('failureClass') ? [fields.texts('failureClass')] : [],
  };
}

function machineRecords(fields: Fields): MachineRecord[] {
  const models = fields.texts('model');
  const [commissioned, retired] = ['commissioned', 'retired'].map((field) => fields.moments(field));
  const [price, assignedLife, serviceLife] = ['price', 'assignedLife', 'serviceLife'].map((field) =>
    fields.numbers(field, POSITIVE),
  );
  const seen = new Set<string>();
  return fields.names('machine').map((machine, row) => {
    if (seen.has(machine)) fields.refuse(row, 'machine');
    if (retired[row] < commissioned[row]) fields.refuse(row, 'retired');
    seen.add(machine);
    return {
      machine,
      model: models[row],
      commissioned: finiteOrNull(commissioned[row]),
      retired: finiteOrNull(retired[row]),
      price: finiteOrNull(price[row]),
      assignedLife: finiteOrNull(assignedLife[row]),
      serviceLife: finiteOrNull(serviceLife[row]),
    };
  });
}

function meterReadings(fields: Fields): ReadingLog {
  const machine = fields.names('machine');
  const meter = machine.length > 0 ? fields.numbers('meter', NON_NEGATIVE) : undefined;
  return { length: machine.length, rows: fields.rowNumbers(), machine, at: fields.moments('at', true), meter };
}

function componentRecords(fields: Fields): ComponentRecord[] {
  const models = fields.texts('model');
  const [interval, assignedLife, warrantyLife, establishedLife] = [
    'interval',
    'assignedLife',
    'warrantyLife',
    'establishedLife',
  ].map((field) => Array.from(fields.numbers(field, POSITIVE), finiteOrNull));
  const unused = {
    role: null,
    labour: null,
    parts: null,
    parameter: null,
    limit: null,
    plannedCost: null,
    failureCost: null,
  };
  return fields.texts('component').map((component, row) => ({
    ...unused,
    component,
    model: models[row],
    interval: interval[row],
    assignedLife: assignedLife[row],
    warrantyLife: warrantyLife[row],
    establishedLife: establishedLife[row],
  }));
}

/** The fleet that a program's rows describe. Warnings count the rows from 1. */
export function fleetFromRows(rows: FleetRows): Fleet {
  return {
    ...EMPTY_FLEET,
    events: eventLog(new Fields('events', rows?.events)),
    machines: machineRecords(new Fields('machines', rows.machines ?? [])),
    readings: meterReadings(new Fields('readings', rows.readings ?? [])),
    components: componentRecords(new Fields('components', rows.components ?? [])),
  };
}
