import type { Grid } from '../grid.ts';
import { checkLimit, MEGABYTE } from '../limits.ts';
import type { TableSchema } from '../schema.ts';
import type { FileSource, ReadOptions, Source } from '../source.ts';
import type { Table } from '../table.ts';
import { decodeText } from './decode.ts';
import { detectDelimiter } from './delimiter.ts';
import { columnGrid, jsonGrids, recordGrid } from './record-grid.ts';
import { tokenize } from './tokenize.ts';

const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** A sample typed on one line is one column. Up to three numbers may be a time, a status and a count. */
function asColumn(text: string): string {
  if (!/^[\d.,;+ \t]+\s*$/.test(text.slice(0, 1024)) || /[\r\n]/.test(text.trim())) return text;
  const numbers = text.trim().split(/[;\t]|, /.test(text) ? /\s*[;\t]\s*|, +/ : text.trim().includes(' ') ? / +/ : ',');
  return numbers.length > 3 ? numbers.join('\n') : text;
}

/** A spreadsheet that opened a table as one column saves each line as one quoted cell. */
function withoutLineQuotes(text: string): string {
  const isWrapped = (line: string): boolean => /^"(?:[^"]|"")*"$/.test(line) && /([,;\t]).*\1/.test(line);
  if (text[0] !== '"' || !text.slice(0, 8192).split(/\r?\n/, 2).every(isWrapped)) return text;
  return text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"'));
}

async function openWorkbook(content: Uint8Array | string, file: string): Promise<Grid[]> {
  const { workbookGrids } = await import('./workbook.ts');
  return workbookGrids(content, file);
}

/** Gives the sheets of a source in place of parsing it, so that several readings of one file can be tried. */
export type Open = (source: Source, options: ReadOptions) => Promise<Grid[]>;

/** The options of a read as commands pass them, which are no part of the library's. */
export interface Opening extends ReadOptions {
  readonly open?: Open;
  /** Every cell that cannot be read makes a bad row, as it must where the rows are stored. */
  readonly exact?: boolean;
  /**
   * Tables that the command has no use for. They are found, so that they pass for no other, but not read.
   * @internal
   */
  readonly unneeded?: readonly TableSchema[];
  /** Is shown each table that was read, so that its unread columns can be accounted for. */
  readonly onTable?: (table: Table) => void;
  /** Is told of each row that is left out as cancelled, with the number of its order. */
  readonly onCancelled?: (rowNumber: number, order: string | null) => void;
}

/** A file whose sheets a user has corrected without changing its bytes. A sheet may have been cut short. */
export interface CorrectedSource extends FileSource {
  corrected(grid: Grid, isCut: boolean): Grid;
}

/** The sheets of a source. Its content tells its format, whatever its name. `mostRows` cuts a long text short. */
export async function openSource(
  source: Source | CorrectedSource,
  options: Opening,
  mostRows?: number,
): Promise<Grid[]> {
  if (options.open) return options.open(source, options);
  if ('corrected' in source) {
    const { corrected, ...written } = source;
    const grids = await openSource(written, options, mostRows);
    return grids.map((grid) => corrected(grid, grid.format === 'text' && grid.length >= (mostRows ?? Infinity)));
  }
  const file = source.name;
  if ('rows' in source) return [recordGrid(source.rows, { file, sheet: null, format: 'rows', encoding: null })];
  if ('columns' in source) {
    const grid = columnGrid(Object.entries(source.columns), { file, sheet: null, format: 'rows', encoding: null });
    return [{ ...grid, rowNumbers: source.rowNumbers }];
  }
  const { bytes } = source;
  if (WORKBOOK_SIGNATURES.some((signature) => signature.every((byte, i) => bytes[i] === byte))) {
    return openWorkbook(bytes, file);
  }
  checkLimit('textMegabytes', bytes.length / MEGABYTE, file);
  const { text: written, encoding, notes } = decodeText(source, options.encoding);
  const text = asColumn(withoutLineQuotes(written));
  const opening = text.slice(0, 1024).trimStart();
  if (/^(?:\{\s*["}]|\[\s*[-\d"[\]{])/.test(opening)) return jsonGrids(text, file, encoding);
  if (/^<(?:\?xml|!doctype|html|table|meta|head|body)/i.test(opening)) return openWorkbook(text.trimStart(), file);
  const delimiter = detectDelimiter(text, file, options.decimal);
  const cells = tokenize(text, { file, delimiter, mostRows, onProgress: options.onProgress });
  return [
    { file, sheet: null, format: 'text', encoding, notes, delimiter: delimiter === '  ' ? ' ' : delimiter, ...cells },
  ];
}
