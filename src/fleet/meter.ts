import { DAY, HOUR, type Moment } from '../base/wall-clock.ts';
import { median } from '../repairable/sorted.ts';
import type { OperatingClock } from './operating-clock.ts';

export interface MeterReading {
  readonly at: Moment;
  readonly value: number;
  readonly table: 'events' | 'readings';
  readonly row: number;
}

/** A reading that was not taken at face value. One that is `skipped` is left out; the others start a new count. */
export interface MeterFault {
  readonly reading: MeterReading;
  readonly previous: number;
  readonly fault: 'backwards' | 'too-fast' | 'replaced';
  readonly skipped: boolean;
}

/** So many wrong readings in a row are still typing errors; more mean that the meter itself changed. */
const LONGEST_SLIP = 3;
/** A meter without a physical limit may run this many times its usual pace. */
const FASTEST_PACE = 20;

type Follows = (earlier: MeterReading, later: MeterReading) => boolean;

export function paces(readings: readonly MeterReading[]): number[] {
  const rates = readings.slice(1).map((later, i) => (later.value - readings[i].value) / (later.at - readings[i].at));
  return rates.filter((rate) => rate > 0 && Number.isFinite(rate));
}

/** An order dated without a time may have been written at any hour of its day. */
function elapsedAtMost(earlier: MeterReading, later: MeterReading): number {
  const undated = later.table === 'events' && later.at % DAY === 0;
  return later.at - earlier.at + (undated ? DAY : HOUR);
}

function followsRule(readings: readonly MeterReading[], limit: number | null): Follows {
  const usual = limit === null ? paces(readings) : [];
  const fastest = limit ?? (usual.length >= 3 ? FASTEST_PACE * median(usual) : Infinity);
  const slack = limit === null ? DAY : 0;
  return (earlier, later) =>
    later.value >= earlier.value && later.value - earlier.value <= fastest * (elapsedAtMost(earlier, later) + slack);
}

/** Splits the readings into runs that a sound meter could have shown, leaving out slips of the pen. */
function soundRuns(readings: readonly MeterReading[], follows: Follows, faults: MeterFault[]): MeterReading[][] {
  const runs = [[readings[0]]];
  const report = (reading: MeterReading, previous: MeterReading, skipped: boolean): void => {
    const fell = !skipped && reading.value < previous.value / 2 ? 'replaced' : 'backwards';
    faults.push({
      reading,
      previous: previous.value,
      fault: reading.value < previous.value ? fell : 'too-fast',
      skipped,
    });
  };
  for (let i = 1; i < readings.length; i++) {
    const run = runs[runs.length - 1];
    const last = run[run.length - 1];
    const reading = readings[i];
    if (follows(last, reading)) run.push(reading);
    else if (isSpike(run, readings.slice(i, i + 2), follows)) {
      report(last, run[run.length - 2], true);
      run[run.length - 1] = reading;
    } else if (readings.slice(i + 1, i + 1 + LONGEST_SLIP).some((later) => follows(last, later))) {
      report(reading, last, true);
    } else {
      report(reading, last, false);
      runs.push([reading]);
    }
  }
  return runs;
}

/** Whether the run's last reading is the odd one: the next two follow the one before it, and neither follows it. */
function isSpike(run: readonly MeterReading[], next: readonly MeterReading[], follows: Follows): boolean {
  if (run.length < 2 || next.length < 2) return false;
  const [before, last] = run.slice(-2);
  return next.every((reading) => follows(before, reading) && !follows(last, reading));
}

/**
 * The clock of a meter from its readings in order of time, or `null` when they show no span of time.
 * `limit` is the most that it can gain in a millisecond, where physics sets one. Across a break between two runs, and
 * outside the readings, the machine is taken to work at its mean pace; before them, never from less than zero at `from`.
 */
export function meterClock(
  readings: readonly MeterReading[],
  limit: number | null,
  from: Moment,
): { clock: OperatingClock | null; faults: MeterFault[] } {
  const faults: MeterFault[] = [];
  if (readings.length < 2) return { clock: null, faults };
  const runs = soundRuns(readings, followsRule(readings, limit), faults);
  const total = (key: 'at' | 'value'): number =>
    runs.reduce((sum, run) => sum + run[run.length - 1][key] - run[0][key], 0);
  if (total('at') === 0) return { clock: null, faults };
  const pace = Math.min(total('value') / total('at'), limit ?? Infinity);

  const moments: Moment[] = [];
  const values: number[] = [];
  // A lone first reading that nothing follows is a slip, and must not set the level of all the rest.
  for (const run of runs.slice(runs.findIndex((candidate) => candidate.length > 1))) {
    const last = moments.length - 1;
    const offset = last < 0 ? 0 : values[last] + pace * (run[0].at - moments[last]) - run[0].value;
    for (const { at, value } of run) {
      if (at === moments[moments.length - 1]) continue;
      moments.push(at);
      values.push(value + offset);
    }
  }
  const rateBefore = moments[0] > from ? Math.min(pace, values[0] / (moments[0] - from)) : pace;
  const line = { moments: new Float64Array(moments), values: new Float64Array(values) };
  return { clock: { source: 'meter', ...line, rateBefore, rateAfter: pace }, faults };
}
