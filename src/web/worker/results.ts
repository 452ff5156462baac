import type { Unit } from '../../base/unit.ts';
import { type Format, formatFor } from '../../base/words/format.ts';
import type { Behind } from '../../report/behind.ts';
import { noteOf } from '../../report/cells.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import { allBlocks, type Block, type Document, type TableBlock } from '../../report/document.ts';
import { MEDIA_TYPES, type OutputFormat, render } from '../../report/render.ts';
import { type TablePage, type TableQuery, tableBehind, tablePage } from '../document/table-page.ts';
import { questionWords } from '../input/ru.ts';
import type { OptionSet } from '../state/project.ts';
import { addressOfNotice } from '../tables/notice-rows.ts';
import { type Computed, compute, type OnProgress, resultAs } from './compute.ts';
import { type Advice, flagReader } from './flags.ts';
import { type Subject, subjectsOf } from './outline.ts';
import type { Job } from './protocol.ts';

/** A job whose document is cut down to the blocks with these ids, as the parts page is cut from the plan. */
export type Excerpt = Job & {
  readonly only?: readonly string[];
  /** Cuts a table down to these rows. */
  readonly behind?: Extract<Behind, { table: string }>;
};

/** A document as the page gets it. A long table stays in the worker, and the page asks for the rows in view. */
export interface Shown {
  readonly document: Document;
  /** The true length of each table that was cut, by id; `null` for one that was left behind whole. */
  readonly lengths: ReadonlyMap<string, number | null>;
  /** Every table without its rows, by id, for the rows behind figures and marks. */
  readonly listings: ReadonlyMap<string, TableBlock>;
  /** Of an analysis: what each action is about, and the machine as the tables spell it. */
  readonly subjects: readonly Subject[];
  readonly machine?: string | null;
  /** By the text of a warning, the address of its rows among a fleet's tables. */
  readonly links: ReadonlyMap<string, string | undefined>;
  /** How many cautions the result has. */
  readonly cautions: number;
  /** The settings that each finding advises. */
  readonly advice: readonly (readonly Advice[])[];
  /** The unit of operating time, where the result names one. */
  readonly unit: Unit;
  /** The result's plain values by key, from which a field left blank can say what the task chose. */
  readonly chosen: OptionSet;
}

const MOST_ROWS_SENT = 300;
/** More would not fit in an address. */
const MOST_ROWS_LINKED = 2000;

function mapBlocks(blocks: readonly Block[], change: (block: Block) => Block): Block[] {
  return blocks.map((block) =>
    change(block.type === 'section' ? { ...block, blocks: mapBlocks(block.blocks, change) } : block),
  );
}

function withProse(block: Block, translate: (text: string) => string, f: Format): Block {
  const noted = <Part extends { readonly note?: string }>(part: Part): Part =>
    part.note ? { ...part, note: translate(part.note) } : part;
  if (block.type === 'text') return { ...block, text: translate(block.text) };
  if (block.type === 'list') return { ...block, items: block.items.map(translate) };
  if (block.type === 'figures')
    return { ...block, figures: block.figures.map((figure) => noted({ ...figure, note: noteOf(figure, f) })) };
  return block.type === 'section' || block.type === 'calendar' ? block : noted(block);
}

/** The first id names the subject: without that block the excerpt is empty. */
function excerptOf(document: Document, ids: readonly string[], behind: Excerpt['behind']): Document {
  const all = allBlocks(document.blocks).filter((block) => 'id' in block);
  const found = ids.flatMap((id) => all.find((block) => block.id === id) ?? []);
  if (found[0]?.id !== ids[0]) return { ...document, findings: [], blocks: [] };
  const blocks = found.flatMap((block, index): readonly Block[] => {
    if (block.type === 'table') return [{ ...(behind ? tableBehind(block, behind) : block), only: undefined }];
    return block.type === 'section' && index === 0 ? block.blocks : [block];
  });
  return { ...document, title: found[0].title, findings: [], blocks };
}

/** The warnings of unread columns, by their text in the document. Here a button stands in place of the flags. */
function unreadColumns({ result, document: { language } }: Computed): Map<string, { text: string; advice: Advice[] }> {
  const warnings = result.warnings.filter((warning) => warning.code === 'unread-column-matters');
  return new Map(
    warnings.map((warning) => {
      const { options, column } = warning;
      const advice = Object.keys(options).length > 0 ? [{ options, text: questionWords(language).read(column) }] : [];
      return [
        describeNotice(warning, language),
        { text: describeNotice({ ...warning, options: {} }, language), advice },
      ];
    }),
  );
}

async function documentOf({ only, behind, ...job }: Excerpt, onProgress: OnProgress): Promise<Document> {
  const computed = await compute(job, onProgress);
  const document = only ? excerptOf(computed.document, only, behind) : computed.document;
  const unread = unreadColumns(computed);
  const { translate } = await flagReader(job.task, job.language);
  return {
    ...document,
    findings: document.findings.map((finding) => ({
      ...finding,
      text: translate(unread.get(finding.text)?.text ?? finding.text),
      gist: finding.gist && translate(finding.gist),
    })),
    blocks: mapBlocks(document.blocks, (block) => withProse(block, translate, formatFor(job.language))),
  };
}

export async function show(job: Excerpt, onProgress: OnProgress): Promise<Shown> {
  const document = await documentOf(job, onProgress);
  const computed = await compute(job, onProgress);
  const { result, document: original } = computed;
  const unread = unreadColumns(computed);
  const { adviceIn, translate } = await flagReader(job.task, job.language);
  const lengths = new Map<string, number | null>();
  const blocks = mapBlocks(document.blocks, (block) => {
    if (block.type !== 'table') return block;
    // The rows of a listing that the page does not show are made only when they are read.
    const { type, id, title, columns, only } = block;
    if (only === 'workbook') {
      lengths.set(id, null);
      return { type, id, title, columns, only, rows: [] };
    }
    if (block.rows.length > MOST_ROWS_SENT) lengths.set(id, block.rows.length);
    const [rows, tones] = [block.rows.slice(0, MOST_ROWS_SENT), block.tones?.slice(0, MOST_ROWS_SENT)];
    return { ...block, rows, tones, index: undefined };
  });
  const tables = allBlocks(original.blocks).filter((block) => block.type === 'table');
  const [cautions] = blocks.flatMap((block) =>
    block.type === 'section' && block.id === 'warnings' ? block.blocks : [],
  );
  const analysis = job.task === 'analyze' ? resultAs('analyze', result) : undefined;
  return {
    document: { ...document, blocks },
    lengths,
    listings: new Map(tables.map(({ type, id, title, columns }) => [id, { type, id, title, columns, rows: [] }])),
    subjects: analysis ? subjectsOf(result) : [],
    machine: analysis?.focus.machine,
    links: new Map(
      result.warnings.map((warning) => [
        translate(describeNotice(warning, job.language)),
        addressOfNotice(warning, result.input),
      ]),
    ),
    cautions: cautions?.type === 'list' ? cautions.items.length : 0,
    advice: original.findings.map(({ text }) => unread.get(text)?.advice ?? adviceIn(text)),
    chosen: Object.fromEntries(Object.entries(result).filter(([, value]) => typeof value !== 'object')) as OptionSet,
    unit: typeof result.unit === 'string' ? result.unit : null,
  };
}

export async function pageOf(
  { table, query, behind, ...job }: Excerpt & { readonly table: string; readonly query: TableQuery },
  onProgress: OnProgress,
): Promise<TablePage> {
  const { result, document } = await compute(job, onProgress);
  const whole = allBlocks(document.blocks).find(
    (block): block is TableBlock => block.type === 'table' && block.id === table,
  );
  if (!whole) return { rows: [], tones: [], matches: 0, facets: new Map() };
  if (!behind) return tablePage(whole, query, job.language);
  const block = tableBehind(whole, behind);
  const numbers = block.index?.keys.row.map(Number) ?? [];
  // The row numbers of a log that was joined from several files or sheets would open other rows too.
  const isJoined = result.input.some((read) => read.table === table && `${read.file} ${read.sheet}`.includes(' + '));
  const isLinked = numbers.length > 0 && numbers.length <= MOST_ROWS_LINKED && !isJoined;
  return { ...tablePage(block, query, job.language), sourceRows: isLinked ? numbers : undefined };
}

export async function fileOf(
  { format, explain, ...job }: Excerpt & { readonly format: OutputFormat | 'json'; readonly explain?: boolean },
  onProgress: OnProgress,
): Promise<Blob> {
  if (format === 'json') {
    const { result } = await compute(job, onProgress);
    return new Blob([`${JSON.stringify(result, null, 2)}\n`], { type: 'application/json' });
  }
  const bytes = await render(await documentOf(job, onProgress), format, { explain });
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: MEDIA_TYPES[format] });
}
