import { type ReactNode, useDeferredValue, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { navigate, route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { toast, useStore } from '../state/store.ts';
import { pastedEdits, type View } from './arrange-rows.ts';
import type { Editor } from './editor.ts';
import type { Rights } from './rights.ts';
import { tableWords } from './ru.ts';
import { blockOf, type Selection, selecting } from './selection.ts';
import type { Sheet } from './sheet.ts';
import { TableGrid } from './table-grid.tsx';
import { EditButtons } from './table-toolbar.tsx';
import { useShownRows } from './use-editor.ts';

const FILTERS = ['rows', 'machine', 'component', 'about'] as const;
const MOST_FAULTS = 4;

/** Changes the address in place, or removes a key from it. */
export function setQuery(key: string, value: string): void {
  const query = new URLSearchParams(route.get().query);
  if (value) query.set(key, value);
  else query.delete(key);
  navigate(`#/${route.get().path}?${query}`, { replace: key === 'search' });
}

function UnsavedRows({ editor, sheet, onOpen }: Pick<SheetCardProps, 'editor' | 'sheet' | 'onOpen'>): ReactNode {
  const words = useWords(tableWords);
  const { unsaved, busy } = useStore(editor.state);
  const faults = [...unsaved].flatMap(([id, row]) => row.faults.map((fault) => ({ id, ...fault })));
  if (unsaved.size === 0 || (busy && faults.length === 0)) return null;
  return (
    <div className={`callout unsaved ${faults.length > 0 ? 'bad' : 'neutral'}`}>
      <div role="alert">
        <b>{words.unsaved(unsaved.size)}</b>
        {faults.slice(0, MOST_FAULTS).map(({ id, column, text }) => (
          <p key={`${id} ${column}`}>
            <button type="button" className="link" onClick={() => onOpen(id)}>
              {[id < 0 ? words.newRow : words.rowNumber(id), sheet.columns[column ?? -1]?.header]
                .filter(Boolean)
                .join(', ')}
            </button>
            : {text}
          </p>
        ))}
      </div>
      <div className="buttons">
        <Button onClick={() => editor.save([...unsaved.keys()])}>{words.save}</Button>
        <Button look="quiet" onClick={() => editor.discard([...unsaved.keys()])}>
          {words.discard}
        </Button>
      </div>
    </div>
  );
}

interface SheetCardProps {
  readonly title: string;
  readonly editor: Editor;
  readonly sheet: Sheet;
  readonly rights: Rights;
  readonly warned: ReadonlyMap<number, string>;
  /** Further things for the bar. */
  readonly children?: ReactNode;
  onOpen(id: number): void;
}

/** The grid with its search, filters and buttons. */
export function SheetCard({ title, editor, sheet, rights, warned, children, onOpen }: SheetCardProps): ReactNode {
  const words = useWords(tableWords);
  const { query } = useStore(route);
  const state = useStore(editor.state);
  const [sort, setSort] = useState<View['sort']>();
  const has = (role: string): boolean => sheet.columns.some((column) => column.role === role);
  const filter = (key: string): string => query.get(key) ?? '';
  const view: View = {
    ...{ sort, rows: filter('rows'), about: query.getAll('about'), search: useDeferredValue(filter('search')) },
    ...{ machine: has('machine') ? filter('machine') : '', component: has('component') ? filter('component') : '' },
  };
  const ids = useShownRows(state, view);
  const viewKey = JSON.stringify(view);
  const [chosen, setChosen] = useState({ viewKey, selection: selecting(0) });
  if (chosen.viewKey !== viewKey) {
    const { line, column } = chosen.selection.active;
    setChosen({ viewKey, selection: selecting(Math.min(line, 0), column) });
  }
  const { selection } = chosen;
  const block = blockOf(selection);

  const select = (next: Selection): void => {
    // A new row is saved when the user leaves it, and not while it is half typed.
    const left = ids[selection.active.line];
    const isReady = editor.state.get().unsaved.get(left)?.faults.length === 0;
    if (left < 0 && next.active.line !== selection.active.line && isReady) void editor.save([left]);
    setChosen({ viewKey, selection: next });
  };
  const type = (known: number | undefined, column: number, text: string, leavesRow: boolean): void => {
    const id = known ?? editor.newId();
    editor.type([{ id, cells: { [column]: text } }]);
    if (id >= 0 || leavesRow) void editor.save([id]);
  };
  const paste = (cells: string[][]): void => {
    const pasted = pastedEdits(cells, block, { columns: sheet.columns, ids, newId: () => editor.newId() });
    if ('edits' in pasted) {
      void editor.write(pasted.edits);
      // Rows that came with their headers are at the end, where the user should see them.
      if (pasted.edits[0]?.id < 0 && block.top < ids.length) setChosen({ viewKey, selection: selecting(ids.length) });
      return;
    }
    const text = 'unknown' in pasted ? words.pasteUnknown(pasted.unknown) : words.pasteTooWide(pasted.tooWide);
    toast.set({ text, lasting: true });
  };
  const shown = ids.findLastIndex((id) => id >= 0) + 1;

  return (
    <section className="card sheet-card">
      <div className="sheet-bar">
        <input
          type="search"
          aria-label={words.search}
          placeholder={words.search}
          value={filter('search')}
          onChange={({ target }) => setQuery('search', target.value)}
        />
        {FILTERS.filter((key) => view[key].length > 0).map((key) => {
          const text = words.filters[key]([view[key]].flat());
          return (
            <button
              key={key}
              type="button"
              className="button chip"
              title={words.showAll}
              onClick={() => setQuery(key, '')}
            >
              {text}
              <Icon name="close" />
            </button>
          );
        })}
        <span className="note" role="status">
          {words.shown(shown, sheet.rows.size)}
        </span>
        {children}
        <EditButtons
          {...{ editor, sheet, rights, onOpen }}
          selected={block.bottom < 0 ? [] : ids.slice(block.top, block.bottom + 1)}
        />
      </div>
      <TableGrid
        {...{ sheet, ids, warned, sort, selection, onOpen }}
        label={title}
        unsaved={state.unsaved}
        editable={rights.edit}
        onSelect={select}
        onSort={(column) =>
          setSort(
            sort?.column !== column
              ? { column, descending: false }
              : sort.descending
                ? undefined
                : { column, descending: true },
          )
        }
        onType={type}
        onPaste={paste}
        onStep={(way) => {
          const own = ids[selection.active.line];
          if (way === 'undo' && state.unsaved.has(own) && !state.busy) editor.discard([own]);
          else void editor.step(way);
        }}
      />
      <UnsavedRows {...{ editor, sheet, onOpen }} />
      <p className="note card-note sheet-help">{rights.edit ? words.help : words.readOnly}</p>
    </section>
  );
}
