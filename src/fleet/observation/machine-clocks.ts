import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import { DAY, HOUR, isoDateTime } from '../../base/wall-clock.ts';
import { median } from '../../numerics/sort.ts';
import type { Fleet } from '../input/fleet.ts';
import { type MeterFault, type MeterReadings, meterClock, paces } from './meter-clock.ts';
import { meterReader, type NumberedReadings } from './meter-reader.ts';
import type { OperatingClock } from './operating-clock.ts';
import type { MachineWindow } from './windows.ts';

const HOURS_IN = new Map<Unit, number>([
  ['s', 1 / 3600],
  ['min', 1 / 60],
  ['h', 1],
  ['days', 24],
  ['weeks', 168],
  ['months', 730.5],
  ['years', 8766],
]);
const FAULTS_LISTED = 10;
/** A column that falls this often holds something like the hours since the last order. */
const NO_COUNTER = { falls: 3, share: 1 / 3 };
const MACHINES_SAMPLED = 50;
/** Readings may fall short of the window by this share of it without a warning. */
const SHORTFALL = 0.05;

/** The hours in a unit of time; `null` for kilometres, cycles and the like. */
export function hoursIn(unit: Unit): number | null {
  return HOURS_IN.get(unit) ?? null;
}

export interface FleetMeters {
  /** Empty when the fleet has no usable meter. */
  readonly clocks: ReadonlyMap<string, OperatingClock>;
  readonly unit: Unit;
  readonly warnings: readonly Notice[];
}

/** A meter with no stated unit counts hours, unless it usually gains more than a day has. */
function likelyUnit(windows: readonly MachineWindow[], read: (window: MachineWindow) => MeterReadings): Unit {
  const usual = windows
    .filter((_, index) => index % Math.ceil(windows.length / MACHINES_SAMPLED) === 0)
    .map((window) => median(paces(read(window))))
    .filter(Number.isFinite);
  return median(usual) * DAY > 26 ? null : 'h';
}

function faultNotice(
  machine: string,
  readings: NumberedReadings,
  { reading, previous, fault, skipped }: MeterFault,
): Notice {
  const { at, value, logged, row } = readings;
  const place = {
    table: logged[reading] ? 'events' : 'readings',
    row: row[reading],
    at: isoDateTime(at[reading]),
  } as const;
  return { code: 'meter-fault', machine, ...place, value: value[reading], previous: value[previous], fault, skipped };
}

/** The share of a window that lies outside the readings. */
function shortfall({ moments }: OperatingClock, { from, to }: MachineWindow): number {
  const covered = Math.min(to, moments[moments.length - 1]) - Math.max(from, moments[0]);
  return to > from ? 1 - Math.max(0, covered) / (to - from) : 0;
}

/** The clocks of all the machines that have meters, and what was wrong with those meters. */
export function fleetMeters(fleet: Fleet, windows: readonly MachineWindow[], stated: Unit): FleetMeters {
  const clocks = new Map<string, OperatingClock>();
  if (!fleet.events.meter && !fleet.readings.meter) return { clocks, unit: 'h', warnings: [] };
  const read = meterReader(fleet);
  const unit = stated ?? likelyUnit(windows, read);
  const hours = hoursIn(unit);
  const warnings: Notice[] = unit === null ? [{ code: 'meter-unit-unknown' }] : [];
  const extended: string[] = [];
  let [faults, steps, falls] = [0, 0, 0];
  for (const window of windows) {
    const readings = read(window);
    steps += Math.max(0, readings.value.length - 1);
    for (let index = 1; index < readings.value.length; index++)
      if (readings.value[index] < readings.value[index - 1]) falls++;
    const meter = meterClock(readings, hours && 1 / (hours * HOUR), window.from);
    for (const fault of meter.faults)
      if (++faults <= FAULTS_LISTED) warnings.push(faultNotice(window.name, readings, fault));
    if (!meter.clock) continue;
    clocks.set(window.name, meter.clock);
    if (shortfall(meter.clock, window) > SHORTFALL) extended.push(window.name);
  }
  if (falls >= NO_COUNTER.falls && falls > NO_COUNTER.share * steps) {
    return { clocks: new Map(), unit: 'h', warnings: [{ code: 'meter-not-cumulative', share: falls / steps }] };
  }
  if (faults > FAULTS_LISTED) warnings.push({ code: 'meter-faults-more', count: faults - FAULTS_LISTED });
  if (extended.length > 0) warnings.push({ code: 'meter-extended', machines: extended });
  const machines = windows.map(({ name }) => name).filter((name) => !clocks.has(name));
  const finalUnit = clocks.size > 0 ? unit : 'h';
  if (machines.length > 0) warnings.push({ code: 'meter-missing', machines, hoursUp: finalUnit === 'h' });
  return { clocks, unit: finalUnit, warnings };
}
