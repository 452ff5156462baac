import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { checkChoice } from '../base/checks.ts';
import { InputError } from '../base/input-error.ts';
import { MOST_DIGITS } from '../base/words/digits.ts';
import { LANGUAGES, type Language } from '../base/words/language.ts';
import { describeNotice } from '../report/describe-notice.ts';
import { allBlocks } from '../report/document.ts';
import { hasCharts, OUTPUT_FORMATS, type OutputFormat, render } from '../report/render.ts';
import { renderText } from '../report/text/render-text.ts';
import { checkOptions, mergeOptions, type Values } from '../tasks/check-options.ts';
import { READING_OPTIONS } from '../tasks/common/reading/options.ts';
import type { Options, OptionValues } from '../tasks/option.ts';
import { optionsOf, runTask, type TaskAnswer } from '../tasks/run-task.ts';
import type { Host, Task } from '../tasks/task.ts';
import type { Arguments } from './arguments.ts';
import { revisedCalendar } from './calendar-file.ts';
import type { Command } from './command.ts';
import { flagsOf, flagsText } from './command-text.ts';
import { configPlace, findConfig, readConfig } from './config.ts';
import { exists, isFolder, isSameFile, readSource, readSources } from './files.ts';
import { canAsk, chooseOffer } from './questions.ts';
import { commandLineWords } from './ru.ts';
import { saveAnswers } from './save-answers.ts';
import { interruption, progressLine, terminal } from './terminal.ts';
import { threadSolver } from './thread-solver.ts';
import { writeWhole } from './write-files.ts';

const OUTPUT_OPTIONS = {
  json: { type: 'flag' },
  out: { type: 'file' },
  explain: { type: 'flag' },
  full: { type: 'flag' },
  digits: { type: 'number', range: { min: 1, max: MOST_DIGITS, integer: true } },
  config: { type: 'file' },
} as const satisfies Options;

const OPERANDS = {
  none: '',
  table: 'FILE',
  'optional-table': '[FILE]',
  fleet: 'FILE|FOLDER',
  'optional-fleet': '[FILE|FOLDER]',
  model: 'MODEL',
} as const;
const FILE_FORMATS = [...OUTPUT_FORMATS, 'json'] as const;

interface Target {
  readonly file: string;
  readonly format: OutputFormat | 'json' | 'yaml' | 'xml';
}

/** Settles where output goes before any work is done, so that a long run never ends in a refusal to write it. */
async function targetOf(
  task: Task,
  options: Values,
  out: string | undefined,
  inputs: readonly string[],
): Promise<Target | null> {
  const usual = task.defaultOut?.(options);
  const file = out ?? usual;
  if (file === undefined) return null;
  const formats: readonly Target['format'][] = usual?.endsWith('.yaml')
    ? ['yaml']
    : [
        ...FILE_FORMATS,
        ...(task.drafts?.(options) ? (['yaml'] as const) : []),
        ...(task.input === 'model' ? (['xml'] as const) : []),
      ];
  const format = formats.find((candidate) => `.${candidate}` === extname(file).toLowerCase());
  if (!format) throw new InputError({ code: 'output-format-unknown', file, formats });
  if (!(await exists(dirname(file)))) throw new InputError({ code: 'file-unwritable', file, cause: 'no-folder' });
  // What such a task writes is meant to be filled in, so an existing file may hold someone's work.
  if ((task.defaultOut || format === 'yaml') && (await exists(file)))
    throw new InputError({ code: 'file-unwritable', file, cause: 'exists' });
  for (const input of inputs) {
    if (await isSameFile(input, file)) throw new InputError({ code: 'file-unwritable', file, cause: 'is-input' });
  }
  return { file, format };
}

/** An input may give way only to a new version of its own table, and only if all of it was read. */
async function checkRewrite({ file }: Target, inputs: readonly string[], whole: readonly string[]): Promise<void> {
  const isAmong = async (files: readonly string[]): Promise<boolean> =>
    (await Promise.all(files.map((other) => isSameFile(other, file)))).includes(true);
  if ((await isAmong(inputs)) && !(await isAmong(whole)))
    throw new InputError({ code: 'file-unwritable', file, cause: 'is-input' });
}

async function present(
  answer: TaskAnswer,
  output: OptionValues<typeof OUTPUT_OPTIONS>,
  targets: readonly Target[],
  language: Language,
): Promise<void> {
  const json = (): string => `${JSON.stringify(answer.result, null, 2)}\n`;
  const charts = targets.some(({ format }) => hasCharts(format));
  let made: ReturnType<TaskAnswer['document']> | undefined;
  const document = (): NonNullable<typeof made> => {
    made ??= answer.document({ language, charts, digits: output.digits });
    return made;
  };
  // The document of a model lists its lines.
  const yaml = (): string =>
    `${allBlocks(document().blocks)
      .flatMap((block) => (block.type === 'section' && block.id === 'draft' ? block.blocks : []))
      .flatMap((block) => (block.type === 'list' ? block.items : []))
      .join('\n')}\n`;
  let cautions: string[] = [];
  const xml = (): string => {
    if (!answer.xml) throw new Error('The task has no model to write');
    const { text, warnings } = answer.xml();
    cautions = warnings.map((notice) => describeNotice(notice, language));
    return text;
  };
  for (const { file, format } of targets) {
    const content =
      format === 'json' || format === 'yaml' || format === 'xml'
        ? { json, yaml, xml }[format]()
        : await render(document(), format, output);
    await writeWhole(file, format === 'ics' ? await revisedCalendar(file, content) : content);
  }
  process.stdout.write(
    output.json ? json() : renderText(document(), { ...terminal(), full: output.full, explain: output.explain }),
  );
  for (const { file } of targets) process.stderr.write(`\n${commandLineWords(language).wrote(file)}\n`);
  for (const caution of cautions) process.stderr.write(`! ${caution}\n`);
}

/** A task that takes a distribution or records, as `replace` does, reads its first word as a file when it can be one. */
async function namesInput({ input, positional = '', options }: Task, word: string): Promise<boolean> {
  const option = options[positional];
  if (input !== 'optional-fleet' || (option.type === 'choice' && option.choices.includes(word))) return false;
  return word === '-' || /[./\\]/.test(word) || exists(word);
}

/** Runs a task. At a terminal, and given a language to ask in, a refusal with offers becomes a question. */
async function runAsking(
  run: (answers: Values) => Promise<TaskAnswer>,
  specs: Options,
  language: Language | null,
): Promise<{ answer: TaskAnswer; answers: Values }> {
  for (let answers: Values = {}; ; ) {
    try {
      return { answer: await run(answers), answers };
    } catch (error) {
      if (!(error instanceof InputError) || error.remedies.length === 0 || !language || !canAsk()) throw error;
      answers = mergeOptions(specs, answers, await chooseOffer(error, language));
      process.stderr.write('\n');
    }
  }
}

async function runTaskCommand(
  name: string,
  task: Task,
  specs: Options,
  given: Arguments,
  settings: { language: Language },
): Promise<void> {
  // The name of a command, after `init`, may have two words.
  const length = task.positional === 'command' ? 2 : 1;
  const positional =
    task.positional &&
    given.options[task.positional] === undefined &&
    given.words.length > 0 &&
    !(await namesInput(task, given.words[0]))
      ? { [task.positional]: given.words.slice(0, length).join(' ') }
      : null;
  const paths = given.words.slice(positional ? length : 0);
  if (task.input === 'none' && paths.length > 0) throw new InputError({ code: 'argument-unexpected', value: paths[0] });
  const configFile = typeof given.options.config === 'string' ? given.options.config : await findConfig(paths[0]);
  const kept = configFile ? await readConfig(configFile, name, { ...specs, lang: { type: 'text' } }, paths[0]) : {};
  const { lang, json, out, explain, full, digits, config, ...options } = mergeOptions(specs, kept, {
    ...given.options,
    ...positional,
  });
  if (lang !== undefined) settings.language = checkChoice('lang', lang, LANGUAGES);
  if (Object.keys(kept).length > 0)
    process.stderr.write(`${commandLineWords(settings.language).usingConfig(configFile ?? '')}\n`);
  const output = checkOptions(OUTPUT_OPTIONS, { json, explain, full, digits, config });
  const outs = [out].flat().map((one) => checkOptions(OUTPUT_OPTIONS, { out: one }).out);

  const sources = (
    await Promise.all(
      paths.map((path) =>
        task.input.endsWith('fleet') || task.drafts?.(options) ? readSources(path) : readSource(path),
      ),
    )
  ).flat();
  const named = Object.keys(task.options).flatMap((key) =>
    task.options[key].type === 'file' && options[key] ? String(options[key]) : [],
  );
  const inputs = [...sources.map((source) => source.name), ...named];
  const rewritten = task.rewrites?.(options);
  const guarded = (file?: string): string[] =>
    rewritten && extname(file ?? '').toLowerCase() === '.csv' ? [] : inputs;
  const targets = (await Promise.all(outs.map((one) => targetOf(task, options, one, guarded(one))))).filter(
    (one) => one !== null,
  );
  const progress = progressLine(settings.language);
  const stopping = interruption();
  const host: Partial<Host> = {
    open: (file, beside) => readSource(beside && !isAbsolute(file) ? join(dirname(beside), file) : file),
    progress: progress.show,
    stopRequested: stopping.requested,
    solver: threadSolver(),
  };
  const run = (answers: Values): Promise<TaskAnswer> =>
    runTask(name, { sources, options: mergeOptions(specs, options, answers), language: settings.language }, host)
      .finally(progress.clear)
      .finally(stopping.clear);
  const { answer, answers } = await runAsking(run, specs, paths.includes('-') ? null : settings.language);
  const whole = answer.result.input
    .filter(({ table, unused, leftOut }) => table === rewritten && unused.length + leftOut.length === 0)
    .map(({ file }) => file);
  for (const target of rewritten ? targets : []) await checkRewrite(target, inputs, whole);
  await present(answer, output, targets, settings.language);
  // An answer such as another distribution is for this run alone; one on how to read the file holds for good.
  if (paths.length === 0 || !Object.keys(answers).some((key) => Object.hasOwn(READING_OPTIONS, key))) return;
  const file = configFile ?? (await configPlace(paths[0]));
  const input = (await isFolder(paths[0])) && !config ? undefined : basename(paths[0]);
  const saved = await saveAnswers(file, { command: name, input, options: answers }, specs);
  const words = commandLineWords(settings.language);
  process.stderr.write(`\n${saved ? words.saved(file) : words.notSaved(file, flagsText(flagsOf(answers)))}\n`);
}

function exampleOf({ example, positional }: Task): string[] | undefined {
  if (!example) return undefined;
  const { [positional ?? '']: first, ...options } = example.options;
  return [
    ...(first === undefined ? [] : [String(first)]),
    ...(example.file ? [example.file.name] : []),
    ...flagsOf(options),
  ];
}

/** A task as a command: files in, and a summary, JSON or a file out. */
export function taskCommand(name: string, task: Task): Command {
  const options = { ...optionsOf(task), ...OUTPUT_OPTIONS };
  return {
    operands: [task.positional === 'command' ? '[COMMAND]' : task.positional?.toUpperCase(), OPERANDS[task.input]]
      .filter(Boolean)
      .join(' '),
    options,
    words: task.words,
    tables: task.tables,
    partsList: task.partsList,
    example: exampleOf(task),
    run: (given, settings) => runTaskCommand(name, task, options, given, settings),
  };
}
