import type { Language } from '../../report/language.ts';
import { gridWords } from '../../report/messages/workbench-input.ts';
import { hasData, parseCells, textOfCells } from '../input/cells.ts';
import { optionsInForce } from '../input/options.ts';
import type { StoredFile, Worksheet } from '../state/project.ts';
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

/** A task that takes a stated law or data is given one or the other. */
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
