import { type FormEvent, type ReactNode, useState } from 'react';
import type { TaskName } from '../../tasks/registry.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { CALCULATOR_PLACES } from '../shell/places.ts';
import { shellWords } from '../shell/ru.ts';
import { language, useWords } from '../state/settings.ts';
import { analysisWords } from './ru.ts';
import { type Analysis, saveAnalysis } from './store.ts';

/** The calculator's name in the menu, with that of its tab. */
export function kindOf(task: string): string {
  const { calculatorPlaces, calculatorTabs } = shellWords(language.get());
  const place = CALCULATOR_PLACES.find(({ pages }) => pages.includes(task as TaskName));
  const tab = place && place.pages.length > 1 && calculatorTabs[task as TaskName];
  return [place ? calculatorPlaces[place.name] : task, tab].filter(Boolean).join(' · ');
}

export const nameOf = ({ sheet }: Pick<Analysis, 'sheet'>): string =>
  sheet.name ?? analysisWords(language.get()).untitled;

interface ActionsProps {
  readonly analysis: Analysis;
  onDuplicate(sheet: Analysis['sheet']): void;
}

/** Rename, duplicate and delete. */
export function AnalysisActions({ analysis, onDuplicate }: ActionsProps): ReactNode {
  const words = useWords(analysisWords);
  const [renaming, setRenaming] = useState(false);
  const { key, sheet } = analysis;
  const name = nameOf(analysis);
  const rename = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    saveAnalysis(key, { ...sheet, name: String(new FormData(event.currentTarget).get('name')).trim() });
    setRenaming(false);
  };
  const remove = (): void => {
    // The button goes with its analysis, and the focus must not.
    document.querySelector('main')?.focus({ preventScroll: true });
    saveAnalysis(key, undefined, words.deleted(name));
  };
  return (
    <span className="analysis-actions">
      <IconButton icon="pencil" label={words.rename(name)} onClick={() => setRenaming(true)} />
      <IconButton
        icon="copy"
        label={words.duplicate(name)}
        onClick={() => onDuplicate({ ...sheet, name: words.copyOf(name) })}
      />
      <IconButton icon="bin" label={words.remove(name)} onClick={remove} />
      {renaming && (
        <Dialog title={words.rename(name)} onClose={() => setRenaming(false)}>
          <form onSubmit={rename}>
            <label className="stacked">
              {words.name}
              <input
                name="name"
                required
                pattern=".*\S.*"
                maxLength={120}
                autoComplete="off"
                defaultValue={sheet.name}
                onFocus={({ target }) => target.select()}
              />
            </label>
            <div className="buttons">
              <Button type="submit" look="primary">
                {words.save}
              </Button>
            </div>
          </form>
        </Dialog>
      )}
    </span>
  );
}
