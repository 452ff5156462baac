import { WHOLE } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { type Month, monthAt, monthIndex, type WarrantyChart } from '../../life/forecast/warranty.ts';
import { isValue } from '../../tables/cells/content.ts';
import { type Opening, openSource } from '../../tables/formats/open-source.ts';
import { type Cell, cellsOf, cellText, type Grid, placeOf } from '../../tables/grid.ts';
import { matchSource } from '../../tables/preview.ts';
import { readTable } from '../../tables/read-table.ts';
import type { TableSchema } from '../../tables/schema.ts';
import type { ReadOptions, Source } from '../../tables/source.ts';
import type { NumberColumn, Reading } from '../../tables/table.ts';
import { list } from '../../tables/word-lists.ts';
import { bareMonth, isMonth, monthWritten, orderOf } from './months.ts';

/** The long form: one row for each month of shipment and month of return. */
export const WARRANTY_SCHEMA = {
  name: 'warranty',
  synonyms: list('nevada, shipments and returns, гарантия, отгрузки и возвраты'),
  columns: {
    shipMonth: {
      type: 'text',
      required: true,
      filled: true,
      fillDown: true,
      synonyms: list(`shipment month, month shipped, month of shipment, ship date, shipment date, date shipped,
        ship period, sales month, sale month, month sold, month of sale, sale date, date in service, in service month,
        production month, build month, cohort, месяц отгрузки, дата отгрузки, месяц продажи, дата продажи,
        месяц поставки, месяц выпуска`),
    },
    shipped: {
      type: 'number',
      range: WHOLE,
      required: true,
      synonyms: list(`units shipped, quantity shipped, qty shipped, shipped units, ship qty, ship quantity, shipments,
        sold, units sold, quantity sold, sales, quantity in service, produced, units, quantity, qty, отгружено, продано,
        поставлено, выпущено, объём отгрузки, количество`),
    },
    returnMonth: {
      type: 'text',
      required: true,
      synonyms: list(`month returned, month of return, return date, date returned, date of return, return period,
        claim month, claim date, failure month, месяц возврата, дата возврата, месяц рекламации, дата рекламации,
        месяц отказа`),
    },
    returns: {
      type: 'number',
      range: WHOLE,
      required: true,
      synonyms: list(`returned, units returned, quantity returned, qty returned, return qty, return quantity,
        number of returns, claims, failures, failed, возвраты, возвращено, возвратов, рекламации, рекламаций, отказы`),
    },
  },
} as const satisfies TableSchema;

export interface ChartRead {
  readonly chart: WarrantyChart;
  /** The last month that the Nevada layout has returns for. */
  readonly lastMonth?: Month;
  readonly reading: Reading;
}

/** Where a sheet has its row of months, and the columns that those head. */
interface Nevada {
  readonly grid: Grid;
  readonly row: number;
  readonly first: number;
  readonly labels: readonly string[];
}

const TITLE_ROWS = 12;

/** A header of words and then months, with no figures above it and at most one title over its months. */
function nevadaIn(grid: Grid): Nevada | null {
  for (let row = 0; row < Math.min(TITLE_ROWS, grid.length - 1); row++) {
    const cells = cellsOf(grid, row);
    const texts = cells.map(cellText);
    const first = texts.findIndex(isMonth);
    const end = texts.findIndex((text, column) => column > first && !isMonth(text));
    const labels = texts.slice(first, end < 0 ? undefined : end);
    if (first >= 2 && labels.length >= 2 && !cells.slice(0, first).some(isValue)) {
      const above = row === 0 ? [] : cellsOf(grid, row - 1).slice(first, first + labels.length);
      if (new Set(above.filter((cell) => cell !== null)).size > 1) return null;
      if (end > 0 && texts.slice(end).some(isMonth))
        throw new InputError({ code: 'warranty-month-unclear', value: texts[end], place: placeOf(grid) });
      return { grid, row, first, labels };
    }
    if (cells.some(isValue) && cells.filter((cell) => cell !== null).length > 2) break;
  }
  return null;
}

/** The sheet under one plain header, which the table reader cannot take for a row of dates. */
function underPlainHeader({ grid, row: headerRow, first, labels }: Nevada): Grid {
  const header = cellsOf(grid, headerRow).map((cell, column): Cell => {
    if (column < first)
      return cell ?? (headerRow > 0 ? grid.cell(headerRow - 1, column) : null) ?? `column ${column + 1}`;
    return column < first + labels.length ? `returns ${labels[column - first]}` : cell;
  });
  return {
    ...grid,
    repeats: undefined,
    cell: (row, column) =>
      row > headerRow ? grid.cell(row, column) : row < headerRow ? null : (header[column] ?? null),
  };
}

/** Two columns before the months need no known headers: the shipments' months are dates, or else stand first. */
function leadingColumns(grid: Grid, { row, first }: Nevada, { column = [] }: ReadOptions) {
  const { shipMonth, shipped } = WARRANTY_SCHEMA.columns;
  const roles = { shipMonth: { ...shipMonth, fillDown: false }, shipped: { ...shipped, filled: true } };
  if (first > 2 || column.length > 0) return roles;
  const below = (at: number): string[] =>
    [1, 2, 3].map((step) => cellText(row + step < grid.length ? grid.cell(row + step, at) : null));
  const isNamed = (at: number): boolean => isMonth(below(at)[0]) && !/^\d{1,3}$/.test(below(at)[0]);
  const counts = (at: number): boolean => Number(below(at)[1]) === Number(below(at)[0]) + 1;
  const months = !isNamed(0) && (isNamed(1) || (counts(1) && !counts(0))) ? 1 : 0;
  const [monthHeader, shippedHeader] = [months, 1 - months].map((at) => cellText(grid.cell(row, at)));
  return {
    shipMonth: { ...roles.shipMonth, header: monthHeader },
    shipped: { ...roles.shipped, header: shippedHeader },
  };
}

/** Months named without a year run on into the next one: January after December is 13. */
function runningOn(labels: readonly string[], months: readonly Month[], from: Month): Month[] {
  let before = Number(from);
  return months.map((month, index) => {
    if (!bareMonth(labels[index])) return month;
    before += (((Number(month) - before) % 12) + 12) % 12;
    return before;
  });
}

function monthReader(labels: readonly string[], { dateOrder }: ReadOptions) {
  const order = dateOrder ?? orderOf(labels);
  return (label: string): Month => {
    const month = monthWritten(label, order);
    if (month === null) throw new InputError({ code: 'warranty-month-unclear', value: label });
    return month;
  };
}

const unclear = (label: string | null, role: 'shipMonth' | 'returnMonth') =>
  label === null || isMonth(label) ? null : ({ code: 'warranty-month-unclear', value: label, role } as const);

async function readNevada(source: Source, nevada: Nevada, options: ReadOptions): Promise<ChartRead> {
  const { labels } = nevada;
  const [grid, place] = [underPlainHeader(nevada), placeOf(nevada.grid)];
  const returnColumns = labels.map((label, index) => [
    `returns${index + 1}`,
    { type: 'number', range: WHOLE, header: `returns ${label}` },
  ]);
  const columns = { ...leadingColumns(grid, nevada, options), ...Object.fromEntries(returnColumns) };
  const schema = { ...WARRANTY_SCHEMA, columns } as typeof WARRANTY_SCHEMA;
  const opening: Opening = { ...options, sheet: undefined, open: async () => [grid] };
  const read = await readTable(source, schema, opening);
  const table = read.check((row) => unclear(read.columns.shipMonth.values[row], 'shipMonth'));
  const shipLabels = table.columns.shipMonth.values.map(String);
  const monthOf = monthReader([...shipLabels, ...labels], options);
  const shipMonths = runningOn(shipLabels, shipLabels.map(monthOf), monthOf(shipLabels[0]));
  if (typeof shipMonths[0] === 'string' && typeof monthOf(labels[0]) === 'number')
    throw new InputError({ code: 'warranty-columns-are-ages', place });
  const months = runningOn(labels, labels.map(monthOf), shipMonths[0]);
  const start = Math.min(monthIndex(months[0]), Math.min(...shipMonths.map(monthIndex)) + 1);
  for (const [index, found] of months.entries())
    if (monthIndex(found) !== start + index)
      throw new InputError({ code: 'warranty-columns-broken', expected: monthAt(start + index, found), found, place });
  const byRole = table.columns as unknown as Record<string, NumberColumn | undefined>;
  const returns = months.flatMap((month, index) =>
    Array.from(byRole[`returns${index + 1}`]?.values ?? [], (units, row) => ({
      shipMonth: shipMonths[row],
      month,
      units,
    })).filter(({ units }) => !Number.isNaN(units)),
  );
  const shipments = shipMonths.map((month, row) => ({ month, units: table.columns.shipped.values[row] }));
  const named = table.reading.columns.filter(({ role }) => !role.startsWith('returns'));
  const span = { role: 'returns', header: `${labels[0]} … ${labels.at(-1)}`, unit: null, missing: 0 };
  const reading = { ...table.reading, columns: [...named, span] };
  return { chart: { shipments, returns }, lastMonth: returns.at(-1)?.month ?? months.at(-1), reading };
}

/** The number shipped may stand on every row of a shipment, or on one. */
async function readLong(source: Source, options: ReadOptions): Promise<ChartRead> {
  const read = await readTable(source, WARRANTY_SCHEMA, options);
  const table = read.check((row) => {
    const { shipMonth, returnMonth, returns } = read.columns;
    const returned = returnMonth.values[row] ?? (returns.values[row] > 0 ? '' : null);
    return unclear(shipMonth.values[row], 'shipMonth') ?? unclear(returned, 'returnMonth');
  });
  const { shipMonth, shipped, returnMonth, returns } = table.columns;
  const monthOf = monthReader(
    [...shipMonth.values, ...returnMonth.values].filter((label) => label !== null),
    options,
  );
  const [sizes, pairs] = [new Map<string, number>(), new Set<string>()];
  const rows = shipMonth.values.map(String).flatMap((label, row) => {
    const [size, returned] = [shipped.values[row], returnMonth.values[row]];
    if (!Number.isNaN(size)) {
      if ((sizes.get(label) ?? size) !== size || pairs.has(`${label}\n${returned}`))
        throw new InputError({ code: 'warranty-shipment-unclear', month: label, place: table.place(row, 'shipped') });
      sizes.set(label, size);
      pairs.add(`${label}\n${returned}`);
    }
    return returned === null
      ? []
      : { shipMonth: monthOf(label), month: monthOf(returned), units: returns.values[row] || 0 };
  });
  const shipments = [...sizes].map(([label, units]) => ({ month: monthOf(label), units }));
  return { chart: { shipments, returns: rows }, reading: table.reading };
}

/** The chart of shipments and returns in a source, in either layout; `null` if it holds none. */
export async function readChart(source: Source, options: ReadOptions): Promise<ChartRead | null> {
  const sheets = (await openSource(source, options, TITLE_ROWS + 4)).filter(({ sheet, hidden }, index) =>
    options.sheet ? [sheet, `${index + 1}`].includes(options.sheet) : !hidden,
  );
  const found = sheets.map(nevadaIn).find((nevada) => nevada !== null);
  if (found) {
    const whole = (await openSource(source, options)).find(({ sheet }) => sheet === found.grid.sheet);
    return readNevada(source, { ...found, grid: whole ?? found.grid }, options);
  }
  const [{ columns }] = await matchSource(source, [WARRANTY_SCHEMA], options);
  return columns.length >= 3 ? readLong(source, options) : null;
}
