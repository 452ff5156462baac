import { rowsByMachine } from '../../../../fleet/input/by-machine.ts';
import type { Table } from '../../../../tables/table.ts';
import type { Amendment } from '../../../../tables/typed-table.ts';
import type { EVENTS_SCHEMA } from '../events-schema.ts';

/**
 * Ages at which observation begins: on rows of the kind `entry`, or beside each spell. Where a machine was observed in
 * several windows, the ages between them are cut out, so that its operating time is that which was observed.
 */
export function withWindows({
  machine,
  kind,
  start,
  time,
  entryAge,
}: Table<typeof EVENTS_SCHEMA>['columns']): Amendment | null {
  if (!kind || !(entryAge || kind.values.includes('entry'))) return null;
  const left = Uint8Array.from(kind.values, (own) => Number(own === 'entry'));
  const leaveOut: Amendment['leaveOut'] = (row) => (left[row] ? { code: 'row-running' } : null);
  if (start || !time) return { leaveOut };
  const [ages, entries] = [time.values.slice(), new Float64Array(left.length).fill(Number.NaN)];
  let cut = false;
  for (const rows of rowsByMachine(machine.values as readonly string[], time.values).values()) {
    let [first, unobserved, previous] = [Number.NaN, 0, -1];
    for (const row of rows) {
      const from = left[row] ? time.values[row] : (entryAge?.values[row] ?? Number.NaN);
      if (previous < 0) first = from;
      else if (from >= time.values[previous]) {
        unobserved += from - time.values[previous];
        if (kind.values[previous] === 'end') left[previous] = 1;
      }
      [ages[row], entries[row], previous] = [time.values[row] - unobserved, first, row];
    }
    cut ||= unobserved > 0;
  }
  return {
    columns: { time: { ...time, values: ages }, entryAge: { ...time, values: entries } },
    notes: cut ? [{ code: 'windows-joined' }] : [],
    leaveOut,
  };
}
