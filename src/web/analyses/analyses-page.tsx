import { type ReactNode, useState } from 'react';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { useLanguage, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { project } from '../state/work.ts';
import { AnalysisActions, kindOf, nameOf } from './actions.tsx';
import { analysisWords } from './ru.ts';
import { addAnalysis, addressOfAnalysis, analysesIn } from './store.ts';
import './analyses.css';

/** A shorter list is taken in at a glance. */
const LEAST_SEARCHED = 8;

/** Every analysis of the project, the latest changed first. */
export function AnalysesPage(): ReactNode {
  const words = useWords(analysisWords);
  const time = new Intl.DateTimeFormat(useLanguage(), { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });
  const [search, setSearch] = useState('');
  const all = analysesIn(useStore(project));
  const found = all.filter((each) => `${nameOf(each)} ${kindOf(each.task)}`.toLowerCase().includes(search));
  return (
    <>
      <PageHead title={words.title} subtitle={words.summary}>
        {(all.length >= LEAST_SEARCHED || search) && (
          <input
            type="search"
            aria-label={words.search}
            placeholder={words.search}
            onChange={({ target }) => setSearch(target.value.toLowerCase())}
          />
        )}
      </PageHead>
      {found.length === 0 ? (
        <Empty icon="folder" text={all.length > 0 ? words.noneFound : words.none}>
          {['fit', 'system'].map((task) => (
            <a key={task} className="button" href={`#/${task}`}>
              {kindOf(task)}
            </a>
          ))}
        </Empty>
      ) : (
        <ul className="card analyses">
          {found.map((analysis) => {
            const changed = Date.parse(analysis.sheet.changed ?? '');
            return (
              <li key={analysis.key}>
                <a href={addressOfAnalysis(analysis.key)}>
                  <strong>{nameOf(analysis)}</strong>
                  <span className="note">
                    {kindOf(analysis.task)}
                    {changed > 0 && ` · ${time.format(changed)}`}
                  </span>
                </a>
                <AnalysisActions analysis={analysis} onDuplicate={(sheet) => addAnalysis(analysis.task, sheet)} />
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
