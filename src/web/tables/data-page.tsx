import type { ReactNode } from 'react';
import { FLEET_TABLE_NAMES, tableName } from '../../base/words/role-names.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { CallStatus } from '../document/result.tsx';
import { Question, refusalIn } from '../input/question.tsx';
import { ReadingPanel } from '../input/reading-panel.tsx';
import { gridWords } from '../input/ru.ts';
import { service } from '../live/service.ts';
import { FileLine } from '../pages/data-card.tsx';
import { ChooseFiles } from '../pages/home.tsx';
import { PageHead, PlaceTabs } from '../pages/page-parts.tsx';
import { useFleetTask } from '../pages/use-fleet.ts';
import type { StoredFile } from '../state/project.ts';
import { addressOf, route } from '../state/route.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { changeFleet, changeProject, project } from '../state/work.ts';
import { deskWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { addressOfNotice, STORED_TABLES } from './notice-rows.ts';
import { rightsOf } from './rights.ts';
import { useRowWarnings, WarningList } from './row-warnings.tsx';
import { dataWords, warningWords } from './ru.ts';
import { SetUp } from './set-up.tsx';
import { TablePage } from './table-page.tsx';
import './tables.css';

function TableTiles({ counts }: { readonly counts: ReadonlyMap<string, number> }): ReactNode {
  const [words, language] = [useWords(dataWords), useLanguage()];
  return (
    <ul className="table-tiles" aria-label={words.tables}>
      {FLEET_TABLE_NAMES.map((table) => {
        const rows = counts.get(table) ?? 0;
        return (
          <li key={table}>
            <a className="card" href={addressOf('fleet/data', { table })} data-empty={rows === 0 || undefined}>
              <b>
                <Icon name={rows > 0 ? 'table' : 'plus'} />
                {tableName(table, language)}
              </b>
              <span className="note">{words.gives[table]}</span>
              <small>{rows > 0 ? words.rows(rows) : words.absent}</small>
            </a>
          </li>
        );
      })}
    </ul>
  );
}

function Files({ files }: { readonly files: readonly StoredFile[] }): ReactNode {
  const [words, { remove }] = [useWords(dataWords), useWords(gridWords)];
  return (
    <section className="card">
      <div className="card-head">
        <h2 className="card-title">{words.files}</h2>
      </div>
      {files.map((file) => (
        <FileLine key={file.id} file={file}>
          {file.corrections && <span className="badge accent">{words.corrected}</span>}
          <IconButton
            icon="close"
            label={remove(file.name)}
            onClick={() =>
              changeFleet({ files: files.filter((other) => other !== file) }, words.fileRemoved(file.name))
            }
          />
        </FileLine>
      ))}
      <p className="note card-note">{words.filesHelp}</p>
    </section>
  );
}

/** All the tables of the fleet, what is doubtful in them, and for files how they are read. */
function AllTables({ isSetUp }: { readonly isSetUp: boolean }): ReactNode {
  const [words, { count }] = [useWords(dataWords), useWords(warningWords)];
  const [live, { fleet: stored }] = [useStore(service), useStore(project)];
  const fleet = live ? undefined : stored;
  const { job, fields, options, setOptions } = useFleetTask('analyze');
  const layout = useCall(deskWorker, 'layout', job && fleet ? { ...job, input: fleet.files } : null);
  const input = layout.value?.tables.map(({ reading }) => reading) ?? [];
  const counts = new Map(Object.entries(live?.fleet?.rows ?? {}));
  for (const { table, rows } of input) counts.set(table, (counts.get(table) ?? 0) + rows);
  const check = useRowWarnings('analyze', !isSetUp && (!live || Boolean(counts.get('events'))));
  const isKnown = live || layout.value || layout.error;
  if (isSetUp) return isKnown ? <SetUp counts={counts} /> : <div className="skeleton" aria-busy="true" />;
  return (
    <>
      <PageHead title={words.title} subtitle={words.summary}>
        {fleet && <Button onClick={() => changeProject({ fleet: undefined }, words.closed)}>{words.closeFleet}</Button>}
        {rightsOf(live, 'events').edit && (
          <ChooseFiles look="primary" icon="plus">
            {words.addFiles}
          </ChooseFiles>
        )}
      </PageHead>
      <div className="stack" aria-busy={!job || layout.pending || check.pending}>
        {fleet && <CallStatus call={layout} />}
        <Question
          {...{ fields, options }}
          error={layout.error ?? check.error}
          linkTo={(problem) => addressOfNotice(problem, live ? STORED_TABLES : input)}
          onChange={setOptions}
        />
        {isKnown && rightsOf(live, 'components').edit && !(counts.get('components') && counts.get('calendar')) && (
          <div className="callout good">
            <p>{words.setUpOffer}</p>
            <a className="button plain" href="#/fleet/data?setup=1">
              {words.setUp}
            </a>
          </div>
        )}
        {isKnown && <TableTiles counts={counts} />}
        {check.warnings.length > 0 && (
          <section className="card">
            <div className="card-head">
              <h2 className="card-title">{count(check.warnings.length)}</h2>
            </div>
            <WarningList warnings={check.warnings} named />
          </section>
        )}
        {fleet && <Files files={fleet.files} />}
        {fleet && (
          <ReadingPanel
            layout={layout.value}
            refusal={refusalIn(check.error)}
            options={options}
            onChange={setOptions}
          />
        )}
      </div>
    </>
  );
}

export function DataPage(): ReactNode {
  const { query } = useStore(route);
  const table = FLEET_TABLE_NAMES.find((name) => name === query.get('table'));
  if (!table && !query.has('setup')) return <AllTables isSetUp={false} />;
  // These pages lie below the tabs of their place.
  return <PlaceTabs value={[]}>{table ? <TablePage key={table} table={table} /> : <AllTables isSetUp />}</PlaceTabs>;
}
