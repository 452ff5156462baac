import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { useAsk } from '../live/ask.ts';
import { PageHead } from '../pages/page-parts.tsx';
import { useLanguage, useWords } from '../state/settings.ts';
import { type Change, effectsOf, titleOf } from './change.ts';
import { ChangeDialog } from './change-dialog.tsx';
import { Answered, Line, Lines, useTime } from './parts.tsx';
import { adminWords } from './ru.ts';

const PAGE = 50;

export function Changes(): ReactNode {
  const words = useWords(adminWords);
  const language = useLanguage();
  const time = useTime();
  const [filter, setFilter] = useState({ author: '', action: '' });
  /** Where each page so far began. */
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const [opened, setOpened] = useState<Change | null>(null);
  const given = Object.entries({ ...filter, limit: String(PAGE), cursor: cursors.at(-1) ?? '' }).filter(
    ([, text]) => text,
  );
  const asked = useAsk<{ changes: Change[]; next: string | null }>(`changes?${new URLSearchParams(given)}`);
  const authors = [...new Set([filter.author, ...(asked.value?.changes.map(({ author }) => author) ?? [])])];
  const menu = (name: keyof typeof filter, choices: readonly (readonly [string, string | undefined])[]): ReactNode => (
    <label className="stacked">
      {words[name]}
      <select
        value={filter[name]}
        onChange={({ target }) => {
          setFilter({ ...filter, [name]: target.value });
          setCursors([]);
        }}
      >
        <option value="">{words.all}</option>
        {choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <div className="admin">
      <PageHead title={words.changes} subtitle={words.changesHelp} />
      <div className="stack">
        <div className="change-filters">
          {menu(
            'author',
            authors
              .filter(Boolean)
              .sort()
              .map((author) => [author, author]),
          )}
          {menu('action', Object.entries(words.actions))}
        </div>
        <Answered asked={asked}>
          {({ changes, next }) => (
            <>
              <Lines empty={words.noChanges}>
                {changes.map((change) => (
                  <Line
                    key={change.revision}
                    title={titleOf(change, language)}
                    badge={words.numbered(change.revision)}
                    facts={[time(change.at), change.author, ...effectsOf(change, language)]}
                  >
                    <Button
                      aria-label={`${words.details}: ${words.numbered(change.revision)}`}
                      onClick={() => setOpened(change)}
                    >
                      {words.details}
                    </Button>
                  </Line>
                ))}
              </Lines>
              <div className="buttons">
                {cursors.length > 0 && <Button onClick={() => setCursors(cursors.slice(0, -1))}>{words.newer}</Button>}
                {next && <Button onClick={() => setCursors([...new Set([...cursors, next])])}>{words.older}</Button>}
              </div>
            </>
          )}
        </Answered>
      </div>
      {opened && <ChangeDialog change={opened} onClose={() => setOpened(null)} />}
    </div>
  );
}
