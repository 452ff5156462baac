import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import type { TaskName } from '../../tasks/registry.ts';
import { nameOf } from '../analyses/actions.tsx';
import { AnalysisBar } from '../analyses/analysis-bar.tsx';
import { analysisWords } from '../analyses/ru.ts';
import { addAnalysis, currentAnalysis, lastShown, saveAnalysis, showLast } from '../analyses/store.ts';
import { UseFit } from '../analyses/use-fit.tsx';
import { DocumentActions } from '../document/document-actions.tsx';
import { ResultView } from '../document/result.tsx';
import { withPin, withRemedy } from '../input/options.ts';
import { OptionsForm } from '../input/options-form.tsx';
import { Question, refusalIn } from '../input/question.tsx';
import { formWords, gridWords } from '../input/ru.ts';
import { keepFile } from '../input/take-files.ts';
import { CALCULATOR_PLACES, calculatorPath, tabsOf } from '../shell/places.ts';
import { shellWords } from '../shell/ru.ts';
import type { OptionSet, Project, Worksheet } from '../state/project.ts';
import { route } from '../state/route.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { project } from '../state/work.ts';
import { tasksWorker } from '../worker/client.ts';
import type { TaskForm } from '../worker/form.ts';
import { useCall } from '../worker/use-call.ts';
import { useForm } from '../worker/use-form.ts';
import { DataCard, ModelCard } from './data-card.tsx';
import { Empty, PageHead, Tabs } from './page-parts.tsx';
import { dataOf, exampleOf, fieldsFor, jobOf, namedFiles, withStartingValues } from './worksheet.ts';

const DiagramCard = lazy(async () => ({ default: (await import('../diagram/diagram-card.tsx')).DiagramCard }));

const TYPING_PAUSE = 180;

/** A grid of more columns widens the side, and one of still more goes across the page. */
const NARROW_COLUMNS = 3;
const SIDE_COLUMNS = 5;

/** Tasks that start from their settings, and take data only for a verdict or in place of a stated distribution. */
const DATA_LAST = new Set<TaskName>([
  'test sequential',
  'test duration',
  'test repair',
  'test size',
  'replace',
  'spares',
]);

/** `describe` shows the sample that is open in `fit`, until it has an analysis of its own. */
function sampleFor(form: TaskForm, work: Project): Worksheet | undefined {
  const sample = form.task === 'describe' && lastShown.get().describe !== null && currentAnalysis(work, 'fit')?.sheet;
  if (!sample) return undefined;
  const shared = form.fields.filter(({ reading, name }) => reading || name === 'unit');
  return { ...sample, options: Object.fromEntries(shared.map(({ name }) => [name, sample.options[name]])) };
}

function Workspace({ task, form }: { readonly task: TaskName; readonly form: TaskForm }): ReactNode {
  const words = useWords(formWords);
  const analyses = useWords(analysisWords);
  const grid = useWords(gridWords);
  const shell = useWords(shellWords);
  const language = useLanguage();
  const work = useStore(project);
  useStore(lastShown);
  const analysis = currentAnalysis(work, task, useStore(route).query.get('analysis'));
  const key = analysis?.key;
  useEffect(() => void (key && showLast(task, key)), [task, key]);
  const own = analysis?.sheet ?? sampleFor(form, work);
  const sheet = own ?? exampleOf(form);
  const { model } = sheet;
  // Another analysis has its own selection and undo. An example that has just become one is still the same work.
  const [visit, setVisit] = useState({ key, count: 0 });
  if (visit.key !== key) setVisit({ key, count: visit.count + 1 });
  const withData = dataOf(sheet, form, language).length > 0;
  const waitsForData = !withData && form.input !== 'none' && !form.input.startsWith('optional');
  const result = useCall(tasksWorker, 'show', waitsForData ? null : jobOf(sheet, form, language), TYPING_PAUSE);
  const fields = fieldsFor(form, withData);

  const change = (changed: Worksheet, notice?: string): void => {
    if (key) saveAnalysis(key, changed, notice);
    else
      setVisit({ ...visit, key: addAnalysis(task, { ...changed, name: changed.name ?? analyses.untitled }, notice) });
  };
  const setOptions = (options: OptionSet): void => {
    const dropped = namedFiles(sheet, fields).filter(
      (file) => !namedFiles({ ...sheet, options }, fields).includes(file),
    );
    change({
      ...sheet,
      options: withStartingValues(sheet.options, options),
      files: sheet.files.filter((file) => !dropped.includes(file)),
    });
  };
  const attach = async (option: string, file: File): Promise<void> => {
    const files = sheet.files.filter(({ name }) => name !== sheet.options[option] && name !== file.name);
    change({ ...sheet, files: [...files, await keepFile(file)], options: { ...sheet.options, [option]: file.name } });
  };
  const tabs = tabsOf(CALCULATOR_PLACES, task).map((page) => ({
    path: calculatorPath(page),
    text: shell.calculatorTabs[page] ?? page,
    current: page === task,
  }));
  const { error, value } = result;
  const outcome = error ? (refusalIn(error)?.problems[0].text ?? error.message) : value?.document.findings[0]?.text;
  const card = { form, sheet, error: result.error, onChange: change };
  const columns = sheet.cells?.[0].length ?? 0;
  const place = columns > SIDE_COLUMNS ? 'across' : DATA_LAST.has(task) ? 'last' : 'first';
  const data = form.input === 'model' ? <ModelCard {...card} /> : form.input !== 'none' && <DataCard {...card} />;

  return (
    <>
      <PageHead title={form.title} subtitle={form.summary} badge={own ? undefined : words.example}>
        {task === 'fit' && (
          <UseFit
            job={result.stale || waitsForData ? null : result.argument}
            name={sheet.name?.startsWith(analyses.untitled) ? undefined : sheet.name}
          />
        )}
        <DocumentActions result={result} />
      </PageHead>
      <Tabs label={form.title} tabs={tabs} />
      <AnalysisBar
        form={form}
        analysis={analysis}
        otherwise={own && !analysis ? analyses.sampleOf(nameOf({ sheet: own })) : analyses.example}
      />
      <div
        className="workspace"
        data-input={form.input}
        data-wide={(place !== 'across' && columns > NARROW_COLUMNS) || undefined}
      >
        {place === 'across' && data}
        {model && (
          <Suspense fallback={<div className="card skeleton" aria-busy="true" />}>
            <DiagramCard
              key={visit.count}
              text={model.text}
              outcome={outcome}
              lacksLife={refusalIn(error)?.problems[0].code === 'model-life-missing'}
              onChange={(text) => change({ ...sheet, model: { ...model, text } })}
            />
          </Suspense>
        )}
        <div className="inputs">
          {place === 'first' && data}
          <section className="card">
            <div className="card-head">
              <h2 className="card-title">{words.settings}</h2>
            </div>
            <OptionsForm
              fields={fields.filter(({ reading }) => !reading)}
              options={sheet.options}
              timeUnit={sheet.options.unit ? String(sheet.options.unit) : result.value?.unit}
              error={result.error}
              onChange={setOptions}
              onFile={attach}
            />
          </section>
          {place === 'last' && data}
        </div>
        <div className="outputs">
          {!result.error && !waitsForData && <p className="note basis">{result.value?.document.subtitle}</p>}
          <Question error={result.error} fields={fields} options={sheet.options} onChange={setOptions} />
          {waitsForData ? (
            <Empty icon="table" text={grid.waiting} />
          ) : (
            <ResultView
              result={result}
              takeAdvice={(advice) => setOptions(withRemedy(sheet.options, advice, fields))}
              pinJob={(job, date) => setOptions(withPin(sheet.options, job, date))}
            />
          )}
        </div>
      </div>
    </>
  );
}

/** A task's page: its data and options beside its result, which follows every keystroke. */
export function Calculator({ task }: { readonly task: TaskName }): ReactNode {
  const form = useForm(task);
  return form ? <Workspace task={task} form={form} /> : <div className="skeleton" aria-busy="true" />;
}
