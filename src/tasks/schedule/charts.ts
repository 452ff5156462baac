import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { compareNames } from '../../fleet/input/by-machine.ts';
import type { ScheduledJob, ScheduleSlot } from '../../maintenance/schedule/result.ts';
import type { Behind } from '../../report/behind.ts';
import type { Axis, Layer } from '../../report/chart.ts';
import type { ChartBlock } from '../../report/document.ts';
import { axisLabel } from '../common/curve.ts';
import { terms } from '../common/ru.ts';
import type { ScheduleResult } from './findings.ts';
import { scheduleWords } from './ru.ts';

const MOST_MACHINES = 40;
const MOST_COLOURS = 8;
const MOST_MARKS = 2500;

/** The width along the time axis that a service may take up without touching its neighbour. */
function roomOf({ slots, horizon }: ScheduleResult): number {
  return slots.reduce(
    (least, { time }, index) => (index > 0 ? Math.min(least, time - slots[index - 1].time) : least),
    horizon / 4,
  );
}

function timeAxis(result: ScheduleResult, language: Language): Axis {
  const room = roomOf(result);
  return {
    label: axisLabel(scheduleWords(language).fromNow, formatFor(language).unit(result.unit)),
    domain: [Math.min(0, result.slots[0].time - room / 2), result.horizon + room / 2],
  };
}

/** Where jobs stand in the table of jobs. */
type RowsOf = (jobs: readonly ScheduledJob[]) => Behind;

function loadChart(result: ScheduleResult, rowsOf: RowsOf, language: Language): ChartBlock {
  const [words, f] = [scheduleWords(language), formatFor(language)];
  const { slots, overload, unit } = result;
  const half = roomOf(result) / 2;
  const bar = (time: number, from: number, height: number) =>
    ({
      x: [time - 0.75 * half, time + 0.75 * half],
      y: [from, from + height],
      tip: `${f.amount(time, unit)}: ${f.number(height)}`,
      behind: rowsOf(slots.find((slot) => slot.time === time)?.jobs ?? []),
    }) as const;
  const measured = result.labour !== null;
  const load = (slot: ScheduleSlot): number => (measured ? (slot.labour ?? 0) : slot.jobs.length);
  const capacities = new Map(slots.map(({ time, capacity }) => [time, capacity ?? 0]));
  const layers: Layer[] = [
    { mark: 'boxes', label: words.planned, colour: 0, boxes: slots.map((slot) => bar(slot.time, 0, load(slot))) },
  ];
  if (overload) {
    const boxes = overload.shortfall.map(({ time, labour }) => bar(time, capacities.get(time) ?? 0, labour));
    layers.push({ mark: 'boxes', label: words.lacking, colour: 'bad', boxes });
  }
  if (slots[0].capacity !== null) {
    const points = [...capacities].flatMap(([time, y]) => [time - half, time + half].map((x) => ({ x, y })));
    layers.push({ mark: 'line', label: words.capacity, colour: 'warning', dashed: true, points });
  }
  const label = measured ? axisLabel(terms(language).labour, words.personHours) : words.jobs;
  return {
    type: 'chart',
    id: 'load',
    title: words.loadChart,
    chart: { kind: 'plot', x: timeAxis(result, language), y: { label }, layers },
  };
}

interface Visit {
  readonly time: number;
  readonly machine: string;
  readonly jobs: readonly ScheduledJob[];
}

function visitsOf({ slots }: ScheduleResult, machines: readonly string[]): Visit[] {
  return slots.flatMap(({ time, jobs }) => {
    const lists = new Map(machines.map((machine): [string, ScheduledJob[]] => [machine, []]));
    for (const job of jobs) lists.get(job.machine || job.component)?.push(job);
    return [...lists].flatMap(([machine, own]) => (own.length > 0 ? { time, machine, jobs: own } : []));
  });
}

/** A box for each job, coloured by its component; the jobs of one visit stand side by side. */
function jobLayers(
  visits: readonly Visit[],
  components: readonly string[],
  room: number,
  rowsOf: RowsOf,
  language: Language,
): Layer[] {
  const width = (0.85 * room) / visits.reduce((most, { jobs }) => Math.max(most, jobs.length), 2);
  const marks = visits.flatMap(({ time, machine, jobs }) =>
    jobs.map((job, place) => ({
      job,
      behind: rowsOf([job]),
      y: machine,
      middle: time + width * (place - (jobs.length - 1) / 2),
    })),
  );
  const late = marks.filter(({ job }) => job.late).map(({ middle, y, behind }) => ({ x: middle, y, behind }));
  const layers = components.map((component, colour): Layer => {
    const boxes = marks
      .filter(({ job }) => job.component === component)
      .map(({ middle, y, behind }) => ({
        behind,
        x: [middle - 0.46 * width, middle + 0.46 * width] as const,
        y,
        tip: `${y}: ${component}`,
      }));
    return { mark: 'boxes', label: component || undefined, colour, boxes };
  });
  return late.length > 0
    ? [...layers, { mark: 'dots', label: scheduleWords(language).late, colour: 'bad', hollow: true, points: late }]
    : layers;
}

/** With too many components for colours, a box for each visit holds its number of jobs. */
function countLayers(visits: readonly Visit[], room: number, rowsOf: RowsOf, language: Language): Layer[] {
  const boxesOf = (late: boolean) =>
    visits
      .filter(({ jobs }) => jobs.some((job) => job.late) === late)
      .map(({ time, machine, jobs }) => ({
        x: [time - 0.45 * room, time + 0.45 * room] as const,
        y: machine,
        behind: rowsOf(jobs),
        tip: formatFor(language).list(
          jobs.map((job) => job.component),
          6,
        ),
      }));
  const late = boxesOf(true);
  return [
    { mark: 'boxes', colour: 0, faint: true, boxes: boxesOf(false) },
    {
      mark: 'boxes',
      colour: 'bad',
      faint: true,
      label: late.length > 0 ? scheduleWords(language).late : undefined,
      boxes: late,
    },
    {
      mark: 'labels',
      anchor: 'middle',
      points: visits.map(({ time, machine, jobs }) => ({ x: time, y: machine, text: String(jobs.length) })),
    },
  ];
}

function machinesChart(result: ScheduleResult, rowsOf: RowsOf, language: Language): ChartBlock {
  const words = scheduleWords(language);
  const all = [...new Set(result.slots.flatMap(({ jobs }) => jobs.map((job) => job.machine || job.component)))];
  const machines = all
    .sort(compareNames)
    .slice(0, Math.min(MOST_MACHINES, Math.ceil(MOST_MARKS / result.slots.length)));
  const visits = visitsOf(result, machines);
  const components = [...new Set(visits.flatMap(({ jobs }) => jobs.map((job) => job.component)))].sort(compareNames);
  const room = roomOf(result);
  const coloured = components.length <= MOST_COLOURS;
  const layers = coloured
    ? jobLayers(visits, components, room, rowsOf, language)
    : countLayers(visits, room, rowsOf, language);
  const notes = [
    coloured ? '' : words.countsNote,
    all.length > machines.length ? words.firstMachines(machines.length, all.length) : '',
  ];
  return {
    type: 'chart',
    id: 'jobs-by-machine',
    title: words.machinesChart,
    note: notes.join(' ').trim() || undefined,
    chart: { kind: 'plot', x: timeAxis(result, language), y: { scale: 'band', domain: machines }, layers },
  };
}

export function scheduleCharts(result: ScheduleResult, language: Language): ChartBlock[] {
  const places = new Map(result.slots.flatMap(({ jobs }) => jobs).map((job, place) => [job, place]));
  const rowsOf: RowsOf = (jobs) => ({ table: 'jobs', rows: jobs.flatMap((job) => places.get(job) ?? []) });
  return result.jobs > 0 ? [loadChart(result, rowsOf, language), machinesChart(result, rowsOf, language)] : [];
}
