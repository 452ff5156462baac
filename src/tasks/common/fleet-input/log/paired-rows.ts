import type { Notice } from '../../../../base/notice.ts';
import { rowsByMachine } from '../../../../fleet/input/by-machine.ts';
import { inHours } from '../../../../tables/cells/units.ts';
import type { Table } from '../../../../tables/table.ts';
import type { Amendment } from '../../../../tables/typed-table.ts';
import type { EVENTS_SCHEMA } from '../events-schema.ts';
import { median, shareOf } from './evidence.ts';

type Columns = Table<typeof EVENTS_SCHEMA>['columns'];
type Kinds = readonly (string | null)[];

/** Rows of samples repeat a state at least so often; in a record of changes the state of work hardly repeats. */
const [LASTING_RUN, SINGLE_RUN] = [3, 1.2];

/** Each row that restores a machine ends its latest open stop of the same kind, or else its latest of any. */
function pairMarks(
  rows: Uint32Array,
  { id, component, mode, cause }: Columns,
  kinds: Kinds,
  at: Float64Array,
  ends: Float64Array,
): void {
  const keyOf = (row: number): string => [component, mode, cause].map((column) => column?.values[row]).join();
  const open: number[] = [];
  for (const row of rows) {
    if (kinds[row] === 'running' || kinds[row] === 'end') continue;
    if (kinds[row] !== 'restored') open.push(row);
    else {
      const byOrder = id ? open.findLastIndex((other) => id.values[other] === id.values[row]) : -1;
      const [stop] = open.splice(
        byOrder >= 0 ? byOrder : open.findLastIndex((other) => keyOf(other) === keyOf(row)),
        1,
      );
      if (stop !== undefined) ends[stop] = at[row];
    }
  }
}

/** The mean number of rows for which a machine keeps working, or keeps standing. */
function meanRun(machines: readonly Uint32Array[], kinds: Kinds, running: boolean): number {
  let [count, runs] = [0, 0];
  for (const rows of machines) {
    rows.forEach((row, i) => {
      if ((kinds[row] === 'running') !== running) return;
      count++;
      if (i === 0 || kinds[rows[i - 1]] !== kinds[row]) runs++;
    });
  }
  return count / runs;
}

/** Whether the rows of each machine come at about one step, as those of a machine that is asked for its state do. */
function arePolled(machines: readonly Uint32Array[], at: Float64Array): boolean {
  const steps = machines.flatMap((rows) => Array.from(rows.subarray(1, 1000), (row, i) => at[row] - at[rows[i]]));
  const usual = median(steps);
  return shareOf(steps, (step) => Math.abs(step - usual) <= usual / 2) >= 0.6;
}

/** A state lasts until a row gives another. */
function followStates(
  rows: Uint32Array,
  kinds: Kinds,
  at: Float64Array,
  ends: Float64Array,
  continued: Uint8Array,
): void {
  let first = rows[0];
  for (const row of rows.subarray(1)) {
    if (kinds[row] === kinds[first]) continued[row] = 1;
    else [ends[first], first] = [at[row], row];
  }
}

/** On a clock that runs on while a machine stands, its operating age is the reading less its stops so far. */
function toOperatingAges(rows: Uint32Array, at: Float64Array, ends: Float64Array): void {
  let [stood, until] = [0, -Infinity];
  for (const row of rows.toSorted((left, right) => at[left] - at[right])) {
    const [from, to] = [at[row], ends[row]];
    at[row] = Math.max(0, from - stood + Math.max(0, until - from));
    if (to > until) [stood, until] = [stood + to - Math.max(from, until), to];
  }
}

/**
 * Turns the rows that say `running` or `restored` into the ends of the stops before them, and into the end of
 * observation. `null` for a log that has none.
 */
export function stopsOfPairedRows(columns: Columns): Amendment | null {
  const { machine, start, end, downtime, time, kind } = columns;
  const clock = start ?? time;
  const marked = kind?.values.includes('restored');
  if (!kind || !clock || !(marked || kind.values.includes('running'))) return null;
  const [kinds, at] = [[...kind.values], clock.values.slice()];
  const machines = [...rowsByMachine(machine.values as readonly string[], at).values()];
  const last = at.reduce((latest, moment) => Math.max(latest, moment), -Infinity);
  const ends = new Float64Array(at.length).fill(Number.NaN);
  const continued = new Uint8Array(at.length);
  const lengthless = !end && !downtime;
  // Marks that fall at random also make runs, of these mean lengths.
  const working = kinds.filter((own) => own === 'running').length / kinds.length;
  const [workByChance, stopByChance] = [1 / (1 - working), 1 / working];
  const changes = meanRun(machines, kinds, true) < Math.min(SINGLE_RUN, (1 + workByChance) / 2);
  const lasts = meanRun(machines, kinds, false) >= Math.max(LASTING_RUN, 1.3 * stopByChance) && arePolled(machines, at);
  const states = !marked && lengthless && start && (changes || lasts);
  const isEvent = (row: number): boolean => kinds[row] !== 'running' && kinds[row] !== 'restored';
  for (const rows of machines) {
    if (marked) pairMarks(rows, columns, kinds, at, ends);
    else if (states) followStates(rows, kinds, at, ends, continued);
    const spare = rows.findLast((row) => !isEvent(row));
    const sampled = !marked && (!start || (lengthless && !changes));
    if (spare === undefined) continue;
    if (sampled ? at[spare] === at[rows[rows.length - 1]] : !start || !rows.some(isEvent)) {
      [kinds[spare], continued[spare], ends[spare]] = ['end', 0, Number.NaN];
      if (!sampled) at[spare] = last;
    }
  }
  const hours = start || !marked ? undefined : ends.map((to, row) => inHours(to - at[row], clock.unit ?? 'h'));
  if (hours) for (const rows of machines) toOperatingAges(rows, at, ends);
  const reasonOf = (row: number): Notice | null => {
    if (!isEvent(row)) return { code: kinds[row] === 'running' ? 'row-running' : 'row-ends-stop' };
    return continued[row] ? { code: 'row-continues-stop' } : null;
  };
  return {
    columns: {
      kind: { ...kind, values: kinds },
      [start ? 'start' : 'time']: { ...clock, values: at },
      ...(hours && { downtime: { ...clock, unit: 'h', values: hours } }),
      ...(start && lengthless && (marked || states) && { end: { ...start, values: ends } }),
    },
    leaveOut: reasonOf,
  };
}
