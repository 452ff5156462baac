import { nameKey } from '../../../base/names.ts';
import { DAY } from '../../../base/wall-clock.ts';
import { firstFilled, type Grid } from '../../../tables/grid.ts';
import { magnitudeOf, momentText, storedValue } from '../cell-text.ts';
import { type Correction, changedGrid, type RowChange, type Values } from '../corrections.ts';
import { mergeWords } from '../ru.ts';
import { type Column, isAmount, type TableName } from '../sheet.ts';
import {
  contentsOf,
  type FileSheet,
  type FleetFiles,
  type Found,
  findSheets,
  sheetOf,
  textsOf,
  unitsIn,
} from './file-sheets.ts';

/** The roles that make two rows one record, though other cells differ. The first list that a row fills counts. */
const IDENTITIES: Readonly<Record<TableName, readonly (readonly string[])[]>> = {
  events: [
    ['id', 'machine', 'start'],
    ['machine', 'start', 'kind', 'component'],
  ],
  machines: [['machine']],
  readings: [['machine', 'at', 'component', 'parameter']],
  components: [['component', 'model', 'service', 'parameter']],
  fmeca: [['mode', 'component', 'parent']],
  calendar: [['weekday', 'date', 'trade']],
  parts: [['part']],
  usage: [['from', 'machine']],
  backlog: [['machine', 'component', 'task']],
  windows: [['from', 'machine']],
};

/** With one of these in only one of two logs, their rows would not mean the same. */
const DECISIVE = ['machine', 'start', 'end', 'downtime', 'time', 'kind', 'at'];

/** What the rows of one table of new files would do to a fleet. */
export interface TableMerge {
  readonly table: TableName;
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
  /** The fleet's file that takes the rows, and how. Without it the table is new to the fleet. */
  readonly into?: { readonly file: string; readonly correction: Omit<Correction, 'at'> };
  /** The new file that holds the table. */
  readonly from: string;
  /** Why the rows cannot be added. */
  readonly obstacle?: string;
}

interface Known {
  readonly row: number;
  /** The row as each export gave it, the latest last. Corrections by hand are not in these. */
  readonly given: readonly (readonly string[])[];
}

/** A cell in a form that does not depend on how its file writes numbers, dates and names. */
function comparable(column: Column, text = ''): string {
  const magnitude = magnitudeOf(column, text);
  return Number.isNaN(magnitude) ? nameKey(text) : String(magnitude);
}

/** A month may be too short to show its decimal sign or order of dates, so the fleet's hold unless a cell proves another. */
function asWritten(own: Column, fresh: Column, texts: readonly string[], isText: boolean): Column {
  const other = { ...own, decimal: fresh.decimal, dateOrder: fresh.dateOrder ?? own.dateOrder };
  // The numbers of a workbook are shown with its own sign.
  if (isAmount(own) ? !own.decimal || !isText : !own.dateOrder) return other;
  const proves = (text: string): boolean =>
    Number.isNaN(magnitudeOf(own, text)) && !Number.isNaN(magnitudeOf(other, text));
  return texts.some(proves) ? other : own;
}

/** Every row that the sheet has had, so that one which was corrected or removed here does not come back. */
function knownRows({ original, corrections }: Found, sheet: FileSheet): Known[] {
  const changes = corrections.flatMap(({ action, groundwork = [], rows }) => [
    ...groundwork,
    ...(action === 'import' || action === 'draft' ? rows : []),
  ]);
  const exported: Grid = changedGrid(original, changes);
  const known: Known[] = [];
  for (let row = (sheet.headerRow ?? -1) + 1; row < sheet.end; row++) {
    const now = sheet.rows.get(row + sheet.shift)?.cells;
    const isExported = corrections.length > 0 && row < exported.length && firstFilled(exported, row) !== null;
    const given = [...(now ? [now] : []), ...(isExported ? [textsOf(exported, row, sheet.columns)] : [])];
    if (given.length > 0) known.push({ row, given });
  }
  return known;
}

/** Pairs each new row with at most one known row of the same key, and returns the rest. */
function pair(
  known: Set<Known>,
  news: readonly (readonly string[])[],
  keyOf: (cells: readonly string[], isNew: boolean) => string | null,
  onPair: (old: Known, cells: readonly string[]) => void,
  suits: (old: Known, cells: readonly string[]) => boolean = () => true,
): (readonly string[])[] {
  const byKey = new Map<string | null, Known[]>();
  for (const old of known) {
    for (const key of new Set(old.given.map((cells) => keyOf(cells, false)))) {
      if (!byKey.get(key)?.push(old)) byKey.set(key, [old]);
    }
  }
  byKey.delete(null);
  return news.filter((cells) => {
    const old = byKey.get(keyOf(cells, true))?.find((candidate) => known.has(candidate) && suits(candidate, cells));
    if (old) onPair(old, cells);
    return !(old && known.delete(old));
  });
}

function mergeSheet(incoming: Found, targets: readonly Found[], { language }: FleetFiles): TableMerge {
  const [{ table }, words] = [incoming, mergeWords(language)];
  const fresh = sheetOf(incoming, [], language);
  const counts = { table, from: incoming.file.id, added: fresh.rows.size, updated: 0, unchanged: 0 };
  const target = targets.findLast(({ whole }) => whole.setting?.purpose !== 'beside') ?? targets.at(-1);
  if (!target) return counts;
  const sheet = sheetOf(target, [], language);
  if (fresh.reshaped || sheet.reshaped) return { ...counts, obstacle: words.reshaped };

  const placesIn = ({ columns }: FileSheet): number[] => {
    const headed = fresh.columns.map(({ header }) =>
      columns.findIndex((own) => nameKey(own.header) === nameKey(header)),
    );
    return fresh.columns.map(({ role }, index) =>
      headed[index] >= 0 || !role
        ? headed[index]
        : columns.findIndex((own, at) => own.role === role && !headed.includes(at)),
    );
  };
  const places = placesIn(sheet);
  const clocks = target.whole.bindings.flatMap(({ role, clock }) => (clock ? { role, index: clock.index } : []));
  const isDecisive = ({ role }: Column): boolean => DECISIVE.includes(role ?? '');
  const odd =
    fresh.columns.find((column, index) => places[index] < 0 && isDecisive(column)) ??
    sheet.columns.find(
      (column, index) =>
        !places.includes(index) && (isDecisive(column) || clocks.some((clock) => clock.index === index)),
    );
  if (odd) return { ...counts, obstacle: words.columnDiffers(odd.header) };
  const [units, newUnits] = [unitsIn(target), unitsIn(incoming)];
  const otherUnit = fresh.columns.find(
    ({ role = '', header }, index) =>
      header !== sheet.columns[places[index]]?.header && units.has(role) && units.get(role) !== newUnits.get(role),
  );
  if (otherUnit) return { ...counts, obstacle: words.unitDiffers(otherUnit.header) };
  const doubts = new Set(contentsOf(incoming).questions.flatMap(({ problems }) => problems.map(({ code }) => code)));
  const read = fresh.columns.map((column, index) => {
    const texts = [...fresh.rows.values()].map(({ cells }) => cells[index]);
    return asWritten(sheet.columns[places[index]] ?? column, column, texts, incoming.grid.format === 'text');
  });
  const isGuessed = read.some(
    ({ dateOrder, decimal }, index) =>
      (dateOrder && doubts.has('date-order-ambiguous') && !sheet.columns[places[index]]?.dateOrder) ||
      (decimal && doubts.has('decimal-ambiguous') && !sheet.columns[places[index]]?.decimal),
  );
  if (isGuessed) return { ...counts, obstacle: words.answerFirst };
  const header: Record<number, string> = {};
  let width = sheet.columns.length;
  for (const [index, { header: text }] of fresh.columns.entries()) {
    const isUsed = places[index] < 0 && [...fresh.rows.values()].some(({ cells }) => cells[index]);
    if (!isUsed || sheet.headerRow === null) continue;
    header[width] = text;
    places[index] = width++;
  }
  const valuesOf = (cells: readonly string[], indexes: readonly number[]): Values => {
    const values = indexes.map((index) => {
      const [column, text] = [read[index], cells[index]];
      const moves = column.type === 'date' && column.dateOrder !== sheet.columns[places[index]]?.dateOrder;
      const moment = moves ? magnitudeOf(column, text) : Number.NaN;
      const isOtherSign = isAmount(column) && column.decimal !== sheet.columns[places[index]]?.decimal;
      const bare = isOtherSign && /^[-\d\s.,']+$/.test(text) ? magnitudeOf(column, text) : Number.NaN;
      if (!Number.isNaN(moment)) return [places[index], momentText(moment)];
      return [places[index], Number.isNaN(bare) ? storedValue(column, text) : bare];
    });
    return Object.fromEntries(values);
  };
  const filled = (cells: readonly string[]): number[] =>
    [...read.keys()].filter((index) => places[index] >= 0 && cells[index] !== '');

  const indexesOf = (roles: readonly string[]): number[] => [
    ...roles.map((role) => read.findIndex((column) => column.role === role)).filter((index) => index >= 0),
    ...clocks.filter(({ role }) => roles.includes(role)).map(({ index }) => places.indexOf(index)),
  ];
  let news: (readonly string[])[] = [...fresh.rows.values()].map(({ cells }) => cells);
  const updates: RowChange[] = [];
  for (const other of targets) {
    const own = other === target ? sheet : sheetOf(other, [], language);
    const [at, known] = [placesIn(own), new Set(knownRows(other, own))];
    const cellOf = (cells: readonly string[], index: number, isNew: boolean): string =>
      isNew || at[index] < 0
        ? comparable(read[index], isNew ? cells[index] : '')
        : comparable(own.columns[at[index]], cells[at[index]]);
    const keyBy =
      (indexes: readonly number[], needed?: number) =>
      (cells: readonly string[], isNew: boolean): string | null =>
        needed !== undefined && !cellOf(cells, needed, isNew)
          ? null
          : indexes.map((index) => cellOf(cells, index, isNew)).join('\t');
    const shared = [...read.keys()].filter((index) => at[index] >= 0);
    news = pair(known, news, keyBy(shared), () => counts.unchanged++);
    const changedIn = ({ given }: Known, cells: readonly string[]): number[] =>
      filled(cells).filter((index) => cellOf(cells, index, true) !== cellOf(given[given.length - 1], index, false));
    const update = (old: Known, cells: readonly string[]): void => {
      const changed = changedIn(old, cells);
      const applies = other === target && changed.length > 0 && sheet.rows.has(old.row + sheet.shift);
      if (applies) updates.push({ row: old.row, cells: valuesOf(cells, changed) });
      else counts.unchanged++;
    };
    // A component may fail twice in a day, so without a time of day a row is the same only if it just has more cells.
    const isSameStop = (old: Known, cells: readonly string[]): boolean => {
      const [start, clock] = indexesOf(['start']);
      const isTimed = Boolean(cells[clock]) || magnitudeOf(read[start], cells[start]) % DAY > 0;
      return isTimed || changedIn(old, cells).every((index) => !cellOf(old.given[old.given.length - 1], index, false));
    };
    for (const roles of IDENTITIES[table]) {
      const indexes = indexesOf(roles);
      const [id] = roles[0] === 'id' ? indexesOf(['id']) : [];
      const isUndated = table === 'events' && indexesOf(['start']).length === 0;
      if (indexes.length === 0 || isUndated || (roles[0] === 'id' && id === undefined)) continue;
      // Two orders with numbers of their own are two, however alike.
      const told = roles[0] === 'id' ? indexes : [...indexes, ...indexesOf(['id'])];
      news = pair(
        known,
        news,
        keyBy(told, id),
        update,
        table === 'events' && id === undefined ? isSameStop : undefined,
      );
    }
  }
  const rows = [
    ...(width > sheet.columns.length ? [{ row: sheet.headerRow ?? 0, cells: header }] : []),
    ...updates,
    ...news.map((cells, index) => ({ row: sheet.end + index, cells: valuesOf(cells, filled(cells)) })),
  ];
  const correction = { action: 'import', sheet: sheet.sheet, groundwork: sheet.groundwork, rows } as const;
  return { ...counts, added: news.length, updated: updates.length, into: { file: sheet.file, correction } };
}

/** What new files would add to a fleet. Rows that it has already are not added again. */
export async function mergeFiles({
  fleet,
  incoming,
}: {
  readonly fleet: FleetFiles;
  readonly incoming: FleetFiles;
}): Promise<TableMerge[]> {
  const [own, found] = [await findSheets(fleet), await findSheets(incoming)];
  const merges = found
    .filter(({ whole }) => whole.missing.length === 0)
    .map((sheet) =>
      mergeSheet(
        sheet,
        own.filter(({ table }) => table === sheet.table),
        fleet,
      ),
    );
  const words = mergeWords(fleet.language);
  return merges.map((merge) => {
    const others = merges.filter((other) => other !== merge);
    if (merge.into && others.some(({ table }) => table === merge.table))
      return { ...merge, obstacle: words.severalSheets };
    const isMixed = !merge.into && others.some(({ from, into }) => from === merge.from && into);
    return isMixed ? { ...merge, obstacle: words.mixedWorkbook } : merge;
  });
}
