import { sumOf } from '../../base/sum.ts';
import type { Observation, ObservedMachine } from './observation.ts';

/** A machine whose last record is within this share of the period from the fleet's is still at work. */
const STILL_AT_WORK = 0.05;
/** The last few records of a log may lie long after the fleet's work ended. */
const LAST_RECORDS = { share: 0.005, most: 30 };

function lastBusyMoment({ log, machines, to }: Observation): number {
  const few = Math.min(
    LAST_RECORDS.most,
    Math.floor(LAST_RECORDS.share * sumOf(machines, ({ history }) => history.length)),
  );
  const last = machines.flatMap(({ history }) => Array.from(history.subarray(-few - 1), (event) => log.at[event]));
  return new Float64Array(last).sort().at(-few - 1) ?? to;
}

/** The machines that were still in the fleet when the observation ended. Actions, forecasts, spares and plans are all for these. */
export function machinesAtWork(observation: Observation): readonly ObservedMachine[] {
  const { log, machines, from, to } = observation;
  if (log.basis !== 'dated') return machines;
  const lately = machines.some(({ closesOnRecord }) => closesOnRecord) ? lastBusyMoment(observation) : to;
  return machines.filter(
    (machine) =>
      machine.to >= lately - (machine.closesOnRecord ? STILL_AT_WORK * (to - from) : 0) &&
      (machine.record?.retired ?? Infinity) > to,
  );
}
