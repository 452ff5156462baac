import { type ReactNode, type SubmitEvent, useState } from 'react';
import { meaningName } from '../../base/words/role-names.ts';
import { Button } from '../controls/button.tsx';
import { useLanguage, useWords } from '../state/settings.ts';
import type { Review } from './groups.ts';
import { reviewWords } from './ru.ts';

const KINDS = ['failure', 'service', 'replacement', 'overhaul', 'defect'];

interface GroupLineProps {
  readonly group: Review['groups'][number];
  /** The id of the list of names in use. */
  readonly names: string;
  /** The kinds are ours, and not the file's own codes. */
  readonly ownKinds: boolean;
  /** `null` leaves the rows without a label. */
  onDecide(value: string | null): void;
}

/** One phrase with its examples, and the label that all its rows will get. */
export function GroupLine({ group, names, ownKinds, onDecide }: GroupLineProps): ReactNode {
  const [words, language] = [useWords(reviewWords), useLanguage()];
  const [typed, setTyped] = useState<string>();
  const value = typed ?? group.value ?? '';
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (value.trim()) onDecide(value.trim());
  };
  const field = { 'aria-label': words.labelOf(group.phrase), value, required: true };
  return (
    <li className="review-line">
      <div>
        <strong>{group.phrase}</strong> <span className="note">{words.facts(group)}</span>
        <ul className="review-examples">
          {group.examples.map((example) => (
            <li key={example}>{example}</li>
          ))}
        </ul>
      </div>
      <form className="buttons" onSubmit={submit}>
        {group.role === 'kind' && ownKinds ? (
          <select {...field} onChange={({ target }) => setTyped(target.value)}>
            <option value="" />
            {KINDS.map((kind) => (
              <option key={kind} value={kind}>
                {meaningName(kind, language)}
              </option>
            ))}
          </select>
        ) : (
          <input
            {...field}
            list={names}
            placeholder={words.unnamed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
        <Button type="submit" look={value === (group.value ?? '') ? 'plain' : 'primary'}>
          {value === group.value ? words.accept : words.apply}
        </Button>
        <Button look="quiet" onClick={() => onDecide(null)}>
          {words.noLabel}
        </Button>
      </form>
    </li>
  );
}
