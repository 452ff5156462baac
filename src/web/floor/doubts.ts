import { nearestName } from '../../base/nearest-name.ts';
import type { Unit } from '../../base/unit.ts';
import { DAY, HOUR } from '../../base/wall-clock.ts';
import type { Gauge, LastReading, Workday } from '../../base/workday.ts';
import { type Draft, momentIn, sameGauge, sameName } from './entry.ts';
import type { floorWords } from './ru.ts';

type Words = ReturnType<typeof floorWords>['doubts'];

/** Something to ask about before an entry is saved, and the field that it concerns. */
export interface Doubt {
  readonly field: string;
  readonly text: string;
}

/** Clocks differ by a few minutes. */
const CLOCK_SLACK = HOUR / 12;
const LONG_AGO_DAYS = 30;
/** A jump is so many usual steps, or for a measured value at most this share of it. */
const JUMP = { steps: 4, share: 0.2 };
/** A meter without a unit counts hours, unless it usually gains more in a day. */
const MOST_HOURS_A_DAY = 26;

export const gaugeField = ({ component, parameter }: Pick<Gauge, 'component' | 'parameter'>): string =>
  JSON.stringify([component, parameter]);

export const gaugeName = ({ component, parameter }: Pick<Gauge, 'component' | 'parameter'>): string =>
  [component, parameter].filter(Boolean).join(', ');

export const isPast = ({ limit, rising }: Gauge, value: number): boolean =>
  limit !== null && rising !== null && (rising ? value >= limit : value <= limit);

/** The usual change in the time between the last reading and this one, and never less than one step. */
function usualChange({ step, days, at: last }: LastReading, at: string): number | null {
  return step ? step * Math.max(1, days ? Math.abs(momentIn(at) - momentIn(last)) / DAY / days : 1) : null;
}

function meterDoubt(value: number, at: string, last: LastReading, unit: Unit, words: Words): string | null {
  const [gain, hours] = [value - last.value, (momentIn(at) - momentIn(last.at)) / HOUR];
  // A bare date may stand for any hour of its day.
  const slack = last.at.length > 10 ? 1 : 24;
  if (gain < 0 && hours >= 0) return words.meterBack(value, last, unit);
  if (gain > 0 && hours < -slack) return words.meterAhead(value, last, unit);
  const countsHours = unit ? unit === 'h' : !(last.step && last.days && last.step / last.days > MOST_HOURS_A_DAY);
  const most = countsHours ? Math.abs(hours) + slack : JUMP.steps * (usualChange(last, at) ?? Infinity);
  return Math.abs(gain) > most ? words.meterJump(value, last, unit) : null;
}

function valueDoubt(value: number, at: string, gauge: Gauge, words: Words): string | null {
  const { last, limit } = gauge;
  if (!last) return null;
  const [usual, share] = [usualChange(last, at), JUMP.share * Math.abs(last.value)];
  const most = usual === null ? share : Math.min(JUMP.steps * usual, Math.max(JUMP.steps * (last.step ?? 0), share));
  if (most > 0 && Math.abs(value - last.value) > most) return words.valueJump(gaugeName(gauge), value, last);
  return isPast(gauge, value) && !isPast(gauge, last.value) ? words.pastLimit(gaugeName(gauge), value, limit) : null;
}

/** What is unusual about a draft, beside what the fleet knows. `now` is on the fleet's clock. */
export function doubtsAbout(draft: Draft, day: Workday, now: string, words: Words): Doubt[] {
  const { kind, at, cells, measured } = draft;
  const machine = day.machines.find(({ name }) => sameName(name, draft.machine));
  const ahead = (time: unknown): number => momentIn(String(time)) - momentIn(now);
  const open = kind === 'failure' && day.failures.find((failure) => sameName(failure.machine, draft.machine));
  const known = day.components.map(({ name }) => name).filter(Boolean);
  const newName = (name: unknown): string | null =>
    name && known.length > 0 && !known.some((each) => sameName(each, name))
      ? words.newComponent(String(name), nearestName(String(name), known))
      : null;
  const found: [string, string | null | undefined | false][] = [
    ['at', ahead(at) > CLOCK_SLACK && words.future(at)],
    ['at', ahead(at) < -LONG_AGO_DAYS * DAY && words.longAgo(at, Math.floor(-ahead(at) / DAY))],
    ['end', ahead(cells.end) > CLOCK_SLACK && words.future(String(cells.end))],
    ['machine', open && !cells.end && words.alreadyDown(open.machine, open.start)],
    ['component', !sameName(cells.component, draft.failure?.component) && newName(cells.component)],
    [
      'meter',
      typeof cells.meter === 'number' &&
        machine?.meter &&
        meterDoubt(cells.meter, at, machine.meter, day.units.meter, words),
    ],
    ...measured.map((each): [string, string | null] => {
      const gauge = machine?.gauges.find((other) => sameGauge(other, each));
      return gauge
        ? [gaugeField(gauge), valueDoubt(each.value, at, gauge, words)]
        : ['measuredComponent', newName(each.component)];
    }),
  ];
  return found.flatMap(([field, text]) => (text ? { field, text } : []));
}
