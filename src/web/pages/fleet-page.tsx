import type { ReactNode } from 'react';
import { DocumentActions } from '../document/document-actions.tsx';
import { FilterChip } from '../document/filter-chip.tsx';
import { ResultView } from '../document/result.tsx';
import { listOf, withRemedy } from '../input/options.ts';
import { addressOfName } from '../state/filters.ts';
import type { OptionSet } from '../state/project.ts';
import { route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { FmecaActions } from '../tables/fmeca-actions.tsx';
import { tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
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
  /** The table that the page lives on. Without `readings` it shows nothing; without the others it goes by the log. */
  readonly needs?: 'readings' | 'components' | 'fmeca';
  /** Values to open on, for options that the task cannot do without. */
  readonly starting?: OptionSet;
}

const PAGES: Record<TaskPageName, TaskPageSpec> = {
  fmeca: { task: 'fmeca', needs: 'fmeca', inBar: ['time'] },
  wear: { task: 'wear', needs: 'readings', inBar: ['model', 'limit'] },
  schedule: { task: 'schedule', needs: 'components', inBar: ['interval', 'horizon', 'capacity'] },
  replace: { task: 'replace', inBar: ['plannedCost', 'failureCost'] },
  parts: { task: 'plan', needs: 'components', inBar: ['start', 'days'], only: ['parts', 'parts-by-job', 'warnings'] },
  spares: { task: 'spares', inBar: ['time', 'serviceLevel'], starting: { time: 2000 } },
};

const TYPING_PAUSE = 350;

export function TaskPage({ page }: { readonly page: TaskPageName }): ReactNode {
  const { titles, summaries, lacks, toData, setUp, noParts } = useWords(fleetWords);
  const { task: name, inBar, only, needs, starting } = PAGES[page];
  const task = useFleetTask(name, starting);
  const { job, options, setOptions } = task;
  // Other pages answer for the whole fleet, whose machines share a crew and a stock, and only narrow their tables.
  const { query } = useStore(route);
  const machine = page === 'wear' && query.get('machine');
  const where = machine && { where: [...listOf(job?.options.where), `machine=${machine}`] };
  const lacking = useLacks(needs);
  const isFmeca = needs === 'fmeca';
  // The page shows a draft for just as long as the fleet has no worksheet.
  const own = isFmeca && { draft: lacking || undefined, accept: undefined, except: undefined };
  const asked =
    job && !(isFmeca && lacking === undefined) ? { ...job, only, options: { ...job.options, ...own, ...where } } : null;
  const result = useCall(tasksWorker, 'show', asked, TYPING_PAUSE);
  const dataLink = (
    <a className="button plain" href={needs === 'components' ? '#/fleet/data?setup=1' : `#/fleet/data?table=${needs}`}>
      {needs === 'components' ? setUp : toData}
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
        {isFmeca && lacking === false && <FmecaActions hasWorksheet linked />}
        <DocumentActions result={result} />
      </PageHead>
      <Toolbar task={task} result={result} inBar={inBar} elsewhere={['pin', 'idsFrom', 'freeze', 'draft', 'accept']}>
        {machine && <FilterChip kind="machine" name={machine} />}
      </Toolbar>
      {lacking && !(isFmeca && result.error) && (
        <div className="callout warning">
          <p>{isFmeca ? lacks.fmeca : lacks.components}</p>
          {isFmeca ? <FmecaActions hasWorksheet={false} linked /> : dataLink}
        </div>
      )}
      {(lacking !== undefined || needs !== 'readings') && <FleetQuestion task={task} error={result.error} />}
      <ResultView
        result={result}
        empty={<Empty icon="box" text={noParts} />}
        takeAdvice={(advice) => setOptions(withRemedy(options, advice, task.fields))}
        linkTo={addressOfName}
      />
    </>
  );
}
