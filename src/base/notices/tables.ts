import type { Range } from '../checks.ts';
import type { NoData } from './no-data.ts';

/** Why a file, or an option about it, is refused as a whole. */
export interface FileNotices {
  'table-empty': NoData;
  'table-too-large': { limit: 'rows' | 'cells' | 'columns' | 'textMegabytes' | 'workbookMegabytes'; most: number };
  'not-a-table': NoData;
  'encoding-mixed': NoData;
  'letters-lost': NoData;
  'comma-ambiguous': NoData;
  'json-malformed': { detail: string };
  'json-not-rows': NoData;
  'workbook-damaged': NoData;
  'workbook-locked': NoData;
  'sheet-unknown': { name: string; sheets: readonly string[] };
  'sheet-ambiguous': { table: string; sheets: readonly string[] };
  'sheets-differ': { sheets: readonly string[] };
  /** Any one of `roles` would do. There are no `headers` when the table has no header row. */
  'column-missing': { roles: readonly string[]; headers: readonly string[] };
  'column-ambiguous': { role: string; headers: readonly string[] };
  'header-unknown': { header: string; headers: readonly string[] };
  'role-unknown': { role: string; roles: readonly string[] };
  'role-without-table': { role: string };
  'means-without-codes': NoData;
  'codes-unknown': {
    codes: readonly { code: string; count: number }[];
    more: number;
    meanings: readonly string[];
    /** A code that is given the first meaning only because the table is of no use without it. */
    assumed: string | null;
  };
  'where-matches-nothing': { values: readonly string[]; present: readonly string[] };
  'rows-all-left-out': NoData;
  'decimal-ambiguous': NoData;
  'date-order-ambiguous': { dates: readonly string[] };
}

/** Why a row is bad or left out. */
export interface RowNotices {
  'cell-missing': NoData;
  'cell-error': NoData;
  'cell-not-computed': NoData;
  'cell-not-number': NoData;
  'cell-not-duration': NoData;
  'cell-not-date': { order: 'dmy' | 'mdy' | 'ymd' | null };
  'cell-not-time': NoData;
  'cell-date-for-number': NoData;
  'cell-out-of-range': { range: Range };
  'cell-negative-life': object;
  'cell-other-decimal': { decimal: 'point' | 'comma' };
  'cell-other-unit': { unit: string };
  'cell-calendar-among-hours': NoData;
  'unit-not-time': { unit: string };
  'row-too-wide': { cells: number; headers: number };
  'row-too-narrow': { cells: number; headers: number };
  'more-bad-rows': { count: number };
  'row-total': NoData;
  'row-comment': NoData;
  'row-unfilled': NoData;
  'row-header': NoData;
  'row-ignored': { header: string };
  'row-cancelled': { header: string };
  'row-filtered': { header: string; values: readonly string[] };
}

/** What the reader assumed or noticed. */
export interface ReadingNotices {
  'column-guessed': { role: string; header: string };
  'column-unread': { role: string; headers: readonly string[] };
  'sheets-unread': { sheets: readonly string[] };
  'sheets-joined': { count: number };
  'encoding-guessed': { encoding: string; word: string };
  'names-filled-down': { header: string; count: number };
  'point-assumed': { header: string; value: string };
  'spellings-merged': { header: string; count: number; names: readonly { written: string; name: string }[] };
  'spellings-alike': { header: string; count: number; names: readonly { written: string; name: string }[] };
  'last-value-is-sum': { header: string };
  'merged-numbers': { header: string; count: number };
  'decimal-assumed': { header: string; value: string; decimal: 'point' | 'comma' };
  'date-order-assumed': { value: string; date: string };
  'dates-from-numbers': { header: string };
  'dates-half-converted': { header: string };
  'times-overnight': { header: string; count: number };
  'times-from-numbers': { header: string; value: string };
  'times-missing': { header: string; count: number };
  'offsets-aligned': { minutes: number };
}

export type TablesNotices = FileNotices & RowNotices & ReadingNotices;
