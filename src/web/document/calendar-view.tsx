import { lazy, type ReactNode, Suspense } from 'react';
import { tasksWorker } from '../worker/client.ts';
import { useCall } from '../worker/use-call.ts';
import { useDocument } from './context.ts';

const Calendar = lazy(async () => ({ default: (await import('../planning/calendar.tsx')).Calendar }));

/** In place of a plan's calendar block stands the planner's calendar, on the same result. */
export function CalendarView(): ReactNode {
  const { job, pinJob } = useDocument();
  const call = useCall(tasksWorker, 'board', job);
  return (
    <Suspense fallback={<div className="skeleton" aria-busy="true" />}>
      <Calendar
        call={call}
        setPins={
          pinJob &&
          ((pins) => {
            for (const [id, date] of pins) pinJob(id, date);
          })
        }
      />
    </Suspense>
  );
}
