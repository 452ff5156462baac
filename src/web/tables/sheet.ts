import type { Range } from '../../base/checks.ts';
import type { FLEET_TABLE_NAMES } from '../../base/words/role-names.ts';
import type { DateOrder } from '../../tables/cells/date.ts';
import type { Decimal } from '../../tables/cells/number.ts';
import type { ColumnSchema } from '../../tables/schema.ts';

export type TableName = (typeof FLEET_TABLE_NAMES)[number];

export interface Column {
  readonly header: string;
  /** What the column is read as. An unused column has none. */
  readonly role?: string;
  readonly type: ColumnSchema['type'];
  /** Every row must have this cell. */
  readonly filled?: boolean;
  readonly range?: Range;
  readonly decimal?: Decimal;
  readonly dateOrder?: DateOrder;
  /** The codes to offer, and all that the reader knows. */
  readonly codes?: { readonly offered: readonly string[]; readonly known: readonly string[] };
}

export interface Row {
  /** Its number in the file, or its `rowId` in a service. A row that is not saved yet has a negative one. */
  readonly id: number;
  readonly cells: readonly string[];
}

/** A table of a fleet as the grid shows it, whether it is in a file or in a service. */
export interface Sheet {
  /** Row ids of two sheets mean the same only under the same key. */
  readonly key: string;
  readonly columns: readonly Column[];
  /** The columns that can be added. */
  readonly absent: readonly Column[];
  readonly rows: ReadonlyMap<number, Row>;
}

/** Texts by the index of their column. */
export type Texts = Readonly<Record<number, string>>;

export interface RowEdit {
  readonly id: number;
  readonly cells: Texts;
}

/** Why an edit was not saved, and in which column if that is known. */
export interface Fault {
  readonly text: string;
  readonly column?: number;
}

export interface Version {
  /** An instant in ISO form. A row as its file gave it has none. */
  readonly at?: string;
  readonly author?: string;
  readonly action: string;
  /** `null` while the row is removed. */
  readonly cells: readonly string[] | null;
}

export interface Saved {
  readonly sheet: Sheet;
  readonly refused: ReadonlyMap<number, Fault>;
  /** Something that the user should know of what was saved. */
  readonly note?: string;
}

/** Where a table is kept. Its methods are called one at a time, each with the sheet that the last one left. */
export interface Keeper<Kept extends Sheet = Sheet> {
  /** The table as it stands, or `null` if the fleet has none. */
  load(known: Kept | null): Promise<Kept | null>;
  save(sheet: Kept, edits: readonly RowEdit[]): Promise<Saved>;
  remove(sheet: Kept, ids: readonly number[]): Promise<Kept>;
  addColumn(sheet: Kept, column: Column): Promise<Kept>;
  history(sheet: Kept, id: number): Promise<Version[]>;
  steps(sheet: Kept): { readonly undo: boolean; readonly redo: boolean };
  step(sheet: Kept, way: 'undo' | 'redo'): Promise<void>;
}

export const isAmount = ({ type }: Column): boolean => type === 'number' || type === 'duration';

export function withTexts(cells: readonly string[], texts: Texts, width: number): string[] {
  return Array.from({ length: width }, (_, column) => texts[column] ?? cells[column] ?? '');
}
