import { InputError } from '../../base/input-error.ts';
import type { CodeCount } from '../../tables/columns/codes.ts';
import { inspectTables, matchSource, previewSource, type SheetPreview } from '../../tables/preview.ts';
import type { TableSchema } from '../../tables/schema.ts';
import type { FileSource, ReadOptions } from '../../tables/source.ts';
import type { Reading } from '../../tables/table.ts';
import { checkOptions } from '../../tasks/check-options.ts';
import { FLEET_SCHEMAS } from '../../tasks/common/fleet-input/schemas.ts';
import { READING_OPTIONS } from '../../tasks/common/reading/options.ts';
import { loadTask } from '../../tasks/run-task.ts';
import type { Cells, OptionSet } from '../state/project.ts';
import { sourceOf } from './compute.ts';
import type { InputFile, Job, Refusal } from './protocol.ts';
import { refusalOf } from './refusal.ts';

/** The tasks that a file alone can suggest. Of two that suit it equally, the earlier is the likelier wish. */
const SUGGESTED = ['analyze', 'fit', 'wear', 'fmeca', 'schedule', 'plan', 'allocate'];
/** A table of unknown headers that is wider than this is likelier a log than a life sample. */
const SAMPLE_COLUMNS = 3;
const MOST_WIDE_BYTES = 1_000_000;
const MODEL_HEAD = 100_000;

/** One table of the input: how it is written, how it is read, and how else it could be. */
export interface TableLayout extends Refusal {
  readonly preview: SheetPreview;
  readonly reading: Reading;
  readonly codes: readonly CodeCount[];
  readonly roles: readonly { readonly role: string; readonly type: string; readonly meanings: readonly string[] }[];
}

export interface Layout {
  readonly tables: readonly TableLayout[];
  /** The sheets to choose from, when the input is one workbook. */
  readonly sheets: readonly string[];
}

export type FileJob = Omit<Job, 'input'> & { readonly input: readonly InputFile[] };

export function readOptionsOf(options: OptionSet): ReadOptions {
  return checkOptions(
    READING_OPTIONS,
    Object.fromEntries(Object.keys(READING_OPTIONS).map((key) => [key, options[key]])),
  );
}

function isModel({ name, bytes }: FileSource): boolean {
  if (/\.ya?ml$/i.test(name)) return true;
  const mark = /\.xml$/i.test(name) ? /<opsa-mef\b/ : /"(blocks|system|gates|top)"\s*:/;
  return /\.(json|xml)$/i.test(name) && mark.test(new TextDecoder().decode(bytes.slice(0, MODEL_HEAD)));
}

export interface Suggestion {
  readonly task: string;
  /** The headers bear it out. */
  readonly sure: boolean;
  /** Which of the files is the model, for a task that takes one. */
  readonly model?: number;
}

async function bestTaskFor(source: FileSource): Promise<Suggestion> {
  const mains = await Promise.all(
    SUGGESTED.map(async (name) => (await loadTask(name)).tables?.[0] ?? FLEET_SCHEMAS[0]),
  );
  const matches = await matchSource(source, [...mains, ...FLEET_SCHEMAS]);
  const ofFleet = matches.slice(SUGGESTED.length).filter(({ complete, score }) => complete && score >= 0.5);
  if (new Set(ofFleet.map(({ sheet }) => sheet)).size > 1 && matches[SUGGESTED.length].complete)
    return { task: 'analyze', sure: true };
  const wear = mains[SUGGESTED.indexOf('wear')];
  if (!matches[0].complete && source.bytes.length < MOST_WIDE_BYTES) {
    // Readings with a column for each unit have no header that says so.
    const [{ reading, problems }] = await inspectTables([source], [wear]);
    const isWide = reading.notes.some(({ code }) => code === 'table-unfolded');
    if (isWide && problems.length === 0 && matches[SUGGESTED.indexOf('fit')].complete)
      return { task: 'wear', sure: false };
  }
  const merits = SUGGESTED.map((_, index) => Number(matches[index].complete) + matches[index].score);
  const best = merits.indexOf(Math.max(...merits));
  if (merits[best] > 0) return { task: SUGGESTED[best], sure: matches[best].complete };
  const [{ headers = [] } = {}] = await previewSource(source, { mostRows: 0 });
  return { task: headers.length > SAMPLE_COLUMNS ? 'analyze' : 'fit', sure: false };
}

/** The task that files most likely call for. */
export async function suggestTask(files: readonly InputFile[]): Promise<Suggestion> {
  const sources = await Promise.all(files.map(sourceOf));
  const model = sources.findIndex(isModel);
  if (model >= 0) return { task: 'system', sure: true, model };
  try {
    return sources.length > 1 ? { task: 'analyze', sure: true } : await bestTaskFor(sources[0]);
  } catch (error) {
    // The preview meets the same refusal, and asks about it.
    if (error instanceof InputError) return { task: 'fit', sure: false };
    throw error;
  }
}

function rolesOf({ columns }: TableSchema): TableLayout['roles'] {
  return Object.entries(columns)
    .filter(([, column]) => column.header === undefined)
    .map(([role, column]) => ({
      role,
      type: column.type,
      meanings: column.type === 'code' ? Object.keys(column.meanings) : [],
    }));
}

export async function layoutOf(job: FileJob): Promise<Layout> {
  const schemas = (await loadTask(job.task)).tables ?? [];
  const sources = await Promise.all(job.input.map(sourceOf));
  const inspections = await inspectTables(sources, schemas, readOptionsOf(job.options));
  const tables = inspections.map(async ({ preview, reading, codes, problems, remedies }) => ({
    ...{ preview, reading, codes },
    ...(await refusalOf({ problems, remedies }, job)),
    roles: rolesOf(schemas.find(({ name }) => name === reading.table) ?? schemas[0]),
  }));
  const isOneSheet = sources.length === 1 && inspections.length === 1 && inspections[0].preview.sheet !== null;
  const previews = isOneSheet ? await previewSource(sources[0], { mostRows: 0 }) : [];
  return { tables: await Promise.all(tables), sheets: previews.flatMap(({ sheet }) => sheet ?? []) };
}

/** The header and rows of a file's table as a grid would hold them, or `null` if it has more than `mostRows`. */
export async function cellsOf({ mostRows, ...job }: FileJob & { readonly mostRows: number }): Promise<Cells | null> {
  const [{ preview: shown }] = (await layoutOf(job)).tables;
  const { tables: schemas } = await loadTask(job.task);
  const options = { ...readOptionsOf(job.options), schemas, mostRows: shown.firstDataRow + mostRows + 1 };
  const previews = await previewSource(await sourceOf(job.input[0]), options);
  const { headers, rows, firstDataRow, headerRow, format } =
    previews.find(({ sheet }) => sheet === shown.sheet) ?? shown;
  const data = rows.filter(({ number }) => number >= firstDataRow).map(({ cells }) => cells);
  const header = headerRow === null && format !== 'json' ? headers.map(() => '') : headers;
  return data.length > mostRows ? null : [header, ...data];
}
