import type { ReactNode, SubmitEvent } from 'react';
import { meaningName } from '../../base/words/role-names.ts';
import type { LabelRole, Rule } from '../../tasks/classify/rule-text.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { useLanguage, useWords } from '../state/settings.ts';
import { reviewWords } from './ru.ts';

interface RuleListProps {
  readonly role: LabelRole;
  /** Those of this role. */
  readonly rules: readonly Rule[];
  readonly names: string;
  onAdd(rule: Rule): void;
  onRemove(rule: Rule): void;
}

/** The decisions made so far, the latest first, and a form for a phrase of one's own. */
export function RuleList({ role, rules, names, onAdd, onRemove }: RuleListProps): ReactNode {
  const [words, language] = [useWords(reviewWords), useLanguage()];
  const add = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const [phrase, value] = ['phrase', 'value'].map((name) => String(data.get(name)).trim());
    if (!/[\p{L}\d]/u.test(phrase) || !value) return;
    onAdd({ role, phrase, value, scope: 'anywhere' });
    event.currentTarget.reset();
  };
  const shown = ({ value }: Rule): string =>
    value === null ? words.noLabel : role === 'kind' ? meaningName(value, language) : value;
  return (
    <section className="card review-rules">
      <div className="card-head">
        <h2 className="card-title">
          {words.rules}
          <span className="note">{words.rulesHelp}</span>
        </h2>
      </div>
      <form onSubmit={add}>
        <input name="phrase" required aria-label={words.phrase} placeholder={words.phrase} />
        <input name="value" required list={names} aria-label={words.roles[role]} placeholder={words.roles[role]} />
        <Button type="submit">{words.add}</Button>
      </form>
      <ul>
        {rules.toReversed().map((rule) => (
          <li key={`${rule.scope} ${rule.phrase}`}>
            <span>
              {rule.phrase} → <strong>{shown(rule)}</strong>{' '}
              {rule.scope === 'anywhere' && <span className="note">{words.anywhere}</span>}
            </span>
            <IconButton icon="close" label={words.remove(rule.phrase)} onClick={() => onRemove(rule)} />
          </li>
        ))}
      </ul>
    </section>
  );
}
