import { type FormEvent, type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { service } from '../live/service.ts';
import { PageHead } from '../pages/page-parts.tsx';
import { addressOf } from '../state/route.ts';
import { language, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { deskWorker } from '../worker/client.ts';
import { checkCell, storedValue } from './cell-text.ts';
import { FmecaActions } from './fmeca-actions.tsx';
import { putTable } from './make-table.ts';
import { rightsOf } from './rights.ts';
import { dataWords, setUpWords } from './ru.ts';
import type { Column, TableName } from './sheet.ts';
import { editorOf } from './use-editor.ts';
import { useWork, WorkButton } from './work-button.tsx';

type Rows = Readonly<Record<string, string | number | null>>[];

/** Makes a table of rows that are given by role, with the usual columns beside those. */
async function putRows(table: TableName, rows: Rows, notice: string): Promise<void> {
  const all = await deskWorker.call('roleColumns', { table, language: language.get() });
  const columns = all.filter(({ role, starting }) => starting || role in rows[0]);
  const cells = rows.map((row) => columns.map(({ role }) => row[role] ?? null));
  await putTable(table, { headers: columns.map(({ header }) => header), rows: cells }, notice);
}

const POSITIVE: Column = { header: '', type: 'number', filled: true, range: { above: 0 } };

interface QuickFormProps {
  /** The labels of its numbers, by name. */
  readonly fields: Readonly<Record<string, string>>;
  readonly action: string;
  readonly children: ReactNode;
  onSubmit(numbers: Readonly<Record<string, number>>, choice: string): Promise<void>;
}

/** A few numbers and one choice, from which a table is made. */
function QuickForm({ fields, action, children, onSubmit }: QuickFormProps): ReactNode {
  const [fault, setFault] = useState<{ name: string; text: string }>();
  const [working, run] = useWork();
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const [given, numbers] = [new FormData(event.currentTarget), {} as Record<string, number>];
    for (const name of Object.keys(fields)) {
      const checked = checkCell(POSITIVE, String(given.get(name)).replace('%', ' percent'), language.get());
      if ('fault' in checked) {
        setFault({ name, text: `${fields[name]}: ${checked.fault}` });
        return;
      }
      numbers[name] = Number(storedValue(POSITIVE, checked.text));
    }
    setFault(undefined);
    run(() => onSubmit(numbers, String(given.get('choice'))));
  };
  const inputs = Object.entries(fields).map(([name, label]) => (
    <label key={name} className="stacked">
      {label}
      <input name={name} inputMode="decimal" autoComplete="off" aria-invalid={fault?.name === name || undefined} />
    </label>
  ));
  return (
    <form className="step-form" onSubmit={submit}>
      {inputs[0]}
      {children}
      {inputs.slice(1)}
      <Button type="submit" aria-busy={working}>
        {action}
      </Button>
      {fault && (
        <p className="note cell-fault" role="alert">
          {fault.text}
        </p>
      )}
    </form>
  );
}

function Choice({ label, choices }: { label: string; choices: Readonly<Record<string, string>> }): ReactNode {
  return (
    <label className="stacked">
      {label}
      <select name="choice">
        {Object.entries(choices).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The parts that the components and the worksheet name, without their quantities. */
async function partsNamed(): Promise<string[]> {
  const texts: string[] = [];
  for (const editor of [editorOf('components'), editorOf('fmeca')]) {
    await editor.refresh();
    const { columns = [], rows } = editor.state.get().sheet ?? {};
    const column = columns.findIndex(({ role }) => role === 'parts');
    for (const { cells } of rows?.values() ?? []) if (cells[column]) texts.push(cells[column]);
  }
  return deskWorker.call('partNames', { texts });
}

/** From a bare log to a first plan. Each step makes one table, and any of them can be left out. */
export function SetUp({ counts }: { readonly counts: ReadonlyMap<string, number> }): ReactNode {
  const [words, data] = [useWords(setUpWords), useWords(dataWords)];
  const mayEdit = rightsOf(useStore(service), 'components').edit;
  const addressOfTable = (table: TableName): string => addressOf('fleet/data', { table, setup: '1' });
  const listParts = async (): Promise<void> => {
    const names = await partsNamed();
    if (names.length === 0) throw new Error(words.noParts);
    await putRows(
      'parts',
      names.map((part) => ({ part })),
      words.partsListed(names.length),
    );
    location.assign(addressOfTable('parts'));
  };
  const ways: Partial<Record<TableName, ReactNode>> = {
    components: (
      <QuickForm
        fields={{ every: words.every, labour: words.serviceLabour }}
        action={words.addService}
        onSubmit={({ every, labour }, role) =>
          putRows('components', [{ service: words.serviceName, [role]: every, labour }], words.serviceAdded)
        }
      >
        <Choice label={words.countedIn} choices={words.intervalUnits} />
      </QuickForm>
    ),
    calendar: (
      <QuickForm
        fields={{ labour: words.crewHours }}
        action={words.addCrew}
        onSubmit={({ labour }, days) =>
          putRows(
            'calendar',
            words.weekdays.map((weekday, day) => ({ weekday, labour: day < Number(days) ? labour : 0 })),
            words.crewAdded,
          )
        }
      >
        <Choice label={words.workingDays} choices={words.weeks} />
      </QuickForm>
    ),
    parts: <WorkButton work={listParts}>{words.listParts}</WorkButton>,
  };
  const trail = (
    <nav className="trail" aria-label={data.title}>
      <a href="#/fleet/data">{data.title}</a>
    </nav>
  );
  return (
    <>
      <PageHead title={data.setUp} subtitle={words.summary} trail={trail} />
      <ol className="steps card">
        {(['events', 'components', 'fmeca', 'calendar', 'parts'] as const).map((table, index) => {
          const rows = counts.get(table) ?? 0;
          return (
            <li key={table} data-done={rows > 0 || undefined}>
              <span className="step-mark">{rows > 0 ? <Icon name="check" /> : index + 1}</span>
              <div>
                <h2 className="card-title">
                  {words.steps[table].title} {rows > 0 && <span className="badge accent">{data.rows(rows)}</span>}
                </h2>
                <p>{words.steps[table].why}</p>
                <div className="buttons">
                  {rows === 0 && mayEdit && ways[table]}
                  {table === 'fmeca' && <FmecaActions hasWorksheet={rows > 0} />}
                  <a className="button quiet" href={addressOfTable(table)}>
                    {rows > 0 ? words.openTable : words.typeTable}
                  </a>
                </div>
              </div>
            </li>
          );
        })}
        <li>
          <span className="step-mark">
            <Icon name="calendar" />
          </span>
          <div>
            <h2 className="card-title">{words.steps.plan.title}</h2>
            <p>{words.steps.plan.why}</p>
            <div className="buttons">
              <a className="button primary" href="#/fleet/plan">
                {words.toPlan}
                <Icon name="arrow" />
              </a>
            </div>
          </div>
        </li>
      </ol>
    </>
  );
}
