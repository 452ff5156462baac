import type { Notice } from '../../base/notice.ts';
import { sumOf } from '../../base/sum.ts';
import { DAY, isoDate } from '../../base/wall-clock.ts';
import { SIGNIFICANCE } from '../../repairable/trend.ts';
import type { Indicators, Measure } from '../indicators/indicators.ts';
import { isPlanned } from '../input/event-log.ts';
import {
  allRecorded,
  type Observation,
  type ObservedMachine,
  type ObserveOptions,
} from '../observation/observation.ts';
import { isAutomatic } from '../observation/period.ts';
import { endOf, stateOf } from '../observation/stops.ts';
import { inWindow } from '../observation/windows.ts';
import { FlaggedRows } from './flagged-rows.ts';

/** Records that span less than this share of a machine's window may mean that it was not there for the rest. */
const THIN_COVER = 0.7;
/** Were a quarter of so many machines seen once, about a tenth of the fleet would not be seen at all. */
const SEEN_ONCE = { machines: 10, share: 0.25 };
/** A flaw matters when it moves a headline figure by this share. */
export const TELLING = 0.1;
const NEARLY_NEW = 90 * DAY;

function rowsOutside({ log, machines, unobserved, selection, believedFrom }: Observation): Notice[] {
  const [period, service, overrun] = [new FlaggedRows(log), new FlaggedRows(log), new FlaggedRows(log)];
  for (const machine of [...machines, ...unobserved]) {
    const { record, records, from, to } = machine;
    const closed = records.findLast((event) => log.kind[event] === 'end');
    const last = Math.min(record?.retired ?? Infinity, closed === undefined ? Infinity : log.at[closed]);
    for (const event of log.basis === 'totals' ? [] : records) {
      if (selection.events?.[event] === 0 || log.kind[event] === 'end') continue;
      const at = log.at[event];
      if (at < believedFrom) continue;
      const end = log.basis === 'dated' ? endOf(log, event) : at;
      if (from < to && ((at < from && end > from) || (at < to && end > to))) overrun.add(event);
      if (inWindow(machine, at)) continue;
      const early = log.basis === 'dated' && at < (record?.commissioned ?? -Infinity);
      (early || at > last ? service : period).add(event);
    }
  }
  return [
    ...service.notice({ code: 'events-outside-service' }),
    ...period.notice({ code: 'events-outside-period' }),
    ...overrun.notice({ code: 'stops-past-period' }),
  ];
}

function gapsInRows(observation: Observation, fleet: Indicators, measure: Measure): Notice[] {
  const { log, failures } = observation;
  const [unknown, instant, unmeasured, credits, uncosted, unnamed] = Array.from(
    { length: 6 },
    () => new FlaggedRows(log),
  );
  let [credit, unnamedFailures] = [0, 0];
  for (const { events } of allRecorded(observation)) {
    for (const event of events) {
      const kind = log.kind[event];
      const hours = log.hours[event];
      const cost = log.cost?.[event] ?? 0;
      if (failures[event] > 0) {
        if (Number.isNaN(hours) && !log.open?.[event]) unknown.add(event);
        if (hours === 0) instant.add(event);
        if (log.component?.[event] === null) {
          unnamed.add(event);
          unnamedFailures += failures[event];
        }
      } else if (kind !== 'failure' && stateOf(kind) && Number.isNaN(hours) && !log.open?.[event])
        unmeasured.add(event);
      if (cost < 0) {
        credits.add(event);
        credit += cost;
      }
      if (Number.isNaN(cost) && (failures[event] > 0 || isPlanned(kind))) uncosted.add(event);
    }
  }
  const meanHours = fleet.mttr.value;
  return [
    ...(meanHours === null ? [] : unknown.notice({ code: 'durations-unknown', meanHours })),
    ...instant.notice({ code: 'durations-zero' }),
    ...(fleet.hours ? unmeasured.notice({ code: 'stops-unmeasured' }) : []),
    ...unnamed.notice({ code: 'failures-without-component', share: unnamedFailures / fleet.failures }),
    ...credits.notice({ code: 'costs-negative', total: credit }),
    ...(measure.cost ? uncosted.notice({ code: 'costs-missing' }) : []),
  ];
}

/** n records scattered at random span a share c or less of the window with the chance n·cⁿ⁻¹ − (n − 1)·cⁿ. */
function isThinlyCovered({ log, machines }: Observation, { history, clock, from, to }: ObservedMachine): boolean {
  if (history.length < 2 || log.basis !== 'dated') return false;
  let [first, last] = [log.at[history[0]], history.reduce((end, event) => Math.max(end, endOf(log, event)), from)];
  if (clock?.source === 'meter') {
    first = Math.min(first, clock.moments[0]);
    last = Math.max(last, clock.moments[clock.moments.length - 1]);
  }
  const cover = (Math.min(to, last) - Math.max(from, first)) / (to - from);
  const count = new Set(Array.from(cover < THIN_COVER ? history : [], (event) => Math.floor(log.at[event] / DAY))).size;
  return count > 1 && (count * cover ** (count - 1) - (count - 1) * cover ** count) * machines.length < SIGNIFICANCE;
}

function doubtfulMachines(observation: Observation, options: ObserveOptions): Notice[] {
  const { log, fleet, machines, unobserved } = observation;
  const names = (test: (machine: ObservedMachine) => boolean): string[] =>
    machines.filter((machine) => !machine.isUnlisted && test(machine)).map(({ name }) => name);
  const listed = <Code extends string>(code: Code, list: string[]): { code: Code; machines: string[] }[] =>
    list.length > 0 ? [{ code, machines: list }] : [];
  // Where the log alone sets the windows, every silence has been judged already.
  const judged = isAutomatic(options) && (options.from ?? options.to) === undefined && fleet.machines.length === 0;
  const nearlyNew = machines.filter(({ record, from, records }) => {
    const gap = from - (record?.commissioned ?? -Infinity);
    return (
      log.basis === 'dated' && gap > 0 && gap < NEARLY_NEW && from === observation.from && !(log.at[records[0]] < from)
    );
  });
  const commissioned = nearlyNew.reduce(
    (first, { record }) => Math.min(first, record?.commissioned ?? first),
    observation.from,
  );
  return [
    ...listed(
      'machines-thinly-covered',
      names((machine) => !judged && !machine.isCut && isThinlyCovered(observation, machine)),
    ),
    ...listed('machines-without-end', log.basis === 'ages' ? names(({ closesOnRecord }) => closesOnRecord) : []),
    ...listed(
      'machines-unobserved',
      unobserved.map(({ name }) => name),
    ),
    ...listed('machines-unregistered', fleet.machines.length > 0 ? names(({ record }) => record === null) : []),
    ...listed('machines-nearly-new', log.component ? nearlyNew.map(({ name }) => name) : []).map((notice) => ({
      ...notice,
      commissioned: isoDate(commissioned),
    })),
  ];
}

/** Ages are mostly listed in order. Times between failures are in none, and read as ages they give a wrong MTBF. */
function unorderedAges({ log, machines }: Observation): Notice[] {
  let [steps, falls] = [0, 0];
  for (const { records } of log.basis === 'ages' ? machines : []) {
    for (let index = 1; index < records.length; index++) {
      steps++;
      if (log.rows[records[index]] < log.rows[records[index - 1]]) falls++;
    }
  }
  const mixed = steps > 2 && Math.abs(falls / steps - 0.5) <= 0.25;
  return mixed && !log.kind.includes('end') ? [{ code: 'ages-unordered' }] : [];
}

/** Where most machines of a log have one record, others have none and are missing from it. */
function missingMachines({ log, fleet, machines }: Observation, { fleetSize }: ObserveOptions): Notice[] {
  const isListed = fleetSize !== undefined || fleet.machines.length > 0 || fleet.readings.length > 0;
  if (isListed || log.basis === 'totals' || machines.length < SEEN_ONCE.machines) return [];
  const counts = machines.map(
    ({ records }) => records.length - Number(log.kind[records[records.length - 1]] === 'end'),
  );
  if (counts.includes(0)) return [];
  const once = counts.filter((count) => count === 1).length;
  return once > SEEN_ONCE.share * machines.length
    ? [{ code: 'machines-seen-once', once, machines: machines.length }]
    : [];
}

/** Signs that the log as a whole is not what it is taken for. */
export function logWarnings(observation: Observation, options: ObserveOptions): Notice[] {
  return [...unorderedAges(observation), ...missingMachines(observation, options)];
}

/** What was done about the machines that came and went, and the records of no machine. */
function corrections({ machines, standIns, failures, from, to }: Observation, fleet: Indicators): Notice[] {
  const cut = machines.filter(({ isCut }) => isCut);
  const silent = sumOf(cut, (machine) => to - from - (machine.to - machine.from));
  const share = silent / (silent + sumOf(machines, (machine) => machine.to - machine.from));
  const unassigned = sumOf(standIns, ({ events }) => sumOf(events, (event) => failures[event]));
  const names = standIns.map(({ name }) => name);
  return [
    ...(cut.length > 0 ? [{ code: 'windows-cut', machines: cut.map(({ name }) => name), share } as const] : []),
    ...(unassigned > 0
      ? [{ code: 'machine-stand-ins', names, failures: unassigned, share: unassigned / fleet.failures } as const]
      : []),
  ];
}

/** Adds to the warning of repeated orders what merging them would give, where that matters. */
export function withMergedMtbf(
  warning: Notice,
  { log, unit }: Observation,
  { failures, operatingTime }: Indicators,
): Notice {
  if (warning.code !== 'orders-repeated' || !operatingTime || log.count || warning.count < TELLING * failures)
    return warning;
  return { ...warning, mtbfIfMerged: operatingTime / (failures - warning.count), unit };
}

/** What a reader should know of the records before trusting the figures, weightiest first. */
export function recordWarnings(
  observation: Observation,
  fleet: Indicators,
  measure: Measure,
  options: ObserveOptions,
): Notice[] {
  return [
    ...corrections(observation, fleet),
    ...doubtfulMachines(observation, options),
    ...gapsInRows(observation, fleet, measure),
    ...rowsOutside(observation),
  ];
}
