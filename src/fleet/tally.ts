import { DAY, DAYS_PER_YEAR } from '../base/wall-clock.ts';
import type { RepairSums } from '../repairable/repair-time.ts';
import { countOf, isPlanned } from './event-log.ts';
import { hoursIn } from './fleet-meters.ts';
import { ageAt, type Observation, type ObservedMachine } from './observation.ts';
import { addHours, hoursBetween, noHours, type StateHours, summedHours } from './stops.ts';

/** The sums from which every indicator follows. Tallies of machines or of periods add. */
export interface Tally {
  /** `null` when no machine of the tally has a clock. */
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

export function emptyTally(): Tally {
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

export function addEvent(tally: Tally, observation: Observation, machine: ObservedMachine, event: number): void {
  const { log } = observation;
  const failures = observation.failures[event];
  const hours = log.hours[event];
  const cost = log.cost?.[event] || 0;
  tally.failures += failures;
  tally.cost += cost;
  tally.labour += log.labour?.[event] || 0;
  if (isPlanned(log.kind[event])) tally.plannedJobs += countOf(log, event);
  if (failures > 0 && hours >= 0) {
    tally.repairs.count += failures;
    tally.repairs.sum += hours;
    // One duration for several failures hides their spread; they are taken as exponential.
    tally.repairs.squares += (2 * hours ** 2) / (failures + 1);
  }
  if (machine.clock) {
    tally.clocked.failures += failures;
    tally.clocked.cost += cost;
  }
  if (machine.record?.price) tally.priced.cost += cost;
}

/** Adds the operating time and the price × years of a machine between two moments of its window. */
export function addExposure(tally: Tally, machine: ObservedMachine, from = machine.from, to = machine.to): void {
  if (machine.clock) tally.operatingTime = (tally.operatingTime ?? 0) + ageAt(machine, to) - ageAt(machine, from);
  const years = machine.clock?.source === 'log' ? 0 : (to - from) / (DAY * DAYS_PER_YEAR);
  tally.priced.priceYears += (machine.record?.price ?? 0) * years;
}

/** In a log without dates the hours up are the operating time. */
function machineHours({ log, unit }: Observation, { stops, events, from, to }: ObservedMachine): StateHours {
  if (log.basis === 'dated') return hoursBetween(stops, from, to);
  return { ...summedHours(log, events), up: to * (hoursIn(unit ?? 'h') ?? Number.NaN) };
}

export function machineTally(observation: Observation, machine: ObservedMachine): Tally {
  const tally = emptyTally();
  for (const event of machine.events) addEvent(tally, observation, machine, event);
  addExposure(tally, machine);
  addHours(tally.hours, machineHours(observation, machine));
  return tally;
}

function addFields<Key extends string>(total: Record<Key, number>, more: Record<Key, number>): void {
  for (const key in total) total[key] += more[key];
}

export function sumTallies(tallies: Iterable<Tally>): Tally {
  const total = emptyTally();
  for (const tally of tallies) {
    if (tally.operatingTime !== null) total.operatingTime = (total.operatingTime ?? 0) + tally.operatingTime;
    for (const key of ['failures', 'plannedJobs', 'cost', 'labour'] as const) total[key] += tally[key];
    addFields(total.repairs, tally.repairs);
    addFields(total.hours, tally.hours);
    addFields(total.clocked, tally.clocked);
    addFields(total.priced, tally.priced);
  }
  return total;
}
