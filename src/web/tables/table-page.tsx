import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import { FLEET_TABLE_NAMES, tableName } from '../../base/words/role-names.ts';
import { Button } from '../controls/button.tsx';
import { Question, refusalIn } from '../input/question.tsx';
import { service } from '../live/service.ts';
import { Empty, PageHead, Tabs } from '../pages/page-parts.tsx';
import { useFleetTask } from '../pages/use-fleet.ts';
import { addressOf, route } from '../state/route.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { toast, useStore } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import { FmecaActions } from './fmeca-actions.tsx';
import { jumpsIn } from './jumps.ts';
import { startTable } from './make-table.ts';
import { addressOfRows } from './notice-rows.ts';
import { rightsOf } from './rights.ts';
import { RowDialog } from './row-dialog.tsx';
import { useRowWarnings, WarningList } from './row-warnings.tsx';
import { dataWords, setUpWords, tableWords, warningWords } from './ru.ts';
import type { Sheet, TableName, Texts } from './sheet.ts';
import { SheetCard, setQuery } from './sheet-card.tsx';
import { DownloadTable } from './table-toolbar.tsx';
import { useEditor } from './use-editor.ts';
import { WorkButton } from './work-button.tsx';
import type { FileSheet } from './worker/file-sheets.ts';

/** The task that has most to say of a table, beside the analysis of the log. */
const CHECKED_BY: Partial<Record<TableName, string>> = { readings: 'wear', fmeca: 'fmeca' };

const isFileSheet = (sheet?: Sheet | null): sheet is FileSheet => Boolean(sheet && 'file' in sheet);

export function TablePage({ table }: { readonly table: TableName }): ReactNode {
  const [words, data, language] = [useWords(tableWords), useWords(dataWords), useLanguage()];
  const [{ count, jump }, setUp] = [useWords(warningWords), useWords(setUpWords)];
  const [{ query }, live] = [useStore(route), useStore(service)];
  const { editor, sheet, busy, error } = useEditor(table, query.get('sheet') ?? undefined);
  const below = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<number>();
  const [title, rights] = [tableName(table, language), rightsOf(live, table)];
  const file = isFileSheet(sheet) ? sheet : undefined;

  const isOfLog = ['events', 'machines', 'readings'].includes(table);
  const hasRows = Boolean(sheet?.rows.size);
  const ownTask = CHECKED_BY[table] ?? 'plan';
  const checks = [
    useRowWarnings('analyze', hasRows && isOfLog),
    useRowWarnings(ownTask, hasRows && (!isOfLog || table === 'readings')),
  ];
  const task = useFleetTask(isOfLog ? 'analyze' : ownTask);
  const settled = useDeferredValue(sheet);
  const jumps = useMemo(() => (settled && table === 'readings' ? jumpsIn(settled) : []), [settled, table]);
  const ofSheet = file && file.titles.length > 1 ? file.title : undefined;
  const suspects = jumps.map((each) => ({ table, sheet: ofSheet, rows: [each.id], about: [], text: jump(each) }));
  const said = [...suspects, ...checks.flatMap(({ warnings }) => warnings)].filter(
    (warning) => warning.table === table,
  );
  const warnings = [...new Map(said.map((warning) => [`${warning.text} ${warning.rows}`, warning])).values()];
  const refusal =
    error ?? checks.map((check) => check.error).find((each) => refusalIn(each)?.problems.some(({ place }) => place));
  const isHere = ({ file: name = '', sheet: tab }: { file?: string; sheet?: string } = {}): boolean =>
    file ? (tab ?? name) === file.title : name === table;
  const problems = refusalIn(refusal)?.problems ?? [];
  const warned = new Map([
    // A result numbers the rows of joined or rearranged sheets without saying where they are written.
    ...(ofSheet || file?.reshaped ? suspects : warnings).flatMap(({ rows, text }) =>
      rows.map((row) => [row, text] as const),
    ),
    ...problems.flatMap(({ place, text }) => (place?.row && isHere(place) ? [[place.row, text] as const] : [])),
  ]);

  const page = useRef<HTMLDivElement>(null);
  // A phone shows only some of the tabs.
  useEffect(
    () => void page.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' }),
    [],
  );

  const addModes = async (): Promise<void> => {
    if (!task.job || !sheet) return;
    const { accept: _, except: __, ...options } = task.job.options;
    const modes = await tasksWorker.call('loggedModes', { ...task.job, options });
    const cellsOf = (mode: Record<string, string>): Texts =>
      Object.fromEntries(sheet.columns.flatMap(({ role = '' }, index) => (mode[role] ? [[index, mode[role]]] : [])));
    await editor.write(modes.map((mode) => ({ id: editor.newId(), cells: cellsOf(mode) })));
    toast.set({ text: setUp.modesAdded(modes.length) });
  };

  const tabs = FLEET_TABLE_NAMES.map((name) => ({
    path: addressOf('fleet/data', { table: name, machine: query.get('machine') ?? undefined }).slice(2),
    text: tableName(name, language),
    current: name === table,
  }));
  const trail = (
    <nav className="trail" aria-label={data.title}>
      <a href="#/fleet/data">{data.title}</a>
      {query.has('setup') && <a href="#/fleet/data?setup=1">{data.setUp}</a>}
    </nav>
  );
  return (
    <div ref={page} className="table-page" aria-busy={busy || (sheet === undefined && !error)}>
      <PageHead title={title} subtitle={data.purposes[table]} trail={trail}>
        {file && file.titles.length > 1 && (
          <select
            aria-label={words.sheet}
            value={file.title}
            onChange={({ target }) => setQuery('sheet', target.value)}
          >
            {file.titles.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        )}
        {table === 'fmeca' && sheet !== undefined && <FmecaActions hasWorksheet={hasRows} />}
        {table === 'fmeca' && hasRows && rights.edit && <WorkButton work={addModes}>{setUp.addModes}</WorkButton>}
        {sheet && <DownloadTable title={title} sheet={sheet} />}
        {sheet && rights.edit && (
          <Button look="primary" icon="plus" onClick={() => setOpened(editor.newId())}>
            {words.addRow}
          </Button>
        )}
      </PageHead>
      <Tabs label={data.tables} tabs={tabs} />
      <div className="stack">
        {sheet === undefined && !error && <div className="skeleton" />}
        {sheet === null && (
          <Empty icon="table" text={words.missing(title)}>
            <WorkButton look="primary" icon="plus" work={() => startTable(table)}>
              {words.start}
            </WorkButton>
          </Empty>
        )}
        {file?.reshaped && <p className="callout neutral">{words.reshaped}</p>}
        {sheet && (
          <SheetCard {...{ title, editor, sheet, rights, warned }} key={sheet.key} onOpen={setOpened}>
            {warnings.length + problems.length > 0 && (
              <Button look="quiet" icon="warning" data-warns onClick={() => below.current?.focus()}>
                {count(warnings.length + problems.length)}
              </Button>
            )}
          </SheetCard>
        )}
        <div ref={below} className="stack" tabIndex={-1} hidden={!refusal && warnings.length === 0}>
          <Question
            error={refusal}
            fields={task.fields}
            options={task.options}
            onChange={task.setOptions}
            linkTo={({ place }) =>
              place?.row && isHere(place)
                ? addressOfRows({ table, sheet: query.get('sheet') ?? undefined, rows: [place.row], about: [] })
                : '#/fleet/data'
            }
          />
          {warnings.length > 0 && (
            <section className="card">
              <div className="card-head">
                <h2 className="card-title">{count(warnings.length)}</h2>
              </div>
              <WarningList warnings={warnings} />
            </section>
          )}
        </div>
      </div>
      {sheet && opened !== undefined && (
        <RowDialog
          {...{ editor, sheet, rights }}
          id={opened}
          warning={warned.get(opened)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
