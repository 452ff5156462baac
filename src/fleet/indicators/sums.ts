import { DAY, DAYS_PER_YEAR } from '../../base/wall-clock.ts';
import type { RepairSums } from '../../repairable/repair-time.ts';
import { countOf, isPlanned } from '../input/event-log.ts';
import { hoursIn } from '../observation/machine-clocks.ts';
import { ageAt, type Observation, type ObservedMachine } from '../observation/observation.ts';
import { addHours, hoursBetween, noHours, type StateHours, summedHours } from '../observation/stops.ts';

/** The sums from which every indicator follows. Sums of machines or of periods add. */
export interface Sums {
  /** `null` when none of the machines has a clock. */
  operatingTime: number | null;
  failures: number;
  plannedJobs: number;
  readonly repairs: RepairSums;
  readonly hours: StateHours;
  cost: number;
  labour: number;
  /** Only what happened on machines with a clock may be divided by the operating time. */
  readonly clocked: { failures: number; cost: number };
  /** The cost of the machines with a price, and the sum of price × years observed. */
  readonly priced: { cost: number; priceYears: number };
}

export function emptySums(): Sums {
  return {
    operatingTime: null,
    failures: 0,
    plannedJobs: 0,
    repairs: { count: 0, sum: 0, squares: 0 },
    hours: noHours(),
    cost: 0,
    labour: 0,
    clocked: { failures: 0, cost: 0 },
    priced: { cost: 0, priceYears: 0 },
  };
}

export function addEvent(sums: Sums, observation: Observation, machine: ObservedMachine, event: number): void {
  const { log } = observation;
  const failures = observation.failures[event];
  const hours = log.hours[event];
  const cost = log.cost?.[event] || 0;
  sums.failures += failures;
  sums.cost += cost;
  sums.labour += log.labour?.[event] || 0;
  if (isPlanned(log.kind[event])) sums.plannedJobs += countOf(log, event);
  if (failures > 0 && hours >= 0) {
    sums.repairs.count += failures;
    sums.repairs.sum += hours;
    // One duration for several failures hides their spread; they are taken as exponential.
    sums.repairs.squares += (2 * hours ** 2) / (failures + 1);
  }
  if (machine.clock) {
    sums.clocked.failures += failures;
    sums.clocked.cost += cost;
  }
  if (machine.record?.price) sums.priced.cost += cost;
}

/** Adds the operating time and the price × years of a machine between two moments of its window. */
export function addExposure(sums: Sums, machine: ObservedMachine, from = machine.from, to = machine.to): void {
  if (machine.clock) sums.operatingTime = (sums.operatingTime ?? 0) + ageAt(machine, to) - ageAt(machine, from);
  const years = machine.clock?.source === 'log' ? 0 : (to - from) / (DAY * DAYS_PER_YEAR);
  sums.priced.priceYears += (machine.record?.price ?? 0) * years;
}

/** In a log without dates the hours up are the operating time. */
function machineHours({ log, unit }: Observation, { stops, events, from, to }: ObservedMachine): StateHours {
  if (log.basis === 'dated') return hoursBetween(stops, from, to);
  return { ...summedHours(log, events), up: to * (hoursIn(unit ?? 'h') ?? Number.NaN) };
}

export function machineSums(observation: Observation, machine: ObservedMachine): Sums {
  const sums = emptySums();
  for (const event of machine.events) addEvent(sums, observation, machine, event);
  addExposure(sums, machine);
  addHours(sums.hours, machineHours(observation, machine));
  return sums;
}

function addFields<Key extends string>(total: Record<Key, number>, more: Record<Key, number>): void {
  for (const key in total) total[key] += more[key];
}

export function addSums(allSums: Iterable<Sums>): Sums {
  const total = emptySums();
  for (const sums of allSums) {
    if (sums.operatingTime !== null) total.operatingTime = (total.operatingTime ?? 0) + sums.operatingTime;
    for (const key of ['failures', 'plannedJobs', 'cost', 'labour'] as const) total[key] += sums[key];
    addFields(total.repairs, sums.repairs);
    addFields(total.hours, sums.hours);
    addFields(total.clocked, sums.clocked);
    addFields(total.priced, sums.priced);
  }
  return total;
}
