import type { Remedy } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import type { Catalogue } from '../base/words/catalogue.ts';
import type { Language } from '../base/words/language.ts';
import type { Solver } from '../maintenance/solver/solver.ts';
import type { Document } from '../report/document.ts';
import type { TableSchema } from '../tables/schema.ts';
import type { FileSource, ReadOptions, Source } from '../tables/source.ts';
import type { Reading } from '../tables/table.ts';
import type { Headline } from './asking/headline.ts';
import type { Options, OptionValues, OptionWords } from './option.ts';

/** What only a shell can do. A task reaches files and the clock through this alone. */
export interface Host {
  /** A file that an option or a model names; `beside` is the file that named it. Refuses what the shell may not read. */
  open(name: string, beside?: string): Promise<FileSource>;
  /** Today on the user's wall clock, as an ISO date. */
  today(): string;
  progress?(stage: 'reading' | 'computing' | 'solving' | 'simulating', share: number | null): void;
  /** Asked again and again by work that can end early with what it has. */
  stopRequested?(): Promise<boolean>;
  /** A simulation of more events than this is refused. */
  readonly mostEvents?: number;
  /** Solves linear and integer programs. By default HiGHS does, in the task's own thread. */
  readonly solver?: Solver;
}

export interface TaskContext<Specs extends Options> extends Host {
  /** The files given; a folder arrives as its tables. */
  readonly sources: readonly Source[];
  readonly options: OptionValues<Specs>;
  /** Whether an option was given, rather than left at its default. */
  isGiven(name: string): boolean;
  /** The common reading options, to pass to the table reader. */
  readonly reading: ReadOptions;
}

export interface View {
  readonly language: Language;
  /** False where no chart will be drawn, so that costly ones need not be computed. */
  readonly charts: boolean;
  /** The significant digits of every figure; by default, those that its bounds justify. */
  readonly digits?: number;
}

export interface Outcome<Result> {
  /** Plain JSON, never translated or rounded. */
  readonly result: Result;
  /** How each table was read. `runTask` adds it to the result as `input`, and to the document with the warnings. */
  readonly input?: readonly Reading[];
  document(view: View): Omit<Document, 'language'>;
  /** A task whose input is a `model` writes that in the Open-PSA format. */
  xml?(): { readonly text: string; readonly warnings: readonly Notice[] };
}

/** What every result has. */
export interface TaskResult {
  readonly warnings: readonly Notice[];
}

/** A request that works as it stands: the workbench opens on it, `--help` shows it, and a test runs it. */
export interface TaskExample {
  readonly options: Readonly<Record<string, unknown>>;
  /** A small table as CSV, or a model as YAML. */
  readonly file?: { readonly name: string; readonly text: string };
}

/** How a command's result is judged when a reading of its input is only tried. */
export interface Trial<Result> {
  /** Options that make a trial quick, unless the user gave others. */
  readonly options?: Readonly<Record<string, unknown>>;
  headline(result: Result): Headline;
  /** False for a result that no such records could give, so that the remedy behind it is not offered. */
  isPlausible?(result: Result, input: readonly Reading[], remedy: Remedy): boolean;
  /** Whether this remedy may be taken unasked, where no other reading would change the result. Without it, none is. */
  mayAssume?(input: readonly Reading[], remedy: Remedy): boolean;
}

/** One command. The command line, the workbench and the HTTP API are all made from this description. */
export interface Task<Specs extends Options = Options, Result extends TaskResult = TaskResult> {
  /** A `fleet` is a table, a workbook or a folder; a `model` is YAML or JSON. */
  readonly input: 'none' | 'table' | 'optional-table' | 'fleet' | 'optional-fleet' | 'model';
  /** The tables that it reads, the main one first. The workbench suggests a task and offers column roles from them. */
  readonly tables?: readonly TableSchema[];
  /** A list of parts that it reads in place of its usual input. */
  readonly partsList?: TableSchema;
  /** An option that the command line also takes as its first word, as in `bathtub dist weibull`, unless that names a file. */
  readonly positional?: string;
  /** The file written when `--out` is not given. It is never overwritten. */
  defaultOut?(options: Readonly<Record<string, unknown>>): string;
  /** Whether these options make it draft a model from a fleet. Its input may then be a folder, and its output YAML. */
  drafts?(options: Readonly<Record<string, unknown>>): boolean;
  /** The input table that its CSV output is a new version of, and may replace. */
  rewrites?(options: Readonly<Record<string, unknown>>): string | undefined;
  readonly options: Specs;
  readonly words: Catalogue<{
    readonly title: string;
    /** The question that the command answers. */
    readonly summary: string;
    readonly options: Readonly<Record<keyof NoInfer<Specs>, OptionWords>>;
  }>;
  readonly example?: TaskExample;
  /** Without it, an offer is shown with the first sentence of its report. */
  readonly trial?: Trial<NoInfer<Result>>;
  run(context: TaskContext<Specs>): Promise<Outcome<Result>>;
}

export function defineTask<const Specs extends Options, Result extends TaskResult>(
  task: Task<Specs, Result>,
): Task<Specs, Result> {
  return task;
}
