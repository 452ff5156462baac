import { type ReactNode, useState } from 'react';
import { nameKey } from '../../base/names.ts';
import { DAY, isoDate, parseIso } from '../../base/wall-clock.ts';
import type { Workday } from '../../base/workday.ts';
import { Empty, PageHead } from '../pages/page-parts.tsx';
import { useLanguage, useWords } from '../state/settings.ts';
import { EntryButtons, FailureCard, failureKey, JobCard, machineAddress, WorkList } from './cards.tsx';
import { jobsToDo, nowIn } from './entry.ts';
import { floorWords } from './ru.ts';
import { Unsent } from './unsent.tsx';
import { useWorkday } from './use-workday.ts';
import './floor.css';

const DAYS_AHEAD = 7;
const MOST_MACHINES = 12;

function Work({ day, today }: { readonly day: Workday; readonly today: string }): ReactNode {
  const words = useWords(floorWords);
  const [search, setSearch] = useState('');
  const [trade, setTrade] = useState('');
  const sought = search.split(/\s+/).map(nameKey).filter(Boolean);
  const matches = (...texts: (string | null | undefined)[]): boolean =>
    sought.every((word) => texts.some((text) => nameKey(text ?? '').includes(word)));
  const trades = [...new Set(day.jobs.flatMap((job) => job.trade ?? []))];
  const jobs = jobsToDo(day).filter(
    (job) => matches(job.machine, job.component, job.action) && (!trades.includes(trade) || job.trade === trade),
  );
  const failures = day.failures.filter((each) => matches(each.machine, each.component, each.mode, each.description));
  const machines = sought.length > 0 ? day.machines.filter(({ name, model }) => matches(name, model)) : [];
  const horizon = isoDate(parseIso(today) + DAYS_AHEAD * DAY);
  // An overdue job that the plan has no room for must not drop out of sight.
  const [now, soon, later] = [0, 1, 2].map((group) =>
    jobs
      .filter(
        ({ date, overdue }) => group === (!date ? (overdue ? 1 : 2) : date <= today ? 0 : date <= horizon ? 1 : 2),
      )
      .map((job) => <JobCard key={job.id} job={job} today={today} />),
  );
  return (
    <>
      <div className="work-search">
        <input
          type="search"
          aria-label={words.find}
          placeholder={words.search}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {trades.length > 1 && (
          <select aria-label={words.trade} value={trade} onChange={({ target }) => setTrade(target.value)}>
            {['', ...trades].map((each) => (
              <option key={each} value={each}>
                {each || words.allTrades}
              </option>
            ))}
          </select>
        )}
      </div>
      {machines.length > 0 && (
        <p className="buttons">
          {machines.slice(0, MOST_MACHINES).map(({ name }) => (
            <a key={name} className="button chip" href={machineAddress(name)}>
              {name}
            </a>
          ))}
        </p>
      )}
      <WorkList title={words.down}>
        {failures.toReversed().map((failure) => (
          <FailureCard key={failureKey(failure)} failure={failure} zone={day.zone} />
        ))}
      </WorkList>
      <WorkList title={words.jobsToday}>{now}</WorkList>
      {sought.length > 0
        ? jobs.length + failures.length + machines.length === 0 && <p className="callout">{words.nothingFound}</p>
        : now.length === 0 && (
            <p className="callout" title={day.noPlan ?? undefined}>
              {day.noPlan ? words.noPlan : words.nothingToday}
            </p>
          )}
      <WorkList title={words.jobsNext}>{soon}</WorkList>
      {sought.length > 0 && <WorkList title={words.jobsLater}>{later}</WorkList>}
    </>
  );
}

export function Today(): ReactNode {
  const words = useWords(floorWords);
  const language = useLanguage();
  const { day, staleSince, loading } = useWorkday();
  const today = nowIn(day?.zone).slice(0, 10);
  const date = new Date(parseIso(today)).toLocaleDateString(language === 'en' ? 'en-GB' : language, {
    ...{ weekday: 'long', day: 'numeric', month: 'long', timeZone: 'UTC' },
  });
  return (
    <div className="today">
      <PageHead title={words.today} subtitle={date} />
      <div className="stack">
        {staleSince && (
          <p className="callout warning" role="status">
            {words.stale(staleSince)}
          </p>
        )}
        <EntryButtons />
        <Unsent />
        {day ? (
          <Work day={day} today={today} />
        ) : loading ? (
          <div className="skeleton" aria-busy="true" />
        ) : (
          <Empty icon="renew" text={words.noDay} />
        )}
      </div>
    </div>
  );
}
