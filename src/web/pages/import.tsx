import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { CallStatus } from '../document/result.tsx';
import { MOST_GRID_ROWS } from '../input/cells.ts';
import { optionsInForce, splitReading } from '../input/options.ts';
import { Question, refusalIn } from '../input/question.tsx';
import { ReadingPanel } from '../input/reading-panel.tsx';
import { gridWords, previewWords } from '../input/ru.ts';
import { liveWords } from '../live/ru.ts';
import { service } from '../live/service.ts';
import { homeWords } from '../shell/ru.ts';
import { type Draft, isFleetOf, type OptionSet } from '../state/project.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { reportFailure, useStore } from '../state/store.ts';
import { changeProject, project } from '../state/work.ts';
import { deskWorker, tasksWorker } from '../worker/client.ts';
import type { Field } from '../worker/form.ts';
import { useCall } from '../worker/use-call.ts';
import { useForm } from '../worker/use-form.ts';
import { ChooseFiles } from './home.tsx';
import { openDraft, openModel, sendToService } from './open-draft.ts';
import { Empty, PageHead } from './page-parts.tsx';

const AddToFleet = lazy(() => import('../tables/add-to-fleet.tsx'));

/** Whether a refusal is about the table. One that only wants an option is settled on the task's own page. */
function isAboutReading(error: Error | undefined, fields: readonly Field[]): boolean {
  const { problems = [], remedies = [] } = refusalIn(error) ?? {};
  const readsOtherwise = remedies.some((remedy) => fields.some(({ name, reading }) => reading && name in remedy));
  return readsOtherwise || problems.some(({ place }) => place !== undefined);
}

function Preview({ draft, task, suggested }: { draft: Draft; task: string; suggested?: string }): ReactNode {
  const words = useWords(previewWords);
  const { edit } = useWords(gridWords);
  const { send } = useWords(liveWords);
  const language = useLanguage();
  const { fleet } = useStore(project);
  const live = useStore(service);
  const [opening, setOpening] = useState(false);
  const form = useForm(task);
  const options = draft.options[task] ?? {};
  const fields = form?.fields ?? [];
  const job = !form ? null : { task, input: draft.files, options: optionsInForce(options, fields), language };
  const layout = useCall(deskWorker, 'layout', job);
  // The task itself finds what the reader cannot, such as an end before its start; its answer then waits in the worker.
  const trial = useCall(tasksWorker, 'outline', job);
  const error = layout.error ?? (isAboutReading(trial.error, fields) ? trial.error : undefined);
  const tables = layout.value?.tables ?? [];
  const blocked = layout.stale || error !== undefined || tables.some(({ problems }) => problems.length > 0);
  const setOptions = (changed: OptionSet): void =>
    changeProject({ draft: { ...draft, options: { ...draft.options, [task]: changed } } });
  const act = (action: () => Promise<void>): void => {
    setOpening(true);
    action()
      .catch(reportFailure)
      .finally(() => setOpening(false));
  };
  const ofFleet = task === 'analyze';
  const isShort = draft.files.length === 1 && tables.length === 1 && tables[0].reading.rows < MOST_GRID_ROWS;
  const mendable = !ofFleet && isShort && refusalIn(error)?.problems.some(({ place }) => place?.row);
  const toService = ofFleet && live !== null;
  const closing = ofFleet && !live && fleet && fleet.files.length > 0 && !isFleetOf(fleet, draft.files) && fleet;
  const losesWork = closing && (closing.issued !== undefined || closing.files.some(({ corrections }) => corrections));
  return (
    <div className="stack" aria-busy={!job || layout.pending || trial.pending}>
      {form && !live && fleet && fleet.files.length > 0 && (
        <Suspense fallback={<div hidden aria-busy="true" />}>
          <AddToFleet {...{ draft, fleet, ofFleet }} reading={splitReading(options, fields).reading} />
        </Suspense>
      )}
      <div className="intent card">
        <label className="stacked">
          {words.task}
          <select value={task} onChange={({ target }) => changeProject({ draft: { ...draft, task: target.value } })}>
            {Object.entries(words.tasks).map(([choice, wish]) => (
              <option key={choice} value={choice}>
                {wish}
              </option>
            ))}
          </select>
        </label>
        <p>
          {task === suggested && <span className="badge accent">{words.suggested}</span>}
          {form?.summary}
        </p>
        <Button
          look={losesWork ? undefined : 'primary'}
          disabled={blocked || opening || (toService && live.fleet?.access !== 'write')}
          onClick={() => job && act(() => (toService ? sendToService(draft, tables) : openDraft(draft, job, fields)))}
        >
          {toService ? send : words.open}
          <Icon name="arrow" />
        </Button>
      </div>
      {losesWork && <p className="callout warning">{words.closesFleet(closing.name)}</p>}
      <CallStatus call={layout.pending || layout.cancelled ? layout : trial} />
      <Question error={error} fields={fields} options={options} onChange={setOptions}>
        {job && mendable && (
          <Button onClick={() => act(() => openDraft({ ...draft, pasted: true }, job, fields))}>{edit}</Button>
        )}
      </Question>
      <ReadingPanel
        key={task}
        layout={layout.value}
        refusal={refusalIn(error)}
        options={options}
        onChange={setOptions}
      />
    </div>
  );
}

/** Between a drop and its result: which task the files call for, and how they are read. */
export function Import(): ReactNode {
  const words = useWords(previewWords);
  const { chooseFiles } = useWords(homeWords);
  const f = useFormat();
  const { draft } = useStore(project);
  const suggestion = useCall(deskWorker, 'suggest', draft?.files ?? null);
  const suggested = suggestion.stale ? undefined : suggestion.value;
  useEffect(() => {
    if (draft && suggested?.model !== undefined) openModel(draft, suggested.model).catch(reportFailure);
  }, [draft, suggested]);
  if (suggestion.error) throw suggestion.error;
  return (
    <>
      <PageHead
        title={words.title}
        subtitle={
          draft &&
          f.list(
            draft.files.map(({ name }) => name),
            7,
          )
        }
      >
        {draft && <ChooseFiles icon="folder">{words.otherFiles}</ChooseFiles>}
      </PageHead>
      {!draft && (
        <Empty icon="upload" text={words.nothing}>
          <ChooseFiles look="primary">{chooseFiles}</ChooseFiles>
        </Empty>
      )}
      {draft && !suggested && <div className="skeleton" aria-busy="true" />}
      {draft && suggested && suggested.model === undefined && (
        <Preview
          key={draft.files[0].id}
          draft={draft}
          task={draft.task ?? suggested.task}
          suggested={suggested.sure ? suggested.task : undefined}
        />
      )}
    </>
  );
}
