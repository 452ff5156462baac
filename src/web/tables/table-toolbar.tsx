import type { ReactNode } from 'react';
import { IconButton } from '../controls/button.tsx';
import { Menu } from '../controls/menu.tsx';
import { saveBlob } from '../document/download.ts';
import { service } from '../live/service.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { reportFailure } from '../state/store.ts';
import { deskWorker } from '../worker/client.ts';
import type { Editor } from './editor.ts';
import { fleetFiles } from './file-keeper.ts';
import type { Rights } from './rights.ts';
import { tableWords } from './ru.ts';
import type { Sheet } from './sheet.ts';

/** The table as it stands now, or its file as the user gave it. */
export function DownloadTable({ title, sheet }: { readonly title: string; readonly sheet: Sheet }): ReactNode {
  const [words, language] = [useWords(tableWords), useLanguage()];
  const file = service.get() ? undefined : fleetFiles().files.find(({ id }) => 'file' in sheet && id === sheet.file);
  const current = (['xlsx', 'csv'] as const).map((format) => ({
    label: words.downloads[format],
    note: `.${format}`,
    action: () =>
      void deskWorker
        .call('sheetFile', { title, columns: sheet.columns, rows: [...sheet.rows.values()], format, language })
        .then((blob) => saveBlob(blob, title, format), reportFailure),
  }));
  const originals = (file ? [file, ...(file.merged ?? [])] : []).map(({ name, blob }, index) => ({
    label: words.original(index),
    note: name,
    action: () => saveBlob(blob, name.replace(/\.\w+$/, ''), /\.(\w+)$/.exec(name)?.[1] ?? 'txt'),
  }));
  return <Menu label={words.download} icon="download" items={[...current, ...originals]} />;
}

interface EditButtonsProps {
  readonly editor: Editor;
  readonly sheet: Sheet;
  readonly rights: Rights;
  readonly selected: readonly number[];
  onOpen(id: number): void;
}

export function EditButtons({ editor, sheet, rights, selected, onOpen }: EditButtonsProps): ReactNode {
  const words = useWords(tableWords);
  const steps = editor.keeper.steps(sheet);
  const [first] = selected;
  const columns = sheet.absent.map((column) => ({
    label: column.header,
    note: '',
    action: () => void editor.addColumn(column),
  }));
  return (
    <div className="buttons">
      {rights.edit && (
        <>
          <IconButton icon="undo" label={words.undo} disabled={!steps.undo} onClick={() => editor.step('undo')} />
          <IconButton icon="redo" label={words.redo} disabled={!steps.redo} onClick={() => editor.step('redo')} />
        </>
      )}
      <IconButton icon="history" label={words.openRow} disabled={first === undefined} onClick={() => onOpen(first)} />
      {rights.remove && (
        <IconButton
          icon="bin"
          label={words.remove(Math.max(1, selected.length))}
          disabled={first === undefined}
          onClick={() => editor.remove(selected, words.removed(selected.length))}
        />
      )}
      {rights.edit && columns.length > 0 && <Menu label={words.addColumn} icon="plus" items={columns} />}
    </div>
  );
}
