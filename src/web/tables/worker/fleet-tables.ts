import { InputError, type Problem } from '../../../base/input-error.ts';
import type { Language } from '../../../base/words/language.ts';
import { describeNotice } from '../../../report/describe-notice.ts';
import { allBlocks } from '../../../report/document.ts';
import { MEDIA_TYPES, render } from '../../../report/render.ts';
import { flatColumns } from '../../../report/sheets/flat-table.ts';
import { fmecaWords } from '../../../tasks/fmeca/ru.ts';
import { type Connection, request } from '../../live/request.ts';
import { compute, type OnProgress, resultAs } from '../../worker/compute.ts';
import { flagReader } from '../../worker/flags.ts';
import type { Job } from '../../worker/protocol.ts';
import { storedValue } from '../cell-text.ts';
import { type NoticeRows, rowsOfNotice } from '../notice-rows.ts';
import type { Column, Row } from '../sheet.ts';

export { partNames } from '../../../tasks/common/fleet-input/parts-schema.ts';
export { roleColumns } from './columns.ts';
export { fileHistory, fileSheet } from './file-sheets.ts';
export { mergeFiles } from './merge-files.ts';

export interface RowWarning extends NoticeRows {
  readonly text: string;
}

/** The warnings of a task that concern rows, and the rows that the reader left out. */
export async function rowWarnings(job: Job, onProgress: OnProgress): Promise<RowWarning[]> {
  const { warnings, input } = (await compute(job, onProgress)).result;
  const { translate } = await flagReader(job.task, job.language);
  const worded = (notice: Problem, found?: NoticeRows): RowWarning[] =>
    found ? [{ ...found, text: translate(describeNotice({ ...notice, place: undefined }, job.language)) }] : [];
  const all = [
    ...warnings.flatMap((warning) => worded(warning, rowsOfNotice(warning, input))),
    ...input.flatMap((reading) => [
      ...reading.notes.flatMap((note) => worded(note, rowsOfNotice(note, [reading]))),
      ...reading.leftOut
        .filter(({ reason }) => !/^row-(total|comment|header|unfilled|filtered|ignored)$/.test(reason.code))
        .flatMap(({ reason, rows }) => worded(reason, { table: reading.table, rows, about: [] })),
    ]),
  ];
  return [...new Map(all.map((warning) => [`${warning.table} ${warning.text}`, warning])).values()];
}

/** A table that Bathtub has worked out, under headers that its reader knows. */
export interface MadeTable {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/** The first table of a task's document, with what the task says of it. */
export async function madeTable(job: Job, onProgress: OnProgress): Promise<MadeTable & { readonly said: string }> {
  const { document, result } = await compute(job, onProgress);
  const block = allBlocks(document.blocks).find((each) => each.type === 'table' && each.primary);
  if (block?.type !== 'table') throw new InputError({ code: 'output-empty', format: 'csv' });
  const columns = flatColumns(block, job.language);
  // The rates of a draft are estimates, and all their digits would not fit in a cell.
  const short = (value: string | number | null): typeof value =>
    job.options.draft && typeof value === 'number' ? Number(value.toPrecision(6)) : value;
  const dropped = result.warnings.filter(({ code }) => code === 'policy-columns-dropped');
  return {
    headers: columns.map(({ heading }) => heading),
    rows: block.rows.map((_, row) => columns.map(({ values }) => short(values[row]))),
    // The last finding says how to save the table as a file.
    said: [
      ...document.findings.slice(0, -1).map(({ text }) => text),
      ...dropped.map((warning) => describeNotice(warning, job.language)),
    ].join(' '),
  };
}

/** The failure modes that the log has and the worksheet lacks, by role. */
export async function loggedModes(job: Job, onProgress: OnProgress): Promise<Record<string, string>[]> {
  const result = resultAs(
    'fmeca',
    (await compute({ ...job, options: { draft: true, ...job.options } }, onProgress)).result,
  );
  return ('draft' in result ? result.draft : [])
    .filter(({ added }) => added)
    .map(({ component, mode }) => ({ component: component ?? '', mode: mode ?? fmecaWords(job.language).anyFailure }));
}

export interface SheetFile {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly format: 'csv' | 'xlsx';
  readonly language: Language;
}

export async function sheetFile({ title, columns, rows, format, language }: SheetFile): Promise<Blob> {
  const table = {
    ...({ type: 'table', id: 'table', title, primary: true } as const),
    columns: columns.map(({ header }) => ({ label: header })),
    rows: rows.map(({ cells }) => columns.map((column, index) => storedValue(column, cells[index] ?? ''))),
  };
  const bytes = await render({ title, language, findings: [], blocks: [table] }, format);
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: MEDIA_TYPES[format] });
}

export interface RowRequest {
  readonly connection: Connection;
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly path: string;
  readonly body?: object;
  readonly language: Language;
}

/** It goes through a worker so that a refusal is worded like any other. */
export async function rowRequest({ connection, method, path, body, language }: RowRequest): Promise<unknown> {
  const address = `${path}${path.includes('?') ? '&' : '?'}lang=${language}`;
  return (await request(connection, address, body, { method })).json();
}
