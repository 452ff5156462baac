import type { Language } from '../../base/words/language.ts';
import type { LAW_OPTIONS } from '../../tasks/common/stated-law.ts';
import { hasData, parseCells, textOfCells } from '../input/cells.ts';
import { optionsInForce } from '../input/options.ts';
import { gridWords } from '../input/ru.ts';
import type { Cells, OptionSet, StoredFile, Worksheet } from '../state/project.ts';
import type { Field, TaskForm } from '../worker/form.ts';
import type { FileJob } from '../worker/preview.ts';
import type { InputFile } from '../worker/protocol.ts';

export function exampleOf({ example, input }: TaskForm): Worksheet {
  const sheet = { files: [], options: example?.options ?? {} };
  if (!example?.file) return sheet;
  return input === 'model'
    ? { ...sheet, model: example.file }
    : { ...sheet, cells: parseCells(example.file.text, ',') };
}

export const stemOf = (file: string): string => file.replace(/\.\w+$/, '');

export function blankOf({ example }: TaskForm): Worksheet {
  const sheet = { files: [], options: {} };

  return example?.file ? { ...sheet, cells: [headerOfExample(parseCells(example.file.text, ','))] } : sheet;
}

/** Its units are those of the example's numbers, and say nothing of the user's. */
export function headerOfExample([header]: Cells): string[] {
  return header.map((cell) => cell.replace(/ \(.*\)$/, ''));
}

/** Most of the rows are still those of the example; or the example has no data, and neither has the worksheet. */
export function holdsExample({ cells = [], files }: Worksheet, form: TaskForm): boolean {
  const example = exampleOf(form).cells;
  if (!example) return files.length === 0 && !hasData(cells);
  const known = new Set(example.slice(1).map(String));
  return 2 * cells.filter((row) => known.has(String(row))).length > cells.length - 1 && cells.length > 1;
}

/** Tests whose settings are a plan, which holds whatever the data. Only these options tell what happened. */
const PLANNED_TESTS = ['test sequential', 'test duration', 'test repair', 'test size'];
const OUTCOMES = ['elapsed', 'failures'];

/** The options that the user has set. Those of the example describe its data, and go when that does. */
export function ownOptions(options: OptionSet, { task, example }: TaskForm): OptionSet {
  const isLeftOver = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) === JSON.stringify(example?.options[name]) &&
    (!PLANNED_TESTS.includes(task) || OUTCOMES.includes(name));
  return Object.fromEntries(Object.entries(options).filter((option) => !isLeftOver(option)));
}

/** Files that an option names, such as the boundaries of a test plan, as against the data. */
export function namedFiles({ files, options }: Worksheet, fields: readonly Field[]): StoredFile[] {
  return files.filter((file) => fields.some(({ type, name }) => type === 'file' && options[name] === file.name));
}

export function dataOf(sheet: Worksheet, { fields }: TaskForm, language: Language): InputFile[] {
  const named = namedFiles(sheet, fields);
  const files = sheet.files.filter((file) => !named.includes(file));
  if (sheet.model) return [sheet.model, ...files];
  if (!sheet.cells) return files;
  return hasData(sheet.cells) ? [{ name: gridWords(language).data, text: textOfCells(sheet.cells) }] : [];
}

/** A task that takes a stated distribution or data is given one or the other. */
export function fieldsFor(form: TaskForm, withData: boolean): readonly Field[] {
  const statesLaw = ({ name, when }: Field): boolean => name === 'distribution' || when?.option === 'distribution';
  if (!withData) return form.fields.filter(({ reading }) => !reading);
  return form.input === 'optional-fleet' ? form.fields.filter((field) => !statesLaw(field)) : form.fields;
}

export function jobOf(sheet: Worksheet, form: TaskForm, language: Language): FileJob {
  const data = dataOf(sheet, form, language);
  const options = optionsInForce(sheet.options, fieldsFor(form, data.length > 0));
  return { task: form.task, input: [...data, ...namedFiles(sheet, form.fields)], options, language };
}

/** A grid made from a file, whose sheet and encoding no longer apply. */
export function sheetOfCells(cells: Cells, options: OptionSet): Worksheet {
  return { files: [], cells, options: { ...options, sheet: undefined, encoding: undefined } };
}

const STARTING_VALUES = new Map<unknown, OptionSet>(
  Object.entries({
    exponential: { rate: 0.0002 },
    weibull: { shape: 2, scale: 5000 },
    weibull3: { shape: 2, scale: 5000, shift: 500 },
    normal: { mean: 5000, sd: 1200 },
    'truncated-normal': { mu: 4000, sigma: 2500 },
    lognormal: { mu: 8.4, sigma: 0.5 },
    gamma: { shape: 3, scale: 1500 },
    loglogistic: { shape: 3, scale: 4500 },
    bathtub: { earlyShape: 0.5, earlyScale: 80000, wearShape: 4, wearScale: 8000 },
  } satisfies Record<(typeof LAW_OPTIONS.distribution.choices)[number], OptionSet>),
);

/** Another distribution opens on an example of its own: a scale or a μ carried over would mean something else in it. */
export function withStartingValues(before: OptionSet, options: OptionSet): OptionSet {
  if (options.distribution === before.distribution) return options;
  const sharesMeaning = [before, options].every(({ distribution }) => String(distribution).startsWith('weibull'));
  const starting = STARTING_VALUES.get(options.distribution);
  return sharesMeaning ? { ...starting, ...options } : { ...options, ...starting };
}
