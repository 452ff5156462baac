import type { ReactNode } from 'react';
import { DocumentActions } from '../document/document-actions.tsx';
import { ResultView } from '../document/result.tsx';
import { withRemedy } from '../input/options.ts';
import type { OptionSet } from '../state/project.ts';
import { useWords } from '../state/settings.ts';
import { tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { addressWith } from './fleet-filters.tsx';
import { FleetQuestion } from './fleet-question.tsx';
import { Empty, PageHead } from './page-parts.tsx';
import { fleetWords } from './ru.ts';
import { Toolbar } from './toolbar.tsx';
import { useFleetTask, useLacks } from './use-fleet.ts';

type TaskPageName = 'fmeca' | 'wear' | 'schedule' | 'replace' | 'parts' | 'spares';

interface TaskPageSpec {
  readonly task: string;
  /** The options that stand in the toolbar. */
  readonly inBar: readonly string[];
  /** The blocks of the document that the page shows, if not all. */
  readonly only?: readonly string[];
  /** The table that the page lives on. Without `components` it can still go by the log; without `readings` it cannot. */
  readonly needs?: 'readings' | 'components';
  /** Values to open on, for options that the task cannot do without. */
  readonly starting?: OptionSet;
}

const PAGES: Record<TaskPageName, TaskPageSpec> = {
  fmeca: { task: 'fmeca', inBar: ['time'] },
  wear: { task: 'wear', needs: 'readings', inBar: ['model', 'limit'] },
  schedule: { task: 'schedule', needs: 'components', inBar: ['interval', 'horizon', 'capacity'] },
  replace: { task: 'replace', inBar: ['plannedCost', 'failureCost'] },
  parts: { task: 'plan', needs: 'components', inBar: ['start', 'days'], only: ['parts', 'parts-by-job', 'warnings'] },
  spares: { task: 'spares', inBar: ['time', 'serviceLevel'], starting: { time: 2000 } },
};

const TYPING_PAUSE = 350;

export function TaskPage({ page }: { readonly page: TaskPageName }): ReactNode {
  const { titles, summaries, lacks, toData, noParts } = useWords(fleetWords);
  const { task: name, inBar, only, needs, starting } = PAGES[page];
  const task = useFleetTask(name, starting);
  const { job, options, setOptions } = task;
  const result = useCall(tasksWorker, 'show', job && { ...job, only }, TYPING_PAUSE);
  const lacking = useLacks(needs);
  const dataLink = (
    <a className="button plain" href="#/fleet/data">
      {toData}
    </a>
  );
  if (lacking && needs === 'readings') {
    return (
      <>
        <PageHead title={titles[page]} subtitle={summaries[page]} />
        <Empty icon="wear" text={lacks.readings}>
          {dataLink}
        </Empty>
      </>
    );
  }
  return (
    <>
      <PageHead title={titles[page]} subtitle={result.value?.document.subtitle ?? summaries[page]}>
        <DocumentActions result={result} />
      </PageHead>
      <Toolbar task={task} result={result} inBar={inBar} elsewhere={['pin', 'idsFrom', 'freeze']} />
      {lacking && (
        <div className="callout warning">
          <p>{lacks.components}</p>
          {dataLink}
        </div>
      )}
      {(lacking !== undefined || needs !== 'readings') && <FleetQuestion task={task} error={result.error} />}
      <ResultView
        result={result}
        empty={<Empty icon="box" text={noParts} />}
        takeAdvice={(advice) => setOptions(withRemedy(options, advice, task.fields))}
        linkTo={(kind, value) => addressWith({}, { [kind]: value })}
      />
    </>
  );
}
