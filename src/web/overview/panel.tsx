import { type ReactNode, useId, useSyncExternalStore } from 'react';
import type { Tone } from '../../report/document.ts';
import { Icon, type IconName } from '../controls/icon.tsx';
import { failureText } from '../shell/failure-text.ts';
import { useFormat, useWords } from '../state/settings.ts';
import { useViewState } from '../state/visits.ts';
import { overviewWords } from './ru.ts';

export interface Item {
  /** A tone has a shape as well as a colour; a number is a rank. */
  readonly sign: IconName | number;
  readonly tone: Tone;
  readonly text: string;
  readonly note?: string;
  /** Stands at the right end, such as a date. */
  readonly end?: string;
  /** A share, drawn as a bar. */
  readonly level?: number;
  readonly address: string;
}

interface PanelProps {
  readonly name: string;
  readonly title: string;
  /** `undefined` while they are on their way. */
  readonly items: readonly Item[] | undefined;
  /** How many show at first, on a desktop and on a phone. */
  readonly most: readonly [number, number];
  readonly none: string;
  readonly busy?: boolean;
  readonly error?: Error;
  /** Stands between the title and the items. */
  readonly children?: ReactNode;
}

const MORE_ITEMS = 50;
const PHONE = matchMedia('(max-width: 640px)');

function followPhone(listener: () => void): () => void {
  PHONE.addEventListener('change', listener);
  return () => PHONE.removeEventListener('change', listener);
}

export const usePhone = (): boolean => useSyncExternalStore(followPhone, () => PHONE.matches);

function Row({ sign, tone, text, note, end, level, address }: Item): ReactNode {
  return (
    <li className={tone}>
      <a href={address}>
        {typeof sign === 'number' ? <b className="rank">{sign}</b> : <Icon name={sign} />}
        <span className="item-text">
          <span>{text}</span>
          {level !== undefined && <i className="level" style={{ backgroundSize: `${100 * level}%` }} />}
          {note && <small>{note}</small>}
        </span>
        {end && <span className="item-end">{end}</span>}
      </a>
    </li>
  );
}

/** A short list, the most urgent first. Each line leads to the page where it is dealt with. */
export function Panel({ name, title, items, most, none, busy, error, children }: PanelProps): ReactNode {
  const words = useWords(overviewWords);
  const f = useFormat();
  const heading = useId();
  const [more, setMore] = useViewState(`panel ${name}`, 0);
  const isPhone = usePhone();
  const shown = items?.slice(0, most[Number(isPhone)] + more) ?? [];
  const hidden = (items?.length ?? 0) - shown.length;
  const tone = items?.every((item) => item.tone === 'bad') ? 'bad' : 'neutral';
  return (
    <section
      className="panel card"
      data-panel={name}
      aria-labelledby={heading}
      aria-busy={busy}
      data-open={more > 0 || undefined}
    >
      <div className="card-head">
        <h2 id={heading} className="card-title">
          {title}
        </h2>
        {Boolean(items?.length) && <span className={`count ${tone}`}>{f.integer(items?.length ?? 0)}</span>}
        {items?.length === 0 && !error && <p className="note">{none}</p>}
        {(hidden > 0 || more > 0) && (
          <button
            type="button"
            aria-expanded={hidden === 0}
            onClick={() => setMore(hidden > 0 ? more + MORE_ITEMS : 0)}
          >
            {hidden > 0 ? words.more(Math.min(hidden, MORE_ITEMS)) : words.fewer}
          </button>
        )}
      </div>
      {children}
      {shown.length > 0 && (
        <ul>
          {[...shown.entries()].map(([index, item]) => (
            <Row key={index} {...item} />
          ))}
        </ul>
      )}
      {error ? (
        <p className="note card-note">{failureText(error.message)}</p>
      ) : (
        !items && <div className="panel-waiting" />
      )}
    </section>
  );
}
