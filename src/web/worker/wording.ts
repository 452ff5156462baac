import type { InputError, Problem } from '../../base/input-error.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import { flagOf, formatFor } from '../../report/format.ts';
import type { Language } from '../../report/language.ts';
import { placeWords } from '../../report/messages/place.ts';
import { previewWords } from '../../report/messages/workbench-input.ts';
import { noticeQuestions } from '../../report/messages/workbench-questions.ts';
import { formOf } from './form.ts';
import type { Job, Refusal } from './protocol.ts';

/** A flag, with the pair or the word after it. */
const FLAG = /(?<![\w-])(--[a-z]+(?:-[a-z]+)*)(?:( "[^"]*=[^"]*"| [^\s=]+=[^\s,.;)]*)|( [a-z][\w-]*))?/g;

const COMMAND = /(?<=[“«])bathtub ([a-z ]+)(?=[”»])/g;

/** Messages name an option by its flag. Here the reader knows it by the label of its field, and its choices by name. */
export async function flagTranslator(task: string | undefined, language: Language): Promise<(text: string) => string> {
  const { quote } = formatFor(language);
  const fields = task ? (await formOf({ task, language })).fields : [];
  const byFlag = new Map(fields.map((field) => [flagOf(field.name), field]));
  const label = (whole: string, flag: string, _pair?: string, word = ''): string => {
    const field = byFlag.get(flag);
    if (!field) return whole;
    const choice = new Map(Object.entries(field.choiceNames ?? {})).get(word.trim());
    return choice ? quote(`${field.label}: ${choice}`) : quote(field.label) + word;
  };
  const wishes = new Map(Object.entries(previewWords(language).tasks));
  return (text) => {
    const labelled = text.replace(FLAG, label).replace(COMMAND, (whole, name: string) => wishes.get(name) ?? whole);
    // Two pairs of one option, joined by "or", would leave its label twice; and a field is set, not given.
    return labelled === text
      ? text
      : labelled
          .replace(/([“«][^”»]+[”»]) \S+ \1/g, '$1')
          .replace(/\bgive “/g, 'set “')
          .replace(/\bGive “/g, 'Set “');
  };
}

function sentenceOf(problem: Problem, language: Language): string {
  // The compiler cannot see that a code and its data belong together.
  const question = new Map(Object.entries(noticeQuestions(language))).get(problem.code) as
    | ((data: Problem) => string)
    | undefined;
  return question?.(problem) ?? describeNotice({ ...problem, place: undefined }, language);
}

export async function refusalOf(
  { problems, remedies }: Pick<InputError, 'problems' | 'remedies'>,
  { task, language = 'en' }: Partial<Job>,
): Promise<Refusal> {
  const translate = await flagTranslator(problems[0]?.code === 'command-unknown' ? undefined : task, language);
  const worded = problems.map((problem) => ({
    ...problem,
    text: translate(sentenceOf(problem, language)),
    where: problem.place ? placeWords(language)(problem.place) : '',
  }));
  return { problems: worded, remedies };
}
