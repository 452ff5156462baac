import { useEffect, useMemo } from 'react';
import { service } from '../live/service.ts';
import { useLanguage } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { project } from '../state/work.ts';
import { arrangeRows, type View } from './arrange-rows.ts';
import { Editor, type EditorState } from './editor.ts';
import { FileKeeper } from './file-keeper.ts';
import { LiveKeeper } from './live-keeper.ts';
import type { TableName } from './sheet.ts';

/** They outlive their pages, so that unsaved cells and the steps to undo are still there on the way back. */
const editors = new Map<string, Editor>();

addEventListener('beforeunload', (event) => {
  if ([...editors.values()].some(({ state }) => state.get().unsaved.size > 0)) event.preventDefault();
});

export function editorOf(table: TableName, title?: string): Editor {
  const live = service.get();
  const key = JSON.stringify([table, title, live?.session?.name]);
  const editor = editors.get(key) ?? new Editor(live ? new LiveKeeper(table) : new FileKeeper(table, title));
  editors.set(key, editor);
  return editor;
}

/** The editor of a table, which follows the fleet wherever that is kept. */
export function useEditor(table: TableName, title?: string): { editor: Editor } & EditorState {
  const [{ fleet }, live, language] = [useStore(project), useStore(service), useLanguage()];
  const editor = editorOf(table, title);
  const version = live ? `${live.fleet?.revision} ${live.status}` : fleet;
  // The keeper reads them where they are stored.
  useEffect(() => void editor.refresh(), [editor, version, language]);
  return { editor, ...useStore(editor.state) };
}

/** The ids of the rows to show. A row keeps its place when it is edited, until the view changes; new rows come last. */
export function useShownRows({ sheet, unsaved, added }: EditorState, view: View): number[] {
  const viewKey = JSON.stringify([view, sheet?.key]);
  // The order is fixed when the view is chosen.
  const first = useMemo(
    () => ({ rows: sheet?.rows, ids: sheet ? arrangeRows([...sheet.rows.values()], sheet.columns, view) : [] }),
    [viewKey],
  );
  // `first` stands for the view.
  const stored = useMemo(() => {
    if (!sheet || sheet.rows === first.rows) return first.ids;
    const later = [...sheet.rows.values()].filter(({ id }) => !first.rows?.has(id));
    const suiting = new Set(arrangeRows(later, sheet.columns, view));
    const all = [
      ...first.ids.filter((id) => sheet.rows.has(id)),
      ...later.map(({ id }) => id).filter((id) => suiting.has(id) || added.has(id)),
    ];
    return view.sort ? all : all.sort((left, right) => left - right);
  }, [first, sheet, added]);
  const news = [...unsaved.keys()].filter((id) => id < 0).join();
  return useMemo(() => (news ? [...stored, ...news.split(',').map(Number)] : stored), [stored, news]);
}
