import type { ReactNode } from 'react';
import { Question, refusalIn } from '../input/question.tsx';
import { useWords } from '../state/settings.ts';
import { addressOfNotice, STORED_TABLES } from '../tables/notice-rows.ts';
import { deskWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { fleetWords } from './ru.ts';
import type { FleetTask } from './use-fleet.ts';

/** A refusal on a fleet page. Unless it is about an option, the way out is on the data page. */
export function FleetQuestion({ task, error }: { readonly task: FleetTask; readonly error?: Error }): ReactNode {
  const words = useWords(fleetWords);
  const aboutData = refusalIn(error)?.problems.some((problem) => !('name' in problem));
  const { job } = task;
  const files = job && aboutData && !('address' in job.input) ? job.input : null;
  const layout = useCall(deskWorker, 'layout', job && files && { ...job, task: 'analyze', input: files });
  const input = files ? (layout.value?.tables.map(({ reading }) => reading) ?? []) : STORED_TABLES;
  return (
    <Question
      error={error}
      fields={task.fields}
      options={task.options}
      onChange={task.setOptions}
      linkTo={(problem) => addressOfNotice(problem, input)}
    >
      {aboutData && (
        <a className="button plain" href="#/fleet/data">
          {words.toData}
        </a>
      )}
    </Question>
  );
}
