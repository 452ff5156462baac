import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { roleName } from '../../base/words/role-names.ts';
import { readingWords } from '../../tasks/common/reading/ru.ts';
import { analysisWords } from '../analyses/ru.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { FileButton } from '../controls/file-button.tsx';
import { Icon } from '../controls/icon.tsx';
import { saveBlob } from '../document/download.ts';
import { MOST_GRID_ROWS, pastedBlock, textOfCells, widthOf, withBlock, withPaste } from '../input/cells.ts';
import { Grid } from '../input/grid.tsx';
import { ModelEditor } from '../input/model-editor.tsx';
import { splitReading } from '../input/options.ts';
import { Question, refusalIn } from '../input/question.tsx';
import { ReadingPanel } from '../input/reading-panel.tsx';
import { gridWords } from '../input/ru.ts';
import { keepFile } from '../input/take-files.ts';
import { type Cells, type OptionSet, type StoredFile, storedFile, type Worksheet } from '../state/project.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { reportFailure, toast } from '../state/store.ts';
import { deskWorker } from '../worker/client.ts';
import type { TaskForm } from '../worker/form.ts';
import { useCall } from '../worker/use-call.ts';
import { dataOf, headerOfExample, holdsExample, jobOf, namedFiles, ownOptions, sheetOfCells } from './worksheet.ts';

export interface SheetProps {
  readonly form: TaskForm;
  readonly sheet: Worksheet;
  readonly error?: Error;
  /** With a `notice`, the change can be undone. */
  onChange(sheet: Worksheet, notice?: string): void;
}

export function FileLine({ file, children }: { readonly file: StoredFile; readonly children?: ReactNode }): ReactNode {
  const words = useWords(gridWords);
  return (
    <div className="file-line">
      <Icon name="file" />
      <span>{file.name}</span>
      <small>{words.size(file.blob.size)}</small>
      {children}
    </div>
  );
}

export function ModelCard({ form, sheet, error, onChange }: SheetProps): ReactNode {
  const words = useWords(gridWords);
  const { model = { name: 'model.yaml', text: '' }, files } = sheet;
  const open = async (chosen: File[]): Promise<void> => {
    const text = chosen.find(({ name }) => /\.(ya?ml|json|xml)$/i.test(name));
    const data = await Promise.all(chosen.filter((file) => file !== text).map(keepFile));
    const kept = files.filter(({ name }) => !data.some((file) => file.name === name));
    const opened = text ? { name: text.name, text: await text.text() } : model;
    const options = text && model.text === form.example?.file?.text ? ownOptions(sheet.options, form) : sheet.options;
    onChange({ ...sheet, options, model: opened, files: [...kept, ...data] }, words.replaced);
  };
  const save = (): void =>
    saveBlob(new Blob([model.text]), model.name.replace(/\.\w+$/, ''), model.name.split('.').at(-1) ?? 'yaml');
  return (
    <section className="card">
      <div className="card-head">
        <h2 className="card-title">{words.model}</h2>
        <FileButton look="quiet" icon="folder" multiple onFiles={(chosen) => open(chosen).catch(reportFailure)}>
          {words.openFile}
        </FileButton>
        <IconButton icon="download" label={words.saveModel} onClick={save} />
      </div>
      <ModelEditor
        text={model.text}
        problems={refusalIn(error)?.problems ?? []}
        onChange={(text) => onChange({ ...sheet, model: { ...model, text } })}
      />
      {files.map((file) => (
        <FileLine key={file.id} file={file}>
          <IconButton
            icon="close"
            label={words.remove(file.name)}
            onClick={() => onChange({ ...sheet, files: files.filter((other) => other !== file) })}
          />
        </FileLine>
      ))}
      <p className="note card-note">{words.modelHelp}</p>
    </section>
  );
}

/** The data of a calculator: a grid to type in, or a file as it is. */
export function DataCard({ form, sheet, error, onChange }: SheetProps): ReactNode {
  const words = useWords(gridWords);
  const { exampleReplaced } = useWords(analysisWords);
  const readingTitle = useWords(readingWords).title;
  const language = useLanguage();
  const f = useFormat();
  const [inspecting, setInspecting] = useState(false);
  const { cells, options } = sheet;
  const named = namedFiles(sheet, form.fields);
  const files = sheet.files.filter((file) => !named.includes(file));
  const input = dataOf(sheet, form, language);
  const job = { ...jobOf(sheet, form, language), input };
  const layout = useCall(deskWorker, 'layout', input.length > 0 ? job : null, 200);
  const columns = layout.value?.tables[0].reading.columns ?? [];
  const setOptions = (changed: OptionSet): void => onChange({ ...sheet, options: changed });

  const isExample = holdsExample(sheet, form);
  /** New data is read afresh: what was said of the old columns, codes and unit no longer holds. */
  const replace = (data: Partial<Worksheet>, notice = isExample ? exampleReplaced : words.replaced): void => {
    const { own } = splitReading(isExample ? ownOptions(options, form) : options, form.fields);
    onChange({ ...data, files: [...(data.files ?? []), ...named], options: { ...own, unit: undefined } }, notice);
  };
  const header = cells && isExample ? headerOfExample(cells) : (cells?.[0] ?? form.headers);
  const changeCells = (changed: Cells, pasted: boolean): void => {
    if (changed.length > MOST_GRID_ROWS + 1) replace({ files: [storedFile(words.data, textOfCells(changed))] });
    else if (pasted && changed[0] !== cells?.[0]) replace({ cells: changed });
    else onChange({ ...sheet, cells: changed }, pasted ? words.pasted : undefined);
  };
  /** The user's rows never mix with the example's, whichever cell has the focus. Outside a field, they are the new table. */
  const takePaste = useEffectEvent((event: ClipboardEvent): void => {
    const within = (selector: string): boolean => event.target instanceof Element && !!event.target.closest(selector);
    const block = pastedBlock(event.clipboardData?.getData('text/plain') ?? '');
    const table = block && withPaste([header], 1, 0, block);
    if (!table || table.length < 3 || (within('.grid') ? !isExample : within('input, textarea, dialog'))) return;
    event.preventDefault();
    event.stopPropagation();
    changeCells([[...table[0]], ...table.slice(1)], true);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => takePaste(event);
    document.addEventListener('paste', listener, true);
    return () => document.removeEventListener('paste', listener, true);
  }, []);
  const edit = async (): Promise<void> => {
    const found = await deskWorker.call('cells', { ...job, mostRows: MOST_GRID_ROWS });
    if (!found) return toast.set({ text: words.tooLong(MOST_GRID_ROWS) });
    onChange({ ...sheetOfCells(found, options), files: named }, words.copied);
  };
  const open = async (chosen: File[]): Promise<void> => replace({ files: await Promise.all(chosen.map(keepFile)) });
  const blank = [form.headers];

  return (
    <section className="card">
      <div className="card-head">
        <h2 className="card-title">{words.data}</h2>
        <FileButton
          look="quiet"
          icon="folder"
          multiple={form.input.endsWith('fleet')}
          onFiles={(chosen) => open(chosen).catch(reportFailure)}
        >
          {words.openFile}
        </FileButton>
        <Button
          look="quiet"
          disabled={input.length === 0}
          onClick={() => replace(cells ? { cells: [header] } : {}, words.cleared)}
        >
          {words.clear}
        </Button>
      </div>
      {cells && (
        <Grid
          cells={cells}
          captions={
            input.length > 0 && layout.value
              ? new Map(
                  columns.map(({ header, role, unit }) => [
                    header,
                    [roleName(role, language), f.unit(unit)].filter(Boolean).join(', '),
                  ]),
                )
              : undefined
          }
          problems={refusalIn(error)?.problems ?? []}
          onChange={changeCells}
        />
      )}
      {!cells && files.map((file) => <FileLine key={file.id} file={file} />)}
      {!cells && files.length === 0 && (
        <p className="note card-note">{form.input.startsWith('optional') ? words.optional : words.none}</p>
      )}
      <div className="card-foot">
        {cells ? (
          <Button
            look="quiet"
            icon="plus"
            onClick={() => changeCells(withBlock(cells, 0, widthOf(cells), [['']]), false)}
          >
            {words.addColumn}
          </Button>
        ) : (
          <Button
            look="quiet"
            icon="table"
            disabled={files.length > 1}
            onClick={() => (files.length > 0 ? edit().catch(reportFailure) : onChange({ ...sheet, cells: blank }))}
          >
            {files.length > 0 ? words.edit : words.type}
          </Button>
        )}
        {input.length > 0 && (
          <Button look="quiet" icon="sliders" aria-haspopup="dialog" onClick={() => setInspecting(true)}>
            {words.roles}
          </Button>
        )}
      </div>
      {inspecting && (
        <Dialog title={readingTitle} size="wide" onClose={() => setInspecting(false)}>
          <Question error={layout.error ?? error} fields={form.fields} options={options} onChange={setOptions} />
          <ReadingPanel layout={layout.value} refusal={refusalIn(error)} options={options} onChange={setOptions} />
        </Dialog>
      )}
    </section>
  );
}
