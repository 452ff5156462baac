import { DAY, isoDate, type Moment, startOfDay, weekdayOf } from '../../base/wall-clock.ts';
import { countUpTo } from '../../numerics/sort.ts';
import type { Observation } from '../observation/observation.ts';
import { addHours, hoursBetween } from '../observation/stops.ts';
import { type Indicators, indicators, type Measure } from './indicators.ts';
import { addEvent, addExposure, emptySums } from './sums.ts';

export const CALENDAR_STEPS = ['week', 'month', 'quarter', 'year'] as const;

export type CalendarStep = (typeof CALENDAR_STEPS)[number];

export interface CalendarPeriod extends Indicators {
  /** `2024`, `2024-Q1`, `2024-03`, or the date of a week's Monday. */
  readonly name: string;
  /** The first and the last day observed. */
  readonly from: string;
  readonly to: string;
  readonly machines: number;
}

const MONTHS = { month: 1, quarter: 3, year: 12 } as const;

export function defaultStep({ from, to }: Observation): CalendarStep {
  const days = (to - from) / DAY;
  if (days <= 100) return 'week';
  return days <= 550 ? 'month' : days <= 2200 ? 'quarter' : 'year';
}

/** The start of the period that lies `ahead` periods after the one holding the moment. */
function periodStart(moment: Moment, step: CalendarStep, ahead: number): Moment {
  if (step === 'week') return startOfDay(moment) + (7 * ahead + 1 - weekdayOf(moment)) * DAY;
  const date = new Date(moment);
  return Date.UTC(date.getUTCFullYear(), (Math.floor(date.getUTCMonth() / MONTHS[step]) + ahead) * MONTHS[step]);
}

function periodName(start: Moment, step: CalendarStep): string {
  const date = isoDate(start);
  if (step === 'quarter') return `${date.slice(0, 4)}-Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;
  return date.slice(0, { week: 10, month: 7, year: 4 }[step]);
}

/** The indicators of each calendar period. A stop's hours go to the periods that they fall in, its failure to the first. */
export function calendarPeriods(observation: Observation, step: CalendarStep, measure: Measure): CalendarPeriod[] {
  const { log, from, to } = observation;
  const starts = [periodStart(from, step, 0)];
  while (periodStart(from, step, starts.length) < to) starts.push(periodStart(from, step, starts.length));
  const periods = starts.map((start, i) => ({ start, end: starts[i + 1] ?? to, machines: 0, sums: emptySums() }));

  for (const machine of observation.machines) {
    let next = 0;
    for (let index = countUpTo(starts, machine.from) - 1; index < periods.length; index++) {
      const period = periods[index];
      const [first, last] = [Math.max(period.start, machine.from), Math.min(period.end, machine.to)];
      const final = last === machine.to;
      for (; next < machine.events.length && (final || log.at[machine.events[next]] < last); next++) {
        addEvent(period.sums, observation, machine, machine.events[next]);
      }
      addExposure(period.sums, machine, first, last);
      addHours(period.sums.hours, hoursBetween(machine.stops, first, last));
      period.machines++;
      if (final) break;
    }
  }
  return periods.map(({ start, end, machines, sums }) => ({
    name: periodName(start, step),
    from: isoDate(Math.max(start, from)),
    to: isoDate(Math.max(end - 1, start, from)),
    machines,
    ...indicators(sums, measure),
  }));
}
