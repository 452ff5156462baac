import { InputError } from '../../base/input-error.ts';
import { nameKey } from '../../base/names.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Workday } from '../../base/workday.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import { jobWords } from '../../tasks/plan/job-words.ts';
import type { Plan } from '../alerts/alert.ts';
import type { LiveFleet } from '../analysis/live-fleet.ts';
import { revisionOf } from '../store/change.ts';
import { type Failure, openFailures } from '../store/failures.ts';
import { wallClockOf } from '../store/moments.ts';
import { readProperty } from '../store/properties.ts';
import { fleetZone } from '../store/zone.ts';
import { listOf, objectOf, TEXT, WHOLE } from './json-schemas.ts';
import { asJson, fleetOf, type Route } from './route.ts';

/** Failures and readings are entered also in a fleet that cannot be planned. */
async function jobsOf(
  live: LiveFleet,
  failures: readonly Failure[],
  language: Language,
): Promise<Pick<Workday, 'jobs' | 'noPlan'>> {
  try {
    const plan = await live.result<Plan>('plan', {});
    const words = jobWords(plan.unit, formatFor(language));
    const jobs = plan.jobs.map((job) => {
      const { id, machine, component, date, overdue, labour, trade, checklist, readings } = job;
      const ofFailure = failures.some(
        (failure) =>
          wallClockOf(failure.start) === wallClockOf(job.event.start) && nameKey(failure.machine) === nameKey(machine),
      );
      const worded = { action: words.action(job), parts: words.parts(job) };
      return { id, machine, component, date, overdue, labour, trade, checklist, readings, ofFailure, ...worded };
    });
    return { jobs, noPlan: null };
  } catch (error) {
    if (!(error instanceof InputError) || error.code === 'service-busy') throw error;
    return { jobs: [], noPlan: describeNotice(error.problems[0], language) };
  }
}

const OBJECTS = listOf({ type: 'object' });

export const WORKDAY_ROUTE: Route = {
  method: 'get',
  path: '/today',
  summary:
    'What a mechanic needs: the jobs, the open failures, each machine’s last readings and limits, and known names.',
  needs: 'viewer',
  answer: asJson(objectOf({ revision: WHOLE, zone: TEXT, jobs: OBJECTS, failures: OBJECTS, machines: OBJECTS })),
  async handle({ service, language }): Promise<Workday> {
    const { database, live } = fleetOf(service);
    const { queries } = database;
    // First, so that all the rest is at least as new.
    const revision = await revisionOf(queries);
    const units = await readProperty(queries, 'units');
    const failures = await openFailures(queries);
    return {
      revision,
      zone: await fleetZone(queries),
      units: { meter: units.meter || null, value: units['readings.value'] || null },
      failures,
      ...(await live.knownNames()),
      ...(await jobsOf(live, failures, language)),
    };
  },
};
