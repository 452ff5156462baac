import type { ReactNode } from 'react';
import { tableName } from '../../base/words/role-names.ts';
import { Icon } from '../controls/icon.tsx';
import { service } from '../live/service.ts';
import { useFleetTask } from '../pages/use-fleet.ts';
import { useLanguage, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { deskWorker, tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { addressOfRows } from './notice-rows.ts';
import { warningWords } from './ru.ts';
import type { RowWarning } from './worker/fleet-tables.ts';

/** Every edit would otherwise start the analysis again. */
const EDITING_PAUSE = 700;

interface Held {
  readonly rowId: number;
  readonly machine: string;
  readonly reason: 'backwards' | 'too-fast' | 'outlier';
}

/** What a task says of the fleet's rows, and the readings that a service holds back. */
export function useRowWarnings(
  task: string,
  isAsked = true,
): { warnings: RowWarning[]; error?: Error; pending: boolean } {
  const [words, language, live] = [useWords(warningWords), useLanguage(), useStore(service)];
  const { job } = useFleetTask(task);
  const found = useCall(tasksWorker, 'rowWarnings', isAsked ? job : null, EDITING_PAUSE);
  const connection = isAsked && task === 'analyze' && live?.fleet && job && 'address' in job.input && job.input;
  const asked = connection ? ({ connection, method: 'GET', path: 'readings/held', language } as const) : null;
  const { readings = [] } = (useCall(deskWorker, 'rowRequest', asked).value ?? {}) as { readings?: Held[] };
  const held = readings.map(({ rowId, machine, reason }) => ({
    ...{ table: 'readings', rows: [rowId], about: [] },
    text: words.held[reason](machine),
  }));
  const { value = [], error, pending } = found;
  return { warnings: [...held, ...(error || !isAsked ? [] : value)], error, pending };
}

/** Each warning with a link to its rows. With `named`, the link says which table they are in. */
export function WarningList({ warnings, named }: { warnings: readonly RowWarning[]; named?: boolean }): ReactNode {
  const [words, language] = [useWords(warningWords), useLanguage()];
  return (
    <ul className="row-warnings warning">
      {warnings.map((warning) => (
        <li key={`${warning.text} ${warning.rows}`}>
          <Icon name="warning" />
          <p>
            {warning.text}{' '}
            <a className="link" href={addressOfRows(warning)}>
              {words.rows(warning.rows)}
              {named && ` (${tableName(warning.table, language)})`}
            </a>
          </p>
        </li>
      ))}
    </ul>
  );
}
