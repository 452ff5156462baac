import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { DAY } from '../../base/wall-clock.ts';
import { compareNames, rowsByMachine } from '../input/by-machine.ts';
import { countOf, type EventLog } from '../input/event-log.ts';
import type { Fleet, MachineRecord } from '../input/fleet.ts';
import { askedPeriod, isAutomatic, type Period, type PeriodOptions, periodOf } from './period.ts';
import { unexplainedSilences } from './silence.ts';
import { endOf, type Span } from './stops.ts';
import { totalTime } from './total-rows.ts';

export { type PeriodOptions, WINDOWS } from './period.ts';

/** When one machine was observed: between two `Moment`s, or between two operating times. */
export interface MachineWindow {
  readonly name: string;
  readonly record: MachineRecord | null;
  /** All its rows of the log in order of time, those outside the window too, but none that is dated after the history ends. */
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
  /** Whether a silence at either end was left out, because chance cannot explain it. */
  readonly isCut?: boolean;
}

type Machine = Pick<MachineWindow, 'name' | 'record' | 'records'>;

/** From the first start to the last end of the given rows of the log. */
function spanOf(log: EventLog, rows: Uint32Array): Span {
  let to = -Infinity;
  for (let index = 0; index < rows.length; index++) to = Math.max(to, endOf(log, rows[index]));
  return { from: rows.length > 0 ? log.at[rows[0]] : Infinity, to };
}

function believedRows(log: EventLog, records: Uint32Array, { believed }: Period): Uint32Array {
  const first = records.findIndex((event) => log.at[event] >= believed.from);
  return records.subarray(first < 0 ? records.length : first);
}

function endRowOf(log: EventLog, records: Uint32Array): number | null {
  for (let index = records.length - 1; index >= 0; index--)
    if (log.kind[records[index]] === 'end') return log.at[records[index]];
  return null;
}

function datedWindow(log: EventLog, machine: Machine, period: Period, options: PeriodOptions): MachineWindow {
  const { record, records } = machine;
  const ownWindow = options.window === 'own';
  const own = ownWindow ? spanOf(log, believedRows(log, records, period)) : period;
  const from = Math.max(period.from, own.from, record?.commissioned ?? -Infinity);
  const to = Math.min(period.to, own.to, record?.retired ?? Infinity, endRowOf(log, records) ?? Infinity);
  return {
    ...machine,
    from,
    to,
    includesEnd: to !== period.asked.to || options.to?.length !== 10,
    isNew: record?.commissioned === from,
    opensOnRecord: ownWindow && from === own.from,
    closesOnRecord: ownWindow && to === own.to && log.kind[records[records.length - 1]] !== 'end',
  };
}

/** A reading shows that the machine was there, as an order does. */
function readingSpans({ readings }: Fleet): Map<string, Span> {
  const spans = new Map<string, { from: number; to: number }>();
  for (let row = 0; row < readings.length; row++) {
    const [span, at] = [spans.get(readings.machine[row]), readings.at[row]];
    if (!span) spans.set(readings.machine[row], { from: at, to: at });
    else if (at < span.from) span.from = at;
    else if (at > span.to) span.to = at;
  }
  return spans;
}

/** Leaves out the silence at each end that neither the options nor the records set, where chance cannot explain it. */
function cutSilences(fleet: Fleet, windows: readonly MachineWindow[], period: Period): MachineWindow[] {
  const log = fleet.events;
  const read = readingSpans(fleet);
  // Where the register records retirements, an empty cell means that the machine is in service.
  const endsKnown = period.asked.to !== null || fleet.machines.some(({ retired }) => retired !== null);
  const rows = windows.map(({ records }) => believedRows(log, records, period));
  const logged = rows.map((records) => spanOf(log, records));
  const known = windows.map(({ name, record, records, from, to }, index) => {
    const startKnown = period.asked.from !== null || (record?.commissioned ?? null) !== null;
    const endKnown = (endsKnown && (record !== null || period.asked.to !== null)) || endRowOf(log, records) !== null;
    return {
      from: startKnown ? from : Math.min(logged[index].from, read.get(name)?.from ?? Infinity),
      to: endKnown ? to : Math.max(logged[index].to, read.get(name)?.to ?? -Infinity),
    };
  });
  const silences = windows.map(({ from, to }, index) => ({
    records: rows[index],
    from: (known[index].from - from) / DAY,
    to: (to - known[index].to) / DAY,
  }));
  return unexplainedSilences(log, silences, (period.to - period.from) / DAY).map((cut, index) => {
    const window = windows[index];
    const { from, to } = known[index];
    if ((!cut.from && !cut.to) || to <= window.from || from >= window.to) return window;
    return {
      ...window,
      ...(cut.from && { from, opensOnRecord: from === logged[index].from }),
      ...(cut.to && { to, closesOnRecord: to === logged[index].to }),
      isCut: true,
    };
  });
}

function ageWindow(log: EventLog, machine: Machine): MachineWindow {
  const { records } = machine;
  const edges = { ...machine, from: 0, includesEnd: true, isNew: true, opensOnRecord: false, closesOnRecord: false };
  if (records.length === 0) return { ...edges, to: -1 };
  if (log.basis === 'totals') return { ...edges, to: totalTime(log, records) };
  const entries = Array.from(log.entry ? records : [], (event) => log.entry?.[event] ?? 0).filter(Number.isFinite);
  const from = entries.reduce((least, entry) => Math.min(least, entry), entries[0] ?? 0);
  const end = endRowOf(log, records);
  const last = records[records.length - 1];
  const closesOnRecord = end === null && countOf(log, last) > 0;
  return { ...edges, from, isNew: from === 0, to: end ?? log.at[last], closesOnRecord };
}

/** Of totals by period, `from` and `to` choose the rows whose middle lies between them. */
function undatedWindows(fleet: Fleet, options: PeriodOptions): MachineWindow[] {
  const log = fleet.events;
  if ((options.from ?? options.to) === undefined) return machinesOf(fleet).map((machine) => ageWindow(log, machine));
  const period = log.totals?.period;
  if (!period) throw new InputError({ code: 'period-needs-dates' });
  const { from, to } = askedPeriod(options);
  const isChosen = (row: number): boolean => {
    const middle = (period.from[row] + period.to[row]) / 2;
    return middle >= (from ?? -Infinity) && middle < (to ?? Infinity);
  };
  return machinesOf(fleet).map((machine) => ageWindow(log, { ...machine, records: machine.records.filter(isChosen) }));
}

function machinesOf(fleet: Fleet): Machine[] {
  const rows = rowsByMachine(fleet.events.machine, fleet.events.at);
  const register = new Map(fleet.machines.map((record) => [record.machine, record]));
  const names = new Set([...rows.keys(), ...register.keys(), ...new Set(fleet.readings.machine)]);
  return [...names]
    .sort(compareNames)
    .map((name) => ({ name, record: register.get(name) ?? null, records: rows.get(name) ?? new Uint32Array(0) }));
}

/**
 * A window for every machine of any table, by name. One that was never observed ends before it begins. With `openEnd`, `to`
 * is only the last moment that counts, and does not say that every machine was there until then.
 */
export function machineWindows(
  fleet: Fleet,
  options: PeriodOptions,
  openEnd = false,
): { windows: MachineWindow[]; believedFrom: number; warnings: readonly Notice[] } {
  const log = fleet.events;
  if (log.basis !== 'dated') return { windows: undatedWindows(fleet, options), believedFrom: -Infinity, warnings: [] };
  const period = periodOf(fleet, options);
  const { believed, warnings } = period;
  const windows = machinesOf(fleet).map(({ records, ...machine }) => {
    const history = records.subarray(0, records.findLastIndex((event) => log.at[event] <= believed.to) + 1);
    return datedWindow(log, { ...machine, records: history }, period, options);
  });
  const asked = openEnd ? { ...period.asked, to: null } : period.asked;
  const cuts = isAutomatic(options) && (asked.from === null || asked.to === null);
  return {
    windows: cuts ? cutSilences(fleet, windows, { ...period, asked }) : windows,
    believedFrom: believed.from,
    warnings,
  };
}

export function inWindow({ from, to, includesEnd }: MachineWindow, at: number): boolean {
  return at >= from && (at < to || (includesEnd && at === to));
}
