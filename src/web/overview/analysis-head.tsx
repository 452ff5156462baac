import { type ReactNode, useState } from 'react';
import { Button } from '../controls/button.tsx';
import { DocumentActions } from '../document/document-actions.tsx';
import { FleetFilters } from '../pages/fleet-filters.tsx';
import { FleetQuestion } from '../pages/fleet-question.tsx';
import { PageHead } from '../pages/page-parts.tsx';
import { fleetWords } from '../pages/ru.ts';
import { Toolbar } from '../pages/toolbar.tsx';
import { addressOf } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { usePhone } from './panel.tsx';
import { overviewWords } from './ru.ts';
import type { Analysis } from './use-analysis.ts';
import './overview.css';

interface HeadProps {
  readonly analysis: Analysis;
  readonly title: string;
  readonly badge?: string;
  /** The page has its own machine, or all of them, and so no menu of machines. */
  readonly machines?: 'one' | 'all';
  /** The page's own buttons. */
  readonly children?: ReactNode;
}

/** The title, the filters and any refusal of a page of the analysis. A phone folds the controls under one button. */
export function AnalysisHead({
  analysis: { task, filters, result, outline },
  title,
  badge,
  machines,
  children,
}: HeadProps): ReactNode {
  const [words, { summaries, trail }] = [useWords(overviewWords), useWords(fleetWords)];
  const [unfolded, setUnfolded] = useState(false);
  const isPhone = usePhone();
  const { machine, ...others } = filters;
  const inForce = Object.keys(machines ? others : filters).length;
  const back = machines === 'one' && (
    <nav className="trail" aria-label={trail}>
      <a href={addressOf('fleet/machines', others)}>{words.machines}</a>
    </nav>
  );
  return (
    <div className="analysis-head">
      <PageHead
        title={title}
        badge={badge}
        subtitle={result.value?.document.subtitle ?? summaries.overview}
        trail={back}
      >
        {children}
        {isPhone ? (
          <Button icon="sliders" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            <span className="unseen">{words.filters}</span>
            {inForce > 0 && <span className="badge accent">{inForce}</span>}
          </Button>
        ) : (
          <DocumentActions result={result} />
        )}
      </PageHead>
      {(unfolded || !isPhone) && (
        <Toolbar task={task} result={result} elsewhere={['machine', 'component'].filter((name) => !task.options[name])}>
          <FleetFilters filters={filters} outline={outline.value} withMachine={!machines} />
          {isPhone && <DocumentActions result={result} />}
        </Toolbar>
      )}
      <FleetQuestion task={task} error={result.error} />
    </div>
  );
}
