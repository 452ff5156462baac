import { DAY, type Moment } from '../../base/wall-clock.ts';
import type { Usage } from '../../maintenance/plan/asset.ts';
import { isLoggedFromNew, isRenewal } from '../assets/assets.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { operatingTimeAt } from '../observation/operating-clock.ts';
import { lastRead, recentUsage } from './recent-usage.ts';

/** Rows of the log in order of time, under their component's name; `null` is the whole machine. */
type ByComponent = ReadonlyMap<string | null, readonly number[]>;

/** A machine on a given day. */
export interface MachineState {
  readonly machine: ObservedMachine;
  /** From its recent readings; `null` for a machine without a clock. */
  readonly usage: Usage | null;
  /** When its clock was last read, and what it shows on the day. */
  readonly readAt: Moment;
  readonly now: number;
  readonly services: ByComponent;
  /** The log covers its whole life, so a part with no renewal on record is the original. */
  readonly loggedFromNew: boolean;
  /** The failures, replacements and overhauls that renewed the component. */
  renewalsOf(component: string | null): readonly number[];
  /** The clock at a moment, carried on from its last reading at the recent usage. */
  timeAt(moment: Moment): number;
}

/** Work and readings of the day itself count, so that a job leaves the plan as soon as it is recorded. */
export function machineState(
  observation: Observation,
  machine: ObservedMachine,
  day: Moment,
  usageDays: number,
): MachineState {
  const { log } = observation;
  const services = new Map<string | null, number[]>();
  const renewals = new Map<string | null, number[]>();
  for (const event of machine.records) {
    if (log.at[event] >= day + DAY) break;
    const kind = log.kind[event];
    const component = log.component?.[event] ?? null;
    const renews = isRenewal(log, event);
    const lists = renews ? renewals : services;
    if (!renews && kind !== 'service') continue;
    if (!lists.get(component)?.push(event)) lists.set(component, [event]);
  }
  const renewalsOf = (component: string | null): readonly number[] => {
    const [own, overhauls] = [component === null ? [] : (renewals.get(component) ?? []), renewals.get(null)];
    return overhauls ? [...own, ...overhauls].sort((a, b) => log.at[a] - log.at[b]) : own;
  };
  const { clock } = machine;
  const past = { machine, services, renewalsOf, loggedFromNew: isLoggedFromNew(observation, machine) };
  if (!clock) return { ...past, usage: null, readAt: day, now: 0, timeAt: () => 0 };
  const until = clock.source === 'meter' ? day + DAY - 1 : Math.min(day, machine.to);
  const usage = recentUsage(clock, until, usageDays);
  const carriedOn = clock.source === 'meter' ? { ...clock, rateAfter: usage.likeliest / DAY } : clock;
  const timeAt = (moment: Moment): number => operatingTimeAt(carriedOn, moment);
  const readAt = lastRead(clock, until);
  const now = timeAt(readAt <= until ? Math.max(day, readAt) : day);
  return { ...past, usage, readAt, now, timeAt };
}
