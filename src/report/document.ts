import type { Estimate } from '../base/estimate.ts';
import type { Language } from '../base/words/language.ts';
import type { Behind, RowKey } from './behind.ts';
import type { Chart, Drawing } from './chart.ts';

/** A report as plain data, already in one language. Every string is text: renderers escape it. */
export interface Document {
  readonly language: Language;
  /** The significant digits of every figure, where the reader chose them. */
  readonly digits?: number;
  readonly title: string;
  readonly subtitle?: string;
  /** What the result means and what to do, most important first. */
  readonly findings: readonly Finding[];
  readonly blocks: readonly Block[];
}

export type Tone = 'neutral' | 'good' | 'warning' | 'bad';

export interface Finding {
  readonly text: string;
  readonly tone?: Tone;
  /** Its place among the things to do, from 1. */
  readonly rank?: number;
  /** The opening of `text`, where that can stand alone. */
  readonly gist?: string;
  /** Left out of the terminal summary. */
  readonly detail?: boolean;
}

/** `exact` keeps every digit that was typed; `percent` takes a share from 0 to 1; `date` takes ISO text. */
export type ValueFormat = 'text' | 'number' | 'exact' | 'integer' | 'percent' | 'probability' | 'money' | 'date';

/** Numbers stay numbers, so that a workbook gets typed cells and an estimate is rounded as its bounds justify. */
export type Value = string | number | Estimate | null;

/** A formula, the same with the numbers put in, and the result. `formula` and `numbers` are TeX, never users' text. */
export interface Working {
  readonly title: string;
  readonly formula: string;
  readonly numbers?: string;
  readonly result: string;
  readonly note?: string;
}

export interface Figure {
  readonly label: string;
  readonly value: Value;
  readonly format?: ValueFormat;
  readonly unit?: string;
  /** A few words under the figure. For an estimate without a value, its reason is shown by default. */
  readonly note?: string;
  /** Left out of the terminal summary. */
  readonly detail?: boolean;
  readonly working?: Working;
  readonly behind?: Behind;
}

export interface TableColumn {
  readonly label: string;
  /** By default `text` for strings and `number` for the rest. */
  readonly format?: ValueFormat;
  readonly unit?: string;
  /** Left out of the terminal summary. */
  readonly detail?: boolean;
  /** The cells name machines or components, which the workbench links to their pages. */
  readonly names?: 'machine' | 'component';
  /** The cells take a few values, which the workbench offers as filters with their counts. */
  readonly facet?: boolean;
  /** The workbench shows it after the others, which a narrow screen needs more. */
  readonly aside?: boolean;
}

export interface TableBlock {
  readonly type: 'table';
  /** Stable across languages, and unique in the document. */
  readonly id: string;
  readonly title: string;
  readonly columns: readonly TableColumn[];
  /** Every row: the terminal and the page show the first ones, a workbook all of them. */
  readonly rows: readonly (readonly Value[])[];
  readonly tones?: readonly (Tone | null)[];
  readonly note?: string;
  /** Rows in the terminal summary (10 by default). */
  readonly summaryRows?: number;
  /** Rows on a page (200 by default). */
  readonly pageRows?: number;
  /** The table that a .csv output holds (the first by default). */
  readonly primary?: boolean;
  /** `workbook` keeps a long listing off the page and the terminal; `page` keeps a form for printing on the page alone. */
  readonly only?: 'workbook' | 'page';
  /** Ruled, with room to write by hand. Each number is a column's share of the width. */
  readonly form?: readonly number[];
  /** For `behind`: rows that only a choice shows, and by name a key for each of `rows` and then each of those. */
  readonly index?: {
    readonly further: TableBlock['rows'];
    readonly keys: Readonly<Record<string, readonly RowKey[]>>;
  };
}

export interface ChartBlock {
  readonly type: 'chart';
  readonly id: string;
  readonly title: string;
  readonly chart: Chart | Drawing;
  readonly note?: string;
  /** Half-width charts stand side by side. */
  readonly half?: boolean;
  /** The rows of the chart as a whole, for bars and points that name none of their own. */
  readonly behind?: Behind;
}

export interface CalendarEntry {
  /** The same job has the same id when a plan is made again. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The last day of a job that takes several, as ISO text. */
  readonly lastDate?: string;
  readonly tone?: Tone;
}

export interface CalendarBlock {
  readonly type: 'calendar';
  readonly id: string;
  readonly title: string;
  /** Whose plan it is, so that a calendar program keeps the jobs of two fleets apart. */
  readonly owner?: string;
  /** Consecutive days. */
  readonly days: readonly {
    readonly date: string;
    readonly closed: boolean;
    /** Such as `6 of 16 h`. */
    readonly note?: string;
    readonly entries: readonly CalendarEntry[];
  }[];
}

export interface Section {
  readonly type: 'section';
  readonly id: string;
  readonly title: string;
  readonly blocks: readonly Block[];
  /** Left out of the terminal summary. */
  readonly detail?: boolean;
  /** One line that stands for a `detail` section in the terminal summary. */
  readonly summary?: string;
  /** Starts a new printed page. */
  readonly newPage?: boolean;
}

export type Block =
  | Section
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'list'; readonly items: readonly string[]; readonly tone?: Tone }
  | { readonly type: 'figures'; readonly figures: readonly Figure[] }
  | TableBlock
  | ChartBlock
  | CalendarBlock
  /** Shown, like the workings of figures, only when the reader asks for explanations. */
  | ({ readonly type: 'working' } & Working);

/** Every block of a document in reading order, those inside sections too. */
export function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => (block.type === 'section' ? [block, ...allBlocks(block.blocks)] : [block]));
}

/** The workings that one block holds, without those inside a section. */
export function workingsOf(block: Block): Working[] {
  if (block.type === 'figures') return block.figures.flatMap((figure) => figure.working ?? []);
  return block.type === 'working' ? [block] : [];
}
