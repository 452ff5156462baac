import { DAY, DAYS_PER_YEAR, type Moment } from '../../base/wall-clock.ts';
import type { Lives } from '../components/component-lives.ts';
import { ageAt, type Observation, type ObservedMachine } from '../observation/observation.ts';

/** `entry` is the age that a life had reached when observation began. */
export interface EnteredLives extends Lives {
  readonly entry: number[];
}

export interface MachineLives {
  /** In operating time. */
  readonly useful: EnteredLives;
  /** In years. */
  readonly service: EnteredLives;
  /** Machines in service before the period, which are taken not to have been overhauled unless the log says so. */
  readonly assumed: string[];
}

const YEAR = DAY * DAYS_PER_YEAR;

/** Adds the lives on one scale. `since` is where the life under way began, at or before 0; NaN when unknown. */
function addLives(lives: EnteredLives, since: number, limits: readonly number[], end: number): void {
  let start = since;
  for (const [index, at] of [...limits, end].entries()) {
    if (at > Math.max(0, start)) {
      lives.time.push(at - start);
      lives.failed.push(index < limits.length);
      lives.entry.push(Math.max(0, -start));
    }
    start = at;
  }
}

function addMachine({ log }: Observation, machine: ObservedMachine, lives: MachineLives): void {
  const { from, to, record, clock } = machine;
  const isOverhaul = (event: number): boolean => log.kind[event] === 'overhaul' && !log.component?.[event];
  const limits = Array.from(machine.history.filter(isOverhaul), (event) => log.at[event]);
  const earlier = machine.records.findLast((event) => isOverhaul(event) && log.at[event] < from);
  const dated = log.basis === 'dated';
  if (dated && record?.retired === to) limits.push(to);

  const began: Moment = earlier === undefined ? (record?.commissioned ?? Number.NaN) : log.at[earlier];
  if (dated)
    addLives(
      lives.service,
      (began - from) / YEAR,
      limits.map((at) => (at - from) / YEAR),
      (to - from) / YEAR,
    );
  if (dated && earlier === undefined && began < from) lives.assumed.push(machine.name);
  if (!clock) return;
  // Only a meter tells how much a machine had worked before the period.
  const worked = earlier === undefined ? -machine.origin : ageAt(machine, began);
  const since = machine.isNew ? 0 : clock.source === 'meter' && began < from ? worked : Number.NaN;
  addLives(
    lives.useful,
    since,
    limits.map((at) => ageAt(machine, at)),
    machine.operatingTime ?? 0,
  );
}

/** Lives from new, or from an overhaul, to the next overhaul or to retirement. A machine still running is a suspension. */
export function machineLives(observation: Observation, machines = observation.machines): MachineLives {
  const none = (): EnteredLives => ({ time: [], failed: [], entry: [] });
  const lives: MachineLives = { useful: none(), service: none(), assumed: [] };
  if (observation.log.basis !== 'totals') for (const machine of machines) addMachine(observation, machine, lives);
  return lives;
}
