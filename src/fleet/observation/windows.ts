import { InputError } from '../../base/input-error.ts';
import { DAY, type Moment, parseIso } from '../../base/wall-clock.ts';
import { compareNames, rowsByMachine } from '../input/by-machine.ts';
import { countOf, type EventLog } from '../input/event-log.ts';
import type { Fleet, MachineRecord } from '../input/fleet.ts';
import { endOf, type Span } from './stops.ts';
import { totalTime } from './total-rows.ts';

export const WINDOWS = ['common', 'own'] as const;

export interface PeriodOptions {
  /** ISO text. By default the period is the span of the log. */
  readonly from?: string;
  /** ISO text; a date alone includes that day. */
  readonly to?: string;
  /** `own` observes each machine from its first record to its last. */
  readonly window?: (typeof WINDOWS)[number];
}

/** When one machine was observed: between two `Moment`s, or from 0 to an operating time. */
export interface MachineWindow {
  readonly name: string;
  readonly record: MachineRecord | null;
  /** All its rows of the log in order of time, those outside the window too. */
  readonly records: Uint32Array;
  readonly from: number;
  readonly to: number;
  /** False when `to` is the midnight after the last day, which belongs to the next. */
  readonly includesEnd: boolean;
  /** Whether it was new when observation began. */
  readonly isNew: boolean;
  /** Whether an edge was set by the machine's own record, which therefore did not fall there by chance. */
  readonly opensOnRecord: boolean;
  readonly closesOnRecord: boolean;
}

function momentOption(name: 'from' | 'to', text: string | undefined): Moment | null {
  if (text === undefined) return null;
  const moment = parseIso(text);
  if (Number.isNaN(moment)) throw new InputError({ code: 'option-malformed', name, value: text, expected: 'date' });
  return name === 'to' && text.length === 10 ? moment + DAY : moment;
}

/** From the first start to the last end of the given rows of the log, or of all. */
function spanOf(log: EventLog, rows?: Uint32Array): Span {
  const span = { from: Infinity, to: -Infinity };
  for (let index = 0; index < (rows ?? log).length; index++) {
    const event = rows ? rows[index] : index;
    span.from = Math.min(span.from, log.at[event]);
    span.to = Math.max(span.to, endOf(log, event));
  }
  return span;
}

function recordsSpan({ events, readings }: Fleet): Span {
  if (events.length > 0) return spanOf(events);
  return {
    from: readings.at.reduce((first, at) => Math.min(first, at), Infinity),
    to: readings.at.reduce((last, at) => Math.max(last, at), -Infinity),
  };
}

function endRowOf(log: EventLog, records: Uint32Array): number | null {
  const event = records.findLast((candidate) => log.kind[candidate] === 'end');
  return event === undefined ? null : log.at[event];
}

type Edges = Omit<MachineWindow, 'name' | 'record' | 'records'>;

function datedEdges(
  fleet: Fleet,
  options: PeriodOptions,
): (records: Uint32Array, record: MachineRecord | null) => Edges {
  const log = fleet.events;
  const asked = { from: momentOption('from', options.from), to: momentOption('to', options.to) };
  const span = recordsSpan(fleet);
  const period = { from: asked.from ?? span.from, to: asked.to ?? span.to };
  if (asked.from !== null && asked.to !== null && asked.to <= asked.from) {
    throw new InputError({ code: 'period-backwards', from: options.from ?? '', to: options.to ?? '' });
  }
  const ownWindow = options.window === 'own';
  return (records, record) => {
    const own = ownWindow ? spanOf(log, records) : period;
    const from = Math.max(period.from, own.from, record?.commissioned ?? -Infinity);
    const to = Math.min(period.to, own.to, record?.retired ?? Infinity, endRowOf(log, records) ?? Infinity);
    return {
      from,
      to,
      includesEnd: to !== asked.to || options.to?.length !== 10,
      isNew: record?.commissioned === from,
      opensOnRecord: ownWindow && from === own.from,
      closesOnRecord: ownWindow && to === own.to && log.kind[records[records.length - 1]] !== 'end',
    };
  };
}

function ageEdges(log: EventLog, records: Uint32Array): Edges {
  const edges = { from: 0, includesEnd: true, isNew: true, opensOnRecord: false, closesOnRecord: false };
  if (records.length === 0) return { ...edges, to: -1 };
  if (log.basis === 'totals') return { ...edges, to: totalTime(log, records) };
  const end = endRowOf(log, records);
  const last = records[records.length - 1];
  return { ...edges, to: end ?? log.at[last], closesOnRecord: end === null && countOf(log, last) > 0 };
}

/** A window for every machine of any table, by name. One that was never observed ends before it begins. */
export function machineWindows(fleet: Fleet, options: PeriodOptions): MachineWindow[] {
  const log = fleet.events;
  const dated = log.basis === 'dated';
  if (!dated && (options.from ?? options.to) !== undefined) throw new InputError({ code: 'period-needs-dates' });
  const edgesOf = dated ? datedEdges(fleet, options) : (records: Uint32Array) => ageEdges(log, records);
  const rows = rowsByMachine(log.machine, log.at);
  const register = new Map(fleet.machines.map((record) => [record.machine, record]));
  const names = new Set([...rows.keys(), ...register.keys(), ...new Set(fleet.readings.machine)]);
  return [...names].sort(compareNames).map((name) => {
    const records = rows.get(name) ?? new Uint32Array(0);
    const record = register.get(name) ?? null;
    return { name, record, records, ...edgesOf(records, record) };
  });
}

export function inWindow({ from, to, includesEnd }: MachineWindow, at: number): boolean {
  return at >= from && (at < to || (includesEnd && at === to));
}
