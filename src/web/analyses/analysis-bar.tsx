import type { ReactNode } from 'react';
import { Menu } from '../controls/menu.tsx';
import { blankOf, exampleOf } from '../pages/worksheet.ts';
import { calculatorPath } from '../shell/places.ts';
import { navigate } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { project } from '../state/work.ts';
import type { TaskForm } from '../worker/form.ts';
import { AnalysisActions, nameOf } from './actions.tsx';
import { analysisWords } from './ru.ts';
import { type Analysis, addressOfAnalysis, analysesIn, openNewAnalysis, showLast } from './store.ts';
import './analyses.css';

interface AnalysisBarProps {
  readonly form: TaskForm;
  readonly analysis: Analysis | undefined;
  /** What is shown when there is no analysis. */
  readonly otherwise: string;
}

/** Which of a calculator's analyses is open, and what can be done with it. */
export function AnalysisBar({ form, analysis, otherwise }: AnalysisBarProps): ReactNode {
  const words = useWords(analysisWords);
  const { task } = form;
  const all = analysesIn(useStore(project), task).sort((left, right) => nameOf(left).localeCompare(nameOf(right)));
  const choose = (key: string): void => {
    showLast(task, key || null);
    navigate(key ? addressOfAnalysis(key) : `#/${calculatorPath(task)}`);
  };
  const starts = [
    ...(form.input === 'model'
      ? (['diagram', 'tree'] as const).map((kind) => ({
          label: words.models[kind],
          sheet: { files: [], options: {}, model: { name: 'model.yaml', text: words.startingModel[kind] } },
        }))
      : [{ label: words.blank, sheet: blankOf(form) }]),
    { label: words.fromExample, sheet: exampleOf(form) },
  ];
  return (
    <div className="analysis-bar">
      <label className="inline">
        <span>{words.analysis}</span>
        <select value={analysis?.key ?? ''} onChange={({ target }) => choose(target.value)}>
          {all.map((each) => (
            <option key={each.key} value={each.key}>
              {nameOf(each)}
            </option>
          ))}
          <option value="">{otherwise}</option>
        </select>
      </label>
      {analysis && <AnalysisActions analysis={analysis} onDuplicate={(sheet) => openNewAnalysis(task, sheet)} />}
      <Menu
        icon="plus"
        label={words.create}
        items={starts.map(({ label, sheet }) => ({
          label,
          note: '',
          action: () => openNewAnalysis(task, { ...sheet, name: words.untitled }),
        }))}
      />
    </div>
  );
}
