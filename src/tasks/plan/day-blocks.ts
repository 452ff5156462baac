import { DAY, parseIso, weekdayOf } from '../../base/wall-clock.ts';
import type { Format } from '../../base/words/format.ts';
import { LOCALES } from '../../base/words/locales.ts';
import type { Plan, PlannedJob } from '../../maintenance/plan/result.ts';
import type { Layer } from '../../report/chart.ts';
import type { CalendarBlock, CalendarEntry, ChartBlock, Section } from '../../report/document.ts';
import { axisLabel } from '../common/curve.ts';
import { filledColumns } from '../common/filled-columns.ts';
import { terms } from '../common/ru.ts';
import { type JobWords, toneOf } from './job-words.ts';
import { planWords } from './ru.ts';

/** Sheets are printed a few weeks ahead at most; the table of jobs has the rest. */
const MOST_SHEETS = 31;

function entryOf(job: PlannedJob, { f, title, flags, parts }: JobWords): CalendarEntry {
  const [words, common] = [planWords(f.language), terms(f.language)];
  const lines = [
    `${words.reason}: ${words.reasons[job.reason]}`,
    job.due && `${words.due}: ${f.date(job.due)}`,
    job.labour !== null && `${common.labour}: ${f.number(job.labour)} ${words.hours}`,
    job.parts.length > 0 && `${common.parts}: ${parts(job)}`,
    flags(job),
    `${words.id}: ${words.jobId(job.id)}`,
  ];
  const lastDate = job.lastDate === job.date ? undefined : (job.lastDate ?? undefined);
  return {
    id: job.id,
    title: title(job),
    description: lines.filter(Boolean).join('\n'),
    lastDate,
    tone: toneOf(job) ?? undefined,
  };
}

export function calendarBlock({ days, jobs }: Plan, named: JobWords): CalendarBlock {
  const words = planWords(named.f.language);
  const entries = new Map(jobs.map((job) => [job.id, entryOf(job, named)]));
  return {
    type: 'calendar',
    id: 'calendar',
    title: words.calendar,
    days: days.map(({ date, closed, capacity, labour, jobs: ids }) => ({
      date,
      closed,
      note: ids.length > 0 ? words.dayLoad(labour, capacity) : undefined,
      entries: ids.flatMap((id) => entries.get(id) ?? []),
    })),
  };
}

export function loadChart({ days, jobs }: Plan, f: Format): ChartBlock {
  const places = new Map(jobs.map(({ id }, place) => [id, place]));
  const words = planWords(f.language);
  const bars = (height: 'labour' | 'capacity'): Extract<Layer, { mark: 'boxes' }>['boxes'] =>
    days.flatMap((day) => {
      const [at, hours] = [parseIso(day.date), day[height]];
      const tip = `${f.date(day.date)}: ${words.dayLoad(day.labour, day.capacity)}`;
      const behind = { table: 'jobs', rows: day.jobs.flatMap((id) => places.get(id) ?? []) };
      return hours ? [{ x: [at - 0.4 * DAY, at + 0.4 * DAY] as const, y: [0, hours] as const, tip, behind }] : [];
    });
  const room = bars('capacity');
  const layers: Layer[] = [{ mark: 'boxes', boxes: bars('labour'), colour: 0, label: words.planned }];
  if (room.length > 0)
    layers.unshift({ mark: 'boxes', boxes: room, colour: 'muted', faint: true, label: words.available });
  const domain = [parseIso(days[0].date) - DAY / 2, parseIso(days[days.length - 1].date) + DAY / 2];
  const y = { label: axisLabel(terms(f.language).labour, words.hours) };
  return {
    type: 'chart',
    id: 'load',
    title: words.loadChart,
    chart: { kind: 'plot', x: { scale: 'date', domain }, y, layers, height: 220 },
  };
}

/** A page for each day with work, with blanks for the fitter to fill in. */
export function jobSheets({ days, jobs }: Plan, { f, action, flags, parts }: JobWords): Section[] {
  const [words, common] = [planWords(f.language), terms(f.language)];
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const busy = days.filter((day) => day.jobs.length > 0).slice(0, MOST_SHEETS);
  return busy.map(({ date, jobs: ids, hours }) => {
    const work = ids.flatMap((id, i) => {
      const job = byId.get(id);
      return job ? [{ job, hours: job.labour === null ? null : hours[i], begun: job.date !== date }] : [];
    });
    const table = filledColumns(work, [
      { label: common.machine, of: ({ job }) => job.machine },
      { label: common.component, of: ({ job }) => job.component ?? '' },
      { label: words.job, of: ({ job }) => action(job) },
      { label: words.reason, of: ({ job }) => words.reasons[job.reason] },
      { label: common.labour, unit: words.hours, of: (each) => each.hours },
      { label: common.parts, of: ({ job, begun }) => (begun ? '' : parts(job)) },
      { label: words.note, of: ({ job, begun }) => (begun ? words.continued : flags(job)) },
      { label: words.meter, of: () => '________' },
      { label: words.doneBy, of: () => '____________' },
    ]);
    const title = words.sheet(LOCALES[f.language].weekdays[weekdayOf(parseIso(date)) - 1], date);
    const sheet = { type: 'table', id: `sheet-${date}`, title, ...table, only: 'page' } as const;
    return { type: 'section', id: `day-${date}`, title, newPage: true, blocks: [sheet] };
  });
}
