import type { Remedy } from '../../base/input-error.ts';
import { flagOf, formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { previewWords } from '../input/ru.ts';
import { shellWords } from '../shell/ru.ts';
import { type Field, formOf, type TaskForm } from './form.ts';

/** A flag, with the pair, the word or the number after it. */
const FLAG =
  /(?<![\w-])(--[a-z]+(?:-[a-z]+)*)(?: "[^"]*=[^"]*"| [^\s=]+=[^\s,.;)]*|( [a-z\d](?:[\w-]|[.,\u00a0]\d)*))?/g;
const COMMAND = /(?<=[“«])bathtub ([a-z ]+)(?=[”»])|\bbathtub (replace)\b/g;

/** A setting that a sentence advises. */
export interface Advice {
  readonly options: Remedy;
  /** The label of its button. */
  readonly text: string;
}

/** Messages name an option by its flag. Here the reader knows it by the label of its field, and sets it with a button. */
export interface FlagReader {
  translate(text: string): string;
  adviceIn(text: string): Advice[];
}

/** The word after a flag as its value, or `undefined` if it is the sentence going on. */
function adviceOf(field: Field, word: string, language: Language): Advice | undefined {
  const value = word.trim();
  // Only a number written as an option takes it: `1,200` would be read as two.
  const isNumber = (field.type === 'number' || field.type === 'numbers') && /^\d+(\.\d+)?$/.test(value);
  const isDate = field.type === 'date' && /^\d{4}-\d\d-\d\d$/.test(value);
  const choice = new Map(Object.entries(field.choiceNames ?? {})).get(value);
  const shown = isDate ? formatFor(language).date(value) : isNumber ? value : choice;
  return shown === undefined ? undefined : { options: { [field.name]: value }, text: `${field.label}: ${shown}` };
}

export async function flagReader(task: string | undefined, language: Language): Promise<FlagReader> {
  const { quote } = formatFor(language);
  const fields = task ? (await formOf({ task, language })).fields : [];
  const byFlag = new Map(fields.map((field) => [flagOf(field.name), field]));
  const wishes = new Map(Object.entries(previewWords(language).tasks));
  const label = (whole: string, flag: string, word = ''): string => {
    const field = byFlag.get(flag);
    if (!field) return whole;
    const advice = adviceOf(field, word, language);
    return advice ? quote(advice.text) : quote(field.label) + word;
  };
  return {
    translate(text) {
      const labelled = text
        .replace(FLAG, label)
        .replace(COMMAND, (whole, quoted?: string, bare?: string) =>
          bare
            ? shellWords(language).thePage(quote(shellWords(language).fleetTabs[bare] ?? bare))
            : (wishes.get(quoted ?? '') ?? whole),
        );
      if (labelled === text) return text;
      // Two pairs of one option, joined by "or", would leave its label twice; and a field is set, not given.
      const once = labelled.replace(/([“«][^”»]+[”»]) \S+ \1/g, '$1');
      return once.replace(/\bgive “/g, 'set “').replace(/\bGive “/g, 'Set “');
    },
    adviceIn: (text) =>
      [...text.matchAll(FLAG)].flatMap(([, flag, word = '']) => {
        const field = byFlag.get(flag);
        return (field && adviceOf(field, word, language)) ?? [];
      }),
  };
}

/** The form as a page shows it: a field's help names the other fields by their labels. */
export async function formWithLabels(asked: { task: string; language: Language }): Promise<TaskForm> {
  const [form, { translate }] = await Promise.all([formOf(asked), flagReader(asked.task, asked.language)]);
  return { ...form, fields: form.fields.map((field) => ({ ...field, help: field.help && translate(field.help) })) };
}
