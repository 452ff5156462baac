import type { ReactNode } from 'react';
import { service } from '../live/service.ts';
import { useFleetTask } from '../pages/use-fleet.ts';
import { addressOf, navigate, route } from '../state/route.ts';
import { useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import { putTable } from './make-table.ts';
import { rightsOf } from './rights.ts';
import { setUpWords } from './ru.ts';
import { WorkButton } from './work-button.tsx';

interface FmecaActionsProps {
  readonly hasWorksheet: boolean;
  /** It stands on the page of the results, which shows the draft and needs a link to the worksheet. */
  readonly linked?: boolean;
}

/** The two steps that would otherwise go through a spreadsheet: log to worksheet, and proposals to components. */
export function FmecaActions({ hasWorksheet, linked }: FmecaActionsProps): ReactNode {
  const words = useWords(setUpWords);
  const { job } = useFleetTask('fmeca');
  const mayEdit = rightsOf(useStore(service), 'fmeca').edit;
  const addressOfTable = (table: string): string =>
    addressOf('fleet/data', { table, setup: route.get().query.get('setup') ?? undefined });
  const take = async (): Promise<void> => {
    if (!job) return;
    const { draft: _, accept: __, except, where, ...others } = job.options;
    const asked = hasWorksheet ? { accept: true, except } : { draft: true, where };
    const made = await tasksWorker.call('madeTable', { ...job, options: { ...others, ...asked } });
    const table = hasWorksheet ? 'components' : 'fmeca';
    await putTable(table, made, hasWorksheet ? made.said : words.drafted(made.rows.length));
    navigate(addressOfTable(table));
  };
  return (
    <>
      {linked && hasWorksheet && (
        <a className="button plain" href={addressOfTable('fmeca')}>
          {words.openWorksheet}
        </a>
      )}
      {mayEdit && (
        <WorkButton icon={hasWorksheet ? 'check' : 'table'} disabled={!job} work={take}>
          {hasWorksheet ? words.accept : linked ? words.takeShown : words.takeDraft}
        </WorkButton>
      )}
    </>
  );
}
