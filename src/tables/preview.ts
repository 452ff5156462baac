import { InputError, type Problem, type Remedy } from '../base/input-error.ts';
import type { CodeCount } from './columns/codes.ts';
import { findTables } from './find-tables.ts';
import { openSource } from './formats/open-source.ts';
import { cellsOf, cellText, type Grid, rowNumberOf } from './grid.ts';
import { type Layout, layoutOf } from './headers/layout.ts';
import { roleQuestions } from './headers/role-questions.ts';
import { checkColumns, instructionsFor } from './instructions.ts';
import { type Match, matchAll, recogniser } from './match-sheets.ts';
import { readContents } from './read-contents.ts';
import { refusalOf } from './remarks.ts';
import type { TableSchema } from './schema.ts';
import type { ReadOptions, Source } from './source.ts';
import type { Reading } from './table.ts';
import { readingOf } from './typed-table.ts';

const PREVIEWED_ROWS = 50;
const MATCHED_ROWS = 200;

/** The top of a sheet as it is written. */
export interface SheetPreview
  extends Pick<Reading, 'file' | 'sheet' | 'format' | 'encoding' | 'delimiter' | 'headerRow'> {
  /** By column, in step with each row's cells. A column without a header has its number from 1; an empty one has ''. */
  readonly headers: readonly string[];
  /** The number of the first row below the header. */
  readonly firstDataRow: number;
  /** Titles and the header too. */
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
}

export interface SchemaMatch {
  readonly table: string;
  /** The sheet that suits the schema best. */
  readonly sheet: string | null;
  /** No needed column is missing. */
  readonly complete: boolean;
  /** From 0 to 1: the share of the sheet's columns that the schema reads, halved if it is not complete. */
  readonly score: number;
  readonly columns: readonly { readonly role: string; readonly header: string }[];
  readonly missing: readonly string[];
}

/** How a table would be read, and what stands in the way. */
export interface Inspection {
  readonly preview: SheetPreview;
  readonly reading: Reading;
  /** All the codes; the meaning of an unknown one is `null`. */
  readonly codes: readonly CodeCount[];
  readonly problems: readonly Problem[];
  readonly remedies: readonly Remedy[];
}

function previewOf({ grid, headerRow, firstRow, headings }: Layout, mostRows: number): SheetPreview {
  const { file, sheet, format, encoding, delimiter, keyed } = grid;
  const texts = new Map(headings.map(({ index, text }) => [index, text]));
  const top = keyed ? 1 : 0;
  return {
    ...{ file, sheet, format, encoding, delimiter },
    headerRow: keyed || headerRow === null ? null : headerRow + 1,
    headers: Array.from({ length: (headings.at(-1)?.index ?? -1) + 1 }, (_, index) => texts.get(index) ?? ''),
    firstDataRow: rowNumberOf(grid, firstRow),
    rows: Array.from({ length: Math.min(mostRows, grid.length - top) }, (_, i) => ({
      number: rowNumberOf(grid, top + i),
      cells: cellsOf(grid, top + i).map(cellText),
    })),
  };
}

/** The first rows of each sheet. The schemas that the source may be read with help to find its header. */
export async function previewSource(
  source: Source,
  options: ReadOptions & { readonly mostRows?: number; readonly schemas?: readonly TableSchema[] } = {},
): Promise<SheetPreview[]> {
  const { mostRows = PREVIEWED_ROWS, schemas = [] } = options;
  const grids = await openSource(source, options, Math.max(mostRows, MATCHED_ROWS));
  return grids.map((grid) => previewOf(layoutOf(grid, recogniser(schemas, options)), mostRows));
}

function scoreOf({ assignment, complete, weight }: Match): number {
  return Math.min(1, weight / assignment.layout.headings.length) * (complete ? 1 : 0.5);
}

/** How well a source suits each schema, judged from its first rows. */
export async function matchSource(
  source: Source,
  schemas: readonly TableSchema[],
  options: ReadOptions = {},
): Promise<SchemaMatch[]> {
  const matches = matchAll(await openSource(source, options, MATCHED_ROWS), schemas, options);
  const merit = (match: Match): number => (match.complete ? 2 + Number(match.named) : 0) + scoreOf(match);
  return schemas.map((schema) => {
    const best = matches
      .filter(({ assignment }) => assignment.schema === schema)
      .sort((left, right) => merit(right) - merit(left))
      .at(0);
    return {
      table: schema.name,
      sheet: best?.assignment.layout.grid.sheet ?? null,
      complete: best?.complete ?? false,
      score: best ? scoreOf(best) : 0,
      columns: best?.assignment.bindings.map(({ role, heading }) => ({ role, header: heading.text })) ?? [],
      missing: best?.assignment.missing.map(([role]) => role) ?? [],
    };
  });
}

function refusalFrom(step: () => void): InputError | null {
  try {
    step();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/**
 * Reads as `readTables` does, but returns missing columns, doubts, unknown codes and bad rows with each table found.
 * It refuses only when there is no table to show.
 */
export async function inspectTables(
  sources: readonly Source[],
  schemas: readonly TableSchema[],
  options: ReadOptions = {},
): Promise<Inspection[]> {
  const grids: Grid[] = [];
  for (const source of sources) grids.push(...(await openSource(source, options)));
  const found = findTables(grids, schemas, options);
  const misdirected = refusalFrom(() => {
    checkColumns(found, schemas, options);
    instructionsFor(found, options);
  });
  const instructions = instructionsFor(found, misdirected ? {} : options);
  return found.map((assignment, i) => {
    const { contents, codes, questions } = readContents(assignment, instructions[i], options);
    const all = [
      ...(misdirected && i === 0 ? [misdirected] : []),
      ...roleQuestions(assignment, found.length > 1),
      ...questions,
    ];
    const { problems, remedies } = all.length > 0 ? refusalOf(all) : { problems: [], remedies: [] };
    return {
      preview: previewOf(assignment.layout, PREVIEWED_ROWS),
      reading: readingOf(contents),
      codes,
      problems,
      remedies,
    };
  });
}
