import { InputError } from '../base/input-error.ts';
import { nearestName } from '../base/nearest-name.ts';
import type { Notice } from '../base/notice.ts';
import { isoDate, localNow } from '../base/wall-clock.ts';
import { withDigits } from '../base/words/format.ts';
import type { Language } from '../base/words/language.ts';
import { describeNotice } from '../report/describe-notice.ts';
import type { Document } from '../report/document.ts';
import type { Opening } from '../tables/formats/open-source.ts';
import type { Source } from '../tables/source.ts';
import type { Reading } from '../tables/table.ts';
import { opensResult } from './asking/accounting.ts';
import { accountedFor } from './asking/inquiry.ts';
import { checkOptions } from './check-options.ts';
import { qualityBlocks } from './common/reading/data-quality.ts';
import { READING_OPTIONS } from './common/reading/options.ts';
import { withLawRestated } from './common/restated-law.ts';
import type { Options } from './option.ts';
import { TASKS, type TaskName } from './registry.ts';
import type { Host, Outcome, Task, TaskResult, View } from './task.ts';
import { commaNotices } from './typed-values.ts';

export interface TaskRequest {
  readonly sources?: readonly Source[];
  /** By camel-case name; values may be text as typed. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The language in which they were typed. */
  readonly language?: Language;
}

type LoadedResult<Load> = Load extends () => Promise<{
  task: { run(context: never): Promise<{ result: infer Result }> };
}>
  ? Result
  : never;

type ResultOf<Name extends string> = Name extends TaskName
  ? LoadedResult<(typeof TASKS)[Name]>
  : Readonly<Record<string, unknown>>;

export interface TaskAnswer<Name extends string = string> {
  /** What `--json` prints. Each warning also has its English `message`. */
  readonly result: ResultOf<Name> & {
    readonly warnings: readonly (Notice & { readonly message: string })[];
    readonly input: readonly Reading[];
  };
  document(view: View): Document;
  /** The model of `system` in the Open-PSA format. */
  xml?(): { readonly text: string; readonly warnings: readonly Notice[] };
}

const LOADERS = new Map<string, () => Promise<{ readonly task: Task }>>(Object.entries(TASKS));

export const TASK_NAMES = Object.keys(TASKS) as TaskName[];

export async function loadTask(name: string): Promise<Task> {
  const load = LOADERS.get(name);
  if (load) return (await load()).task;
  throw new InputError({ code: 'command-unknown', name, nearest: nearestName(name, TASK_NAMES), commands: TASK_NAMES });
}

/** A task's own options, and those for reading tables where it takes any. */
export function optionsOf(task: Task): Options {
  return task.input === 'none' ? task.options : { ...task.options, ...READING_OPTIONS };
}

/** The host of a shell without a disk: only the files that came with the request can be opened. */
function memoryHost(files: readonly Source[]): Host {
  const baseName = (path: string): string | undefined => path.split(/[\\/]/).at(-1);
  return {
    async open(name) {
      const file =
        files.find((source) => source.name === name) ??
        files.find((source) => baseName(source.name) === baseName(name));
      if (file && 'bytes' in file) return file;
      throw new InputError({ code: 'file-unreadable', file: name, cause: 'not-supplied' });
    },
    today: () => isoDate(localNow()),
  };
}

function commasIn({ options: specs }: Task, { options = {}, language = 'en' }: TaskRequest): Notice[] {
  return Object.keys(specs).flatMap((name) =>
    specs[name].type === 'numbers' ? commaNotices(name, options[name], language) : [],
  );
}

/** Checks a request and runs its task once. */
export async function outcomeOf(
  name: string,
  task: Task,
  request: TaskRequest,
  shell: Partial<Host>,
  hooks: Pick<Opening, 'open' | 'onTable'>,
): Promise<Outcome<TaskResult>> {
  const typing = {
    language: request.language,
    get russian() {
      return task.words('ru').options;
    },
  };
  const options = withLawRestated(request.options ?? {}, 'shape' in task.options, (given) =>
    checkOptions(optionsOf(task), given, typing),
  );
  const reading = checkOptions(
    READING_OPTIONS,
    Object.fromEntries(Object.keys(READING_OPTIONS).map((key) => [key, options[key]])),
  );
  const files = request.sources ?? [];
  const host = { ...memoryHost(files), ...shell };

  const namedByOptions = Object.keys(task.options).flatMap((key) =>
    task.options[key].type === 'file' ? options[key] : [],
  );
  const sources = shell.open ? files : files.filter((source) => !namedByOptions.includes(source.name));
  const most = task.input === 'none' ? 0 : task.input.endsWith('table') ? 1 : Infinity;
  if (sources.length > most) throw new InputError({ code: 'argument-unexpected', value: sources[most].name });
  if (sources.length === 0 && task.input !== 'none' && !task.input.startsWith('optional')) {
    throw new InputError({ code: 'input-missing', command: name });
  }

  const onProgress = (share: number): void => host.progress?.('reading', share);
  const opening: Opening = { ...reading, onProgress, ...hooks };
  const isGiven = (key: string): boolean => (request.options?.[key] ?? '') !== '';
  return task.run({ ...host, sources, options, isGiven, reading: opening });
}

/** The task's document, which opens with the warnings that bear on its figures and ends with the others. */
function documentOf(outcome: Outcome<TaskResult>, all: readonly Notice[], view: View): Document {
  const document = outcome.document(view);
  // Forms for printing and signatures stay at the end, so that cautions are not lost behind them.
  const end =
    document.blocks.findLastIndex(
      (block) => !(block.type === 'section' && (block.newPage || block.id === 'signatures')),
    ) + 1;
  const opening = all.filter(opensResult).map((warning) => describeNotice(warning, view.language));
  const findings = [
    ...opening.map((text) => ({ text, tone: 'warning' as const })),
    ...document.findings.filter(({ text }) => !opening.includes(text)),
  ];
  const said = new Set(findings.map(({ text }) => text));
  const unsaid = all.filter((warning) => !said.has(describeNotice(warning, view.language)));
  const quality = qualityBlocks(unsaid, outcome.input ?? [], view.language);
  const blocks = document.blocks.toSpliced(end || document.blocks.length, 0, ...quality);
  return { ...document, language: view.language, ...(view.digits && { digits: view.digits }), findings, blocks };
}

/**
 * Runs a task, and completes result and document with the warnings and how the input was read. The remedies of a
 * refusal are tried before they are offered.
 */
export async function runTask<Name extends string>(
  name: Name,
  request: TaskRequest,
  shell: Partial<Host> = {},
): Promise<TaskAnswer<Name>> {
  const task = await loadTask(name);
  const commas = commasIn(task, request);
  const { outcome, doubts } = await accountedFor(
    task,
    optionsOf(task),
    request.options ?? {},
    (options, hooks, isTrial) =>
      outcomeOf(name, task, { ...request, options }, isTrial ? { ...shell, progress: undefined } : shell, hooks),
  ).catch((error: unknown) => {
    const isOfOptions = error instanceof InputError && commas.length > 0 && !error.problems[0].place;
    throw isOfOptions ? new InputError([...error.problems, ...commas], error.remedies, error.outcomes) : error;
  });
  const { input = [], result } = outcome;
  const all = [...doubts, ...commas, ...result.warnings];
  const warnings = all.map((warning) => ({ ...warning, message: describeNotice(warning, 'en') }));
  return {
    result: { ...result, warnings, input } as unknown as TaskAnswer<Name>['result'],
    document: (view) => withDigits(view.digits, () => documentOf(outcome, all, view)),
    xml: outcome.xml,
  };
}
