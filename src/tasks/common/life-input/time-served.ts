import { DAY } from '../../../base/wall-clock.ts';
import type { Table } from '../../../tables/table.ts';
import type { LIFE_SCHEMA } from './schema.ts';

type LifeTable = Table<typeof LIFE_SCHEMA>;

function withDifference(
  table: LifeTable,
  roles: readonly ['meterIn', 'meterOut'] | readonly ['dateIn', 'dateOut'],
): LifeTable {
  const [first, last] = roles.map((role) => table.columns[role]);
  if (!first || !last) return table;
  const inDays = roles[0] === 'dateIn';
  const values = last.values.map((end, row) => (end - first.values[row]) / (inDays ? DAY : 1));
  return {
    length: table.length,
    rowNumbers: table.rowNumbers,
    reading: table.reading,
    columns: {
      ...table.columns,
      time: { header: last.header, unit: inDays ? 'days' : (last.unit ?? first.unit), values },
    },
    place: (index, role) => table.place(index, role),
    unread: () => table.unread(),
    check: (rule) => withDifference(table.check(rule), roles),
  };
}

/** Lives kept as the meter or the date at fitting and at removal get their difference as `time`. Meters come first. */
export function withTimeServed(table: LifeTable): LifeTable {
  for (const roles of [
    ['meterIn', 'meterOut'],
    ['dateIn', 'dateOut'],
  ] as const) {
    const [first, last] = roles.map((role) => table.columns[role]);
    if (!first || !last) continue;
    const whole = table.check((row) => {
      if (Number.isNaN(first.values[row])) return { code: 'life-service-open', role: roles[0] };
      if (Number.isNaN(last.values[row])) return { code: 'life-service-open', role: roles[1] };
      return last.values[row] < first.values[row] ? { code: 'life-removed-first', role: roles[1] } : null;
    });
    return withDifference(whole, roles);
  }
  return table;
}
