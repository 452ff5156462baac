import { type ReactNode, useState } from 'react';
import type { Working } from '../../report/document.ts';
import { layoutWords } from '../../report/ru.ts';
import { Dialog } from '../controls/dialog.tsx';
import { Icon } from '../controls/icon.tsx';
import { failureText } from '../shell/failure-text.ts';
import { useWords } from '../state/settings.ts';
import { deskWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { Markup } from './markup.tsx';
import { resultWords } from './ru.ts';

const MOST_UNFOLDED = 6;

export function WorkingView({ working }: { readonly working: Working }): ReactNode {
  const words = useWords(resultWords);
  const { value, error, pending } = useCall(deskWorker, 'formulas', working);
  const steps = [words.formula, words.numbers];
  return (
    <div className="working" aria-busy={pending}>
      <dl>
        {value?.map((markup, index) => (
          <div key={steps[index]}>
            <dt>{steps[index]}</dt>
            <dd>
              <Markup className="formula" markup={markup} />
            </dd>
          </div>
        ))}
        <div>
          <dt>{words.result}</dt>
          <dd>
            <b>{working.result}</b>
          </dd>
        </div>
      </dl>
      {error && <p className="note">{failureText(error.message)}</p>}
      {working.note && <p className="note">{working.note}</p>}
    </div>
  );
}

function WorkingLink({ working }: { readonly working: Working }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div className="working-link">
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Icon name="formula" />
        {working.title}
      </button>
      {open && (
        <Dialog title={working.title} size="side" onClose={() => setOpen(false)}>
          <WorkingView working={working} />
        </Dialog>
      )}
    </div>
  );
}

/** Workings that belong to no one figure. More than a few are folded away. */
export function WorkingLinks({ workings }: { readonly workings: readonly Working[] }): ReactNode {
  const heading = useWords(layoutWords).workings;
  const links = (
    <div className="workings">
      {[...workings.entries()].map(([index, working]) => (
        <WorkingLink key={index} working={working} />
      ))}
    </div>
  );
  if (workings.length <= MOST_UNFOLDED) return links;
  return (
    <details className="folded-workings">
      <summary>
        {heading} <span className="badge">{workings.length}</span>
      </summary>
      {links}
    </details>
  );
}
