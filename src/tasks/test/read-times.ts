import { InputError, type Place } from '../../base/input-error.ts';
import { UNITS, type Unit } from '../../base/unit.ts';
import { unitNamed } from '../../tables/cells/units.ts';
import { readTable } from '../../tables/read-table.ts';
import type { ReadOptions, Source } from '../../tables/source.ts';
import type { NumberColumn, Reading, Table } from '../../tables/table.ts';
import type { FAILURE_TIMES, REPAIR_TIMES, RIG_FAILURES } from './schemas.ts';

/** Counted rows are written out one time each, so a mistyped count must not fill the memory. */
const MOST_TIMES = 10_000_000;

type TimesSchema = typeof FAILURE_TIMES | typeof RIG_FAILURES | typeof REPAIR_TIMES;

interface Request {
  readonly sources: readonly Source[];
  readonly reading: ReadOptions;
  readonly options: { readonly unit?: string };
}

export interface TimesRead {
  /** In the order of the file; `undefined` without a file. */
  readonly times?: number[];
  readonly positions?: string[];
  readonly suspensions: readonly { readonly time: number; readonly count: number; readonly place: () => Place }[];
  readonly unit: Unit;
  readonly input: readonly Reading[];
}

/** The one unit of a request. Nothing is converted, so two known units that differ are refused. */
export function agreedUnit(stated: Unit, { unit: found, header }: NumberColumn, { file }: Reading): Unit {
  const known = (unit: Unit): unit is string => UNITS.some((name) => name === unit);
  if (known(stated) && known(found) && stated !== found) {
    throw new InputError({ code: 'test-units-differ', stated, found, place: { file, column: header } });
  }
  return stated ?? found;
}

/** A column "failures" that runs 1, 2, 3… numbers the rows far more often than it counts them. */
function refuseNumbering(
  { columns: { count }, length, reading }: Table<typeof RIG_FAILURES>,
  stated: ReadOptions,
): void {
  if (!count || length < 2 || stated.column?.some((pair) => pair.startsWith('count='))) return;
  if (count.header === 'count' || count.values.some((value, row) => value !== row + 1)) return;
  const remedies = [{ column: ['count=none'] }, { column: [`count=${count.header}`] }];
  throw new InputError({ code: 'test-count-or-number', place: { file: reading.file, column: count.header } }, remedies);
}

function timesOf(table: Table<typeof RIG_FAILURES>, unit: Unit): TimesRead {
  const { time, status, count, position } = table.columns;
  const [times, positions]: [number[], string[]] = [[], []];
  const suspensions: TimesRead['suspensions'][number][] = [];
  time.values.forEach((value, row) => {
    const units = count?.values[row] ?? 1;
    if (status?.values[row] === 'suspended' || time.marked?.[row]) {
      if (units > 0) suspensions.push({ time: value, count: units, place: () => table.place(row, 'time') });
      return;
    }
    if (times.length + units > MOST_TIMES) {
      throw new InputError({ code: 'table-too-large', limit: 'rows', most: MOST_TIMES, place: table.place(row) });
    }
    for (let copy = 0; copy < units; copy++) {
      times.push(value);
      if (position) positions.push(position.values[row] ?? '');
    }
  });
  return {
    times,
    positions: position && positions,
    suspensions,
    unit: agreedUnit(unit, time, table.reading),
    input: [table.reading],
  };
}

/** A column "failure" is read as each row's status, unless it holds 1, 2, 3… and so only numbers the failures. */
function numbersFailures({ problems: [problem] }: InputError): boolean {
  return (
    problem.code === 'codes-unknown' &&
    /fail|отказ/i.test(problem.place?.column ?? '') &&
    problem.codes.every(({ code, count }, index) => count === 1 && Number(code) === index + 2)
  );
}

/** The times in a task's table, if it has one. A table without rows, as a test without failures leaves, is as none. */
export async function readTimes({ sources, reading, options }: Request, schema: TimesSchema): Promise<TimesRead> {
  const nothing = { suspensions: [], unit: options.unit ? (unitNamed(options.unit) ?? options.unit) : null, input: [] };
  if (sources.length === 0) return nothing;
  try {
    // Each schema is this one without some optional columns.
    const table = await readTable(sources[0], schema as typeof RIG_FAILURES, reading);
    refuseNumbering(table, reading);
    return timesOf(table, nothing.unit);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.code === 'table-empty') return nothing;
    if (!numbersFailures(error) || reading.column?.some((pair) => pair.startsWith('status='))) throw error;
    const column = [...(reading.column ?? []), 'status=none'];
    return readTimes({ sources, options, reading: { ...reading, column } }, schema);
  }
}

/** As `readTimes`, where a suspension has no meaning. */
export async function readCompleteTimes(request: Request, schema: TimesSchema): Promise<TimesRead> {
  const read = await readTimes(request, schema);
  if (read.suspensions.length > 0)
    throw new InputError({ code: 'test-suspension-unexpected', place: read.suspensions[0].place() });
  return read;
}
