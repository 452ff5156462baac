import type { ReactNode } from 'react';
import { Button, IconButton } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { useWords } from '../state/settings.ts';
import type { Board } from './board.ts';
import { effectsOf } from './effects.ts';
import { calendarWords, type MoveWords, moveWords } from './ru.ts';
import type { Moves, Outcome } from './use-moves.ts';

type Made = Exclude<Outcome, { kind: 'refused' }>;

const MOST_EFFECTS = 50;
const GROUPS = ['jobs', 'lateness', 'parts'] as const;

function headline({ kind, id = '', before }: Made, after: Board, words: MoveWords): string {
  const [was, now] = [before.jobs.get(id), after.jobs.get(id)];
  const title = (now ?? was)?.title;
  if (!title) return kind === 'undone' ? words.undone : words.allFreed;
  if (kind === 'undone') return `${words.undone} ${words.standsOn(title, now?.date ?? null)}`;
  if (kind === 'freed') return `${words.freed} ${words.standsOn(title, now?.date ?? null)}`;
  if (!now?.date) return words.standsOn(title, null);
  return was?.date && was.date !== now.date ? words.moved(title, was.date, now.date) : words.pinned(title, now.date);
}

function EffectLists({ made, after }: { readonly made: Made; readonly after: Board }): ReactNode {
  const words = useWords(moveWords);
  const effects = effectsOf({ ...made, after }, words, useWords(calendarWords));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must be able to scroll it
    <section className="effects" tabIndex={0} aria-label={words.effects}>
      {GROUPS.map((group) => (
        <div key={group}>
          <h3>{words.groups[group]}</h3>
          <ul>
            {[...effects[group].slice(0, MOST_EFFECTS).entries()].map(([index, { text, tone }]) => (
              <li key={index} className={tone}>
                {tone && <Icon name={tone === 'bad' ? 'stop' : 'good'} />}
                {text}
              </li>
            ))}
            {effects[group].length > MOST_EFFECTS && <li>{words.more(effects[group].length - MOST_EFFECTS)}</li>}
            {effects[group].length === 0 && <li className="note">{words.unchanged[group]}</li>}
          </ul>
        </div>
      ))}
    </section>
  );
}

/** What the last move changed, or why it was not made. It stays in view while the calendar scrolls. */
export function MovePanel({ moves, onClose }: { readonly moves: Moves; onClose(): void }): ReactNode {
  const words = useWords(moveWords);
  const { outcome } = moves;
  const refused = outcome?.kind === 'refused';
  const made = refused ? undefined : outcome;
  const text = refused ? outcome.text : made && (made.after ? headline(made, made.after, words) : words.planning);
  return (
    <div className={outcome ? `move-panel ${refused ? 'bad' : 'good'}` : 'unseen'}>
      <div className="move-head">
        {outcome && <Icon name={refused ? 'stop' : 'good'} />}
        <p role="status">{text}</p>
        {made && moves.canUndo && <Button onClick={moves.undo}>{words.undo}</Button>}
        {outcome && <IconButton icon="close" label={words.close} onClick={onClose} />}
      </div>
      {made?.after && made.kind !== 'undone' && <EffectLists made={made} after={made.after} />}
    </div>
  );
}
