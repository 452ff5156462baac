import { type FormEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { useLanguage, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { Offers } from './cell-input.tsx';
import type { Editor } from './editor.ts';
import type { Rights } from './rights.ts';
import { tableWords } from './ru.ts';
import type { Column, Sheet, Version } from './sheet.ts';

function History({ editor, id, columns }: { editor: Editor; id: number; columns: readonly Column[] }): ReactNode {
  const [words, language] = [useWords(tableWords), useLanguage()];
  const [versions, setVersions] = useState<Version[] | null>();
  useEffect(() => void editor.history(id).then(setVersions, () => setVersions(null)), [editor, id]);
  const clock = new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const actions: Readonly<Record<string, string | undefined>> = words.actions;
  const items = versions?.map(({ at, author, action, cells }, index) => {
    const before = versions[index - 1]?.cells;
    const changed = before && cells ? [...columns.keys()].filter((at) => (before[at] ?? '') !== (cells[at] ?? '')) : [];
    const what = !cells
      ? 'remove'
      : index > 0 && !before
        ? 'restore'
        : index === 0 && action === 'correct'
          ? 'add'
          : action;
    return (
      <li key={`${at} ${action} ${cells}`}>
        <b>{actions[index > 0 && what === 'add' ? 'import' : what] ?? words.actions.correct}</b>
        <span className="note">{[at && clock.format(new Date(at)), author].filter(Boolean).join(' · ')}</span>
        {changed.map((column) => (
          <p key={column}>
            {columns[column].header}: <del>{before?.[column] || words.blank}</del> →{' '}
            <ins>{cells?.[column] || words.blank}</ins>
          </p>
        ))}
      </li>
    );
  });
  return (
    <section aria-busy={versions === undefined}>
      <h3>{words.history}</h3>
      {versions === null && <p className="note">{words.historyAway}</p>}
      <ol className="row-history">{items?.reverse()}</ol>
    </section>
  );
}

interface RowDialogProps {
  readonly editor: Editor;
  readonly sheet: Sheet;
  /** Negative for a new row. */
  readonly id: number;
  readonly rights: Rights;
  readonly warning?: string;
  onClose(): void;
}

/** One row as a form, which suits a phone and a wide table, with its history. */
export function RowDialog({ editor, sheet, id, rights, warning, onClose }: RowDialogProps): ReactNode {
  const words = useWords(tableWords);
  const name = useId();
  const form = useRef<HTMLFormElement>(null);
  const { unsaved, busy } = useStore(editor.state);
  const [{ cells: typed = {}, faults = [] } = {}, stored] = [unsaved.get(id), sheet.rows.get(id)?.cells ?? []];
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    await editor.save([id]);
    if (!editor.state.get().unsaved.has(id)) return onClose();
    requestAnimationFrame(() => form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus());
  };
  const closing = (action: () => unknown) => (): void => {
    action();
    onClose();
  };
  return (
    <Dialog title={id < 0 ? words.newRow : words.rowNumber(id)} size="side" onClose={onClose}>
      {warning && <p className="callout warning">{warning}</p>}
      <form ref={form} onSubmit={submit}>
        <div className="row-fields">
          {[...sheet.columns.entries()].map(([index, { header, type }]) => {
            const fault = faults.find(({ column }) => column === index);
            return (
              <div key={index}>
                <label className="stacked">
                  {header}
                  <input
                    value={typed[index] ?? stored[index] ?? ''}
                    readOnly={!rights.edit}
                    autoComplete="off"
                    placeholder={type === 'date' ? words.dateForm : undefined}
                    list={type === 'name' || type === 'code' ? `${name}-${index}` : undefined}
                    aria-invalid={fault ? true : undefined}
                    aria-describedby={fault && `${name}-fault-${index}`}
                    onChange={({ target }) => editor.type([{ id, cells: { [index]: target.value } }])}
                  />
                </label>
                <Offers id={`${name}-${index}`} sheet={sheet} column={index} />
                {fault && (
                  <p id={`${name}-fault-${index}`} className="note cell-fault">
                    {fault.text}
                  </p>
                )}
              </div>
            );
          })}
        </div>
        {faults[0] && faults[0].column === undefined && (
          <p className="callout bad" role="alert">
            {faults[0].text}
          </p>
        )}
        {rights.edit && (
          <div className="buttons">
            <Button look="primary" type="submit" aria-busy={busy}>
              {words.save}
            </Button>
            <Button onClick={closing(() => editor.discard([id]))}>{words.cancel}</Button>
            {id >= 0 && rights.remove && (
              <Button look="quiet" icon="bin" onClick={closing(() => editor.remove([id], words.removed(1)))}>
                {words.remove(1)}
              </Button>
            )}
          </div>
        )}
      </form>
      {id >= 0 && <History editor={editor} id={id} columns={sheet.columns} />}
    </Dialog>
  );
}
