import type { ReactNode } from 'react';
import type { Problem, Remedy } from '../../base/input-error.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { meaningName, roleName } from '../../base/words/role-names.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { failureText } from '../shell/failure-text.ts';
import type { OptionSet } from '../state/project.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { Refused } from '../worker/client.ts';
import type { Field } from '../worker/form.ts';
import type { Refusal } from '../worker/protocol.ts';
import { listOf, splitPair, withRemedy } from './options.ts';
import { questionWords } from './ru.ts';

const MOST_CODES = 5;

function answerText(field: Field, value: Remedy[string], language: Language): string {
  const words = questionWords(language);
  const pairs = listOf(value).map((pair) => splitPair(field.name, pair));
  if (field.name === 'column') {
    const role = (scoped: string): string => roleName(scoped.slice(scoped.indexOf('.') + 1), language);
    return pairs
      .map(([key, header]) => (header === 'none' ? words.noColumn(role(key)) : words.columnIs(header, role(key))))
      .join('; ');
  }
  if (field.name === 'means') {
    const codesOf = (meaning: string): string[] => pairs.flatMap(([code, meant]) => (meant === meaning ? code : []));
    const meanings = [...new Set(pairs.map(([, meaning]) => meaning))];
    return meanings
      .map((meaning) => `${formatFor(language).list(codesOf(meaning), MOST_CODES)} → ${meaningName(meaning, language)}`)
      .join('; ');
  }
  if (value === true) return field.label;
  return `${field.label}: ${listOf(value)
    .map((item) => field.choiceNames?.[item] ?? item)
    .join(', ')}`;
}

export function refusalIn(error: Error | undefined): Refusal | undefined {
  return error instanceof Refused ? error.refusal : undefined;
}

interface QuestionProps {
  readonly error: Error | undefined;
  readonly fields: readonly Field[];
  readonly options: OptionSet;
  /** Further buttons. */
  readonly children?: ReactNode;
  /** The address of the row that a problem is in. */
  linkTo?(problem: Problem): string | undefined;
  onChange(options: OptionSet): void;
}

/** A refusal as a question, with a button for each answer that would settle it. */
export function Question({ error, fields, options, children, linkTo, onChange }: QuestionProps): ReactNode {
  const words = useWords(questionWords);
  const language = useLanguage();
  if (!error) return null;
  const refusal = refusalIn(error);
  const answers = (refusal?.remedies ?? []).flatMap((remedy, index) => {
    const named = fields.filter(({ name }) => Object.hasOwn(remedy, name));
    const text = named.map((field) => answerText(field, remedy[field.name], language)).join(' · ');
    return named.length === Object.keys(remedy).length ? [{ remedy, text, outcome: refusal?.outcomes[index] }] : [];
  });
  const problems = refusal?.problems.map((problem) => ({ ...problem, link: linkTo?.(problem) })) ?? [
    { text: failureText(error.message), where: '', link: undefined },
  ];
  return (
    <div className={`question card ${refusal ? 'warning' : 'bad'}`} role="alert">
      <Icon name={refusal ? 'question' : 'stop'} />
      <div>
        <p className="card-title">{refusal ? (answers.length > 0 ? words.choose : words.mend) : words.fault}</p>
        <ul>
          {[...problems.entries()].map(([index, { text, where, link }]) => (
            <li key={index}>
              {where && (
                <span className="note">
                  {link ? (
                    <a className="link" href={link}>
                      {where}
                    </a>
                  ) : (
                    where
                  )}
                </span>
              )}
              {text}
            </li>
          ))}
        </ul>
        {answers.length > 0 && (
          <ol className="answers">
            {answers.map(({ remedy, text, outcome }) => (
              <li key={text}>
                <Button onClick={() => onChange(withRemedy(options, remedy, fields))}>{text}</Button>
                {outcome && <span className="note">{words.gives(outcome)}</span>}
              </li>
            ))}
          </ol>
        )}
        {children && <div className="buttons">{children}</div>}
      </div>
    </div>
  );
}
