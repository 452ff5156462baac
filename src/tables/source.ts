/** A file as it is: text in any supported encoding, JSON rows, or a workbook. */
export interface FileSource {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Rows already in memory, keyed by header. */
export interface RowSource {
  readonly name: string;
  readonly rows: readonly Readonly<Record<string, unknown>>[];
}

/** Columns of one length already in memory, by header. A long table is read faster so than as rows. */
export interface ColumnSource {
  readonly name: string;
  readonly columns: Readonly<Record<string, ArrayLike<unknown>>>;
  /** What messages and results call each row, such as its number in a database; by default they count from 1. */
  readonly rowNumbers?: ArrayLike<number>;
}

/** A table's file, or its rows or columns in memory. */
export type Source = FileSource | RowSource | ColumnSource;

/** What a user may say about how to read a table. Whatever is left out is detected, or refused when ambiguous. */
export interface ReadOptions {
  /** `ROLE=HEADER` */
  readonly column?: readonly string[];
  /** `CODE=MEANING`; `*` is a wildcard, the first match wins, and the meaning `ignore` leaves the row out. */
  readonly means?: readonly string[];
  /** `COLUMN=VALUE`, by header or role. */
  readonly where?: readonly string[];
  readonly sheet?: string;
  readonly encoding?: string;
  readonly decimal?: 'point' | 'comma';
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly skipBadRows?: boolean;
  /** Called now and then during a long read, with the share done. */
  readonly onProgress?: (share: number) => void;
}
