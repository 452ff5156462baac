import type { PartOrder, PlannedJob, PlanResult } from '../../maintenance/plan/result.ts';
import type { Finding, Tone } from '../../report/document.ts';
import { planWords } from '../../report/messages/plan.ts';
import type { JobWords } from './job-words.ts';

function opening({ jobs, totals, dues }: PlanResult, { f, phrase }: JobWords): Finding {
  const words = planWords(f.language);
  if (jobs.length === 0) {
    const [next] = dues.filter(({ date }) => date !== null).sort((a, b) => (a.inDays ?? 0) - (b.inDays ?? 0));
    return {
      text: next?.date ? `${words.nothing} ${words.nextAfter(phrase(next), next.date)}` : words.nothing,
      tone: 'good',
    };
  }
  const onTime = totals.late === 0 && totals.overdue === 0;
  const sentences = [
    totals.labour > 0
      ? words.summary(totals.jobs, totals.stops, totals.labour, totals.capacity)
      : words.unmeasured(totals.jobs, totals.stops),
    onTime && words.allOnTime,
    jobs[0].date && words.first(phrase(jobs[0]), jobs[0].date),
  ];
  return { text: sentences.filter(Boolean).join(' '), tone: onTime ? 'good' : 'neutral' };
}

export function planFindings(result: PlanResult, named: JobWords): Finding[] {
  const { f } = named;
  const words = planWords(f.language);
  const findings = [opening(result, named)];
  const add = <Item>(items: readonly Item[], tone: Tone, text: (items: readonly Item[]) => string): void => {
    if (items.length > 0) findings.push({ text: text(items), tone });
  };
  const titles = (chosen: (job: PlannedJob) => boolean): string[] => result.jobs.filter(chosen).map(named.phrase);
  const { lateLabour, unplaced } = result.totals;
  add(
    titles(({ overdue }) => overdue),
    'bad',
    words.overdue,
  );
  add(
    titles(({ lateBecause }) => lateBecause === 'labour'),
    'bad',
    (jobs) => words.overloaded(jobs, lateLabour),
  );
  add(
    titles(({ lateBecause, overdue }) => lateBecause === 'calendar' && !overdue),
    'warning',
    words.lateByCalendar,
  );
  add(
    titles(({ lateBecause }) => lateBecause === 'pinned'),
    'warning',
    words.lateByPin,
  );
  if (unplaced > 0) findings.push({ text: words.unplaced(unplaced), tone: 'bad' });

  const short = result.orders.filter(({ toOrder }) => toOrder);
  const amounts = (orders: readonly PartOrder[]): string[] =>
    orders.map(({ part, toOrder }) => `${part} ×${f.number(toOrder)}`);
  add(
    short.filter(({ tooLate }) => tooLate),
    'bad',
    (orders) => words.tooLate(amounts(orders)),
  );
  add(
    short.filter(({ tooLate }) => !tooLate),
    'warning',
    (orders) => words.order(amounts(orders), orders.find(({ orderBy }) => orderBy)?.orderBy ?? null),
  );
  const idle = result.dues.filter(
    ({ usage, date, reason }) => usage.likeliest === 0 && date === null && reason !== null,
  );
  add([...new Set(idle.map(({ machine }) => machine))], 'neutral', words.idle);
  return findings;
}
