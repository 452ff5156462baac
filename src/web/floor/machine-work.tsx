import type { ReactNode } from 'react';
import type { Unit } from '../../base/unit.ts';
import { roleName } from '../../base/words/role-names.ts';
import type { KnownMachine, Workday } from '../../base/workday.ts';
import { Icon } from '../controls/icon.tsx';
import { LabelLink } from '../live/machine-actions.tsx';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { addressOf, route } from '../state/route.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { EntryButtons, FailureCard, failureKey, JobCard, WorkList } from './cards.tsx';
import { gaugeName, isPast } from './doubts.ts';
import { jobsToDo, nowIn, sameName } from './entry.ts';
import { floorWords } from './ru.ts';
import { Unsent } from './unsent.tsx';
import { useWorkday } from './use-workday.ts';
import './floor.css';

function LastReadings({ machine, units }: { machine: KnownMachine; units: Workday['units'] }): ReactNode {
  const words = useWords(floorWords);
  const [f, language] = [useFormat(), useLanguage()];
  const meter = { component: roleName('meter', language), parameter: null, limit: null, rising: null };
  const all = [{ ...meter, last: machine.meter }, ...machine.gauges];
  return (
    <WorkList title={words.lastReadings}>
      {all.flatMap((gauge, index) => {
        const { last, limit } = gauge;
        const unit: Unit = index === 0 ? units.meter : units.value;
        if (!last) return [];
        const past = isPast(gauge, last.value);
        return (
          <li key={gaugeName(gauge)} className={`work-card ${past ? 'bad' : 'neutral'}`}>
            <div>
              <h3>{gaugeName(gauge) || roleName('value', language)}</h3>
              <p className="facts">
                {past && <span className="mark">{words.past}</span>}
                {[f.date(last.at), limit !== null && words.limit(limit, unit)].filter(Boolean).join(' · ')}
              </p>
            </div>
            <strong>{f.exact(last.value, unit)}</strong>
          </li>
        );
      })}
    </WorkList>
  );
}

/** Where a machine's QR code leads: what can be done at the machine. It needs no analysis, and no network. */
export function MachineWork(): ReactNode {
  const words = useWords(floorWords);
  const asked = useStore(route).query.get('machine') ?? '';
  const { day, staleSince, loading } = useWorkday();
  const machine = day?.machines.find(({ name }) => sameName(name, asked));
  if (!day || !machine) {
    return (
      <>
        <PageHead title={asked || words.findMachine} />
        {loading ? (
          <div className="skeleton" aria-busy="true" />
        ) : (
          <Empty icon="truck" text={day ? words.noMachine : words.noDay} />
        )}
      </>
    );
  }
  const { name, model } = machine;
  const isOwn = (each: { readonly machine: string }): boolean => sameName(each.machine, name);
  const today = nowIn(day.zone).slice(0, 10);
  return (
    <div className="today">
      <PageHead title={name} subtitle={model ?? undefined} />
      <div className="stack">
        {staleSince && <p className="callout warning">{words.stale(staleSince)}</p>}
        <EntryButtons machine={name} />
        <Unsent />
        <WorkList title={words.down}>
          {day.failures.filter(isOwn).map((failure) => (
            <FailureCard key={failureKey(failure)} failure={failure} zone={day.zone} />
          ))}
        </WorkList>
        <WorkList title={words.nextJobs}>
          {jobsToDo(day)
            .filter(isOwn)
            .map((job) => (
              <JobCard key={job.id} job={job} today={today} />
            ))}
        </WorkList>
        <LastReadings machine={machine} units={day.units} />
        <div className="buttons">
          <a className="button plain" href={addressOf('fleet/machine', { machine: name })}>
            <Icon name="wear" />
            {words.history}
          </a>
          <LabelLink machine={name} />
        </div>
      </div>
    </div>
  );
}
