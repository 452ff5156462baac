import type { Notice } from '../../../base/notice.ts';
import type { Table } from '../../../tables/table.ts';
import type { LIFE_SCHEMA } from './schema.ts';

export type LifeColumns = Table<typeof LIFE_SCHEMA>['columns'];
export type RowProblem = Notice & { readonly role?: keyof LifeColumns };

/** What a table's columns say of each row: the unit worked at `from` and had failed by `to`, NaN if it has not. */
export interface LifeRows {
  from(row: number): number;
  to(row: number): number;
  isSuspended(row: number): boolean;
  problem(row: number): RowProblem | null;
}

type Status = 'failed' | 'suspended' | 'left' | 'interval' | null;

function statusReader({ status, time }: LifeColumns): (row: number) => Status {
  return status ? (row) => status.values[row] : (row) => (time?.marked?.[row] ? 'suspended' : null);
}

const isKnown = (age: number): boolean => !Number.isNaN(age);

/** The two ends of a row that gives a `time`, which may be one end of an interval. */
function endsOfTimed(status: Status, time: number, from: number, to: number): [number, number] {
  if (status === 'suspended') return [time, Number.NaN];
  if (status === 'left') return [0, time];
  if (status !== 'interval') return [time, time];
  return isKnown(from) ? [from, isKnown(to) ? to : time] : [time, to];
}

/** The two ends of a row that gives `from`, `to` or both. With a status, one age is enough. */
function endsOfInspected(status: Status, from: number, to: number): [number, number] {
  const single = isKnown(to) ? to : from;
  if (status === 'suspended') return [isKnown(from) ? from : to, Number.NaN];
  if (status === 'left') return [0, single];
  if (status === 'failed' && !isKnown(to)) return [from, from];
  return [isKnown(from) || !isKnown(to) ? from : 0, to];
}

export function lifeRows(columns: LifeColumns): LifeRows {
  const statusAt = statusReader(columns);
  const [times, froms, tos, entries] = [columns.time, columns.from, columns.to, columns.entry].map(
    (one) => one?.values,
  );
  const cell = (values: Float64Array | undefined, row: number): number => (values ? values[row] : Number.NaN);
  const ends = (row: number): [number, number] => {
    if (isKnown(cell(times, row)))
      return endsOfTimed(statusAt(row), cell(times, row), cell(froms, row), cell(tos, row));
    const suspendedAt = cell(columns.suspendedAt?.values, row);
    return isKnown(suspendedAt)
      ? [suspendedAt, Number.NaN]
      : endsOfInspected(statusAt(row), cell(froms, row), cell(tos, row));
  };

  const contradiction = (row: number, status: Status): boolean => {
    if (columns.time?.marked?.[row]) return status !== 'suspended';
    if (isKnown(cell(times, row)) || !(cell(froms, row) < cell(tos, row))) return false;
    return status === 'suspended' || (status === 'left' && cell(froms, row) > 0);
  };

  const problem = (row: number): RowProblem | null => {
    const status = statusAt(row);
    const [from, to] = ends(row);
    const main = times ? 'time' : 'from';
    if (!isKnown(from) || (status === 'left' && !isKnown(to)))
      return { code: 'life-row-incomplete', status: 'any', role: main };
    if (Number(columns.count?.values[row]) > Number((columns.inspected ?? columns.atRisk)?.values[row]))
      return { code: 'life-failures-exceed-units', role: 'count' };
    if (status === 'interval' && !isKnown(to)) return { code: 'life-row-incomplete', status, role: 'status' };
    if (to < from) return { code: 'interval-backwards', from, to, role: tos ? 'to' : main };
    if (contradiction(row, status)) return { code: 'life-status-contradicts', status: String(status), role: 'status' };
    const [entry, age] = [cell(entries, row), isKnown(to) ? to : from];
    return entry > age ? { code: 'entry-after-end', entry, age, role: 'entry' } : null;
  };
  return {
    from: (row) => ends(row)[0],
    to: (row) => ends(row)[1],
    isSuspended: (row) => statusAt(row) === 'suspended',
    problem,
  };
}
