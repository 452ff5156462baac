import { groupBy } from '../../base/group-by.ts';
import type { Notice } from '../../base/notice.ts';
import { HOUR, type Moment, startOfDay } from '../../base/wall-clock.ts';
import { countUpTo } from '../../numerics/sort.ts';
import { settleLives } from '../../wear/readings.ts';
import { type Direction, nameOf, type Series } from '../../wear/series.ts';
import type { Texts } from '../input/event-log.ts';
import type { ComponentRecord, Fleet } from '../input/fleet.ts';
import type { MachineState } from './machine-state.ts';

export interface SeriesOptions {
  /** Later readings are not used. */
  readonly before: Moment;
  /** For parameters that the components table gives none. */
  readonly limit?: number;
  readonly direction?: Direction;
}

/** The row that states the limit. A reading may leave out the component, and the row the parameter. */
function limitRecord(
  fleet: Fleet,
  model: string | null,
  component: string | null,
  parameter: string | null,
): ComponentRecord | undefined {
  const fitting = fleet.components.filter((record) => {
    if (record.limit === null || (record.model !== null && record.model !== model)) return false;
    if (component === null) return record.parameter === parameter;
    return (
      record.component === component &&
      (record.parameter === parameter || record.parameter === null || parameter === null)
    );
  });
  const closeness = (record: ComponentRecord): number =>
    2 * Number(record.parameter === parameter) + Number(record.model !== null);
  return fitting.sort((a, b) => closeness(b) - closeness(a))[0];
}

/** Over half of the way from its first reading to the limit is gone, so it cannot be mistaken for a new part. */
function isWorn({ values, limit }: Series): boolean {
  return (values[values.length - 1] - values[0]) / (limit - values[0]) > 0.5;
}

/** The reading has not jumped back, and at the old part's mean rate it fits that part better than one new at `renewed`. */
function continues(old: Series, renewed: number, time: number, value: number): boolean {
  const { ages, values, origin, limit } = old;
  const last = values.length - 1;
  if ((values[last] - value) / (limit - values[0]) > 0.25) return false;
  const rate = ages[last] > ages[0] ? (values[last] - values[0]) / (ages[last] - ages[0]) : 0;
  const [ifOld, ifNew] = [values[last] + rate * (time - origin - ages[last]), values[0] + rate * (time - renewed)];
  return Math.abs(value - ifOld) < Math.abs(value - ifNew);
}

/**
 * The lives of a part. A failure renews it, unless the next reading shows that the worn part is still in place.
 * `unmeasured` gets its name if there is no such reading yet.
 */
function partLives(
  fleet: Fleet,
  state: MachineState,
  rows: readonly number[],
  base: Series,
  unmeasured: string[],
): Series[] {
  const { events, readings } = fleet;
  const stops = [...state.renewalsOf(base.component)];
  let lives = livesOf(fleet, state, rows, base, stops);
  let [old, read]: [Series | null, number] = [null, 0];
  for (let index = 0; index < stops.length; index++) {
    const stop = stops[index];
    if (lives[index].values.length > 0) old = lives[index];
    if (events.kind[stop] !== 'failure') old = null;
    const part = old && settleLives([old], []).at(-1);
    if (!part || !isWorn(part)) continue;
    const end = events.at[stop] + (events.hours[stop] || 0) * HOUR;
    // A reading on the day of the repair may be of the part that was taken off, so a later one has the last word.
    while (read < rows.length - 1 && startOfDay(readings.at[rows[read]]) <= startOfDay(end)) read++;
    const [at, value] = [readings.at[rows[read]], readings.value?.[rows[read]] ?? Number.NaN];
    const isReplaced = (until: Moment): boolean =>
      stops.slice(index).some((event) => events.kind[event] !== 'failure' && events.at[event] <= until);
    if (at <= end) {
      const isRead = lives.slice(index + 1).some(({ values }) => values.length > 0);
      if (!isRead && !isReplaced(Infinity)) unmeasured.push(nameOf(base));
      break;
    }
    if (isReplaced(at) || !continues(part, state.timeAt(events.at[stop]), state.timeAt(at), value)) continue;
    stops.splice(index--, 1);
    lives = livesOf(fleet, state, rows, base, stops);
  }
  return lives;
}

/** Splits one parameter's readings, given in order of time, at the stops that renewed it. */
function livesOf(
  { events, readings }: Fleet,
  state: MachineState,
  rows: readonly number[],
  base: Series,
  stops: readonly number[],
): Series[] {
  const renewals = stops.map((event) => events.at[event]);
  const days = renewals.map(startOfDay);
  const lastDays = stops.map((event) => startOfDay(events.at[event] + (events.hours[event] || 0) * HOUR));
  const origins = [0, ...renewals.map(state.timeAt)];
  const lives = origins.map((origin) => ({ origin, ages: [] as number[], values: [] as number[] }));
  const original = events.length > 0 ? state.loggedFromNew : undefined;
  let life = 0;
  for (const row of rows) {
    const [at, value] = [readings.at[row], readings.value?.[row] ?? Number.NaN];
    const day = startOfDay(at);
    while (lastDays[life] < day) life++;
    // On the days of a renewal the old part may still be in place: the reading is of the new one only if it has jumped back.
    if (days[life] <= day) {
      const { values } = lives[life];
      const room = (reading: number): number => (base.limit - reading) / (base.limit - values[0]);
      if (values.length > 0 && room(value) - room(values[values.length - 1]) > 0.25) life = countUpTo(days, day);
    }
    lives[life].ages.push(Math.max(0, state.timeAt(at) - origins[life]));
    lives[life].values.push(value);
  }
  return lives.map((each, i) => ({
    ...base,
    ...each,
    current: i === lives.length - 1,
    fromNew: i > 0 || original,
  }));
}

/** Most machines measure one thing, which needs no grouping. */
function splitBy(rows: number[], names: Texts | undefined): number[][] {
  if (rows.length > 0 && rows.every((row) => names?.[row] === names?.[rows[0]])) return [rows];
  return groupBy(rows, (row) => [names?.[row]]);
}

function wearRows({ readings }: Fleet, before: Moment): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  const { value, at, machine } = readings;
  for (let row = 0; value && row < value.length; row++) {
    if (Number.isNaN(value[row]) || at[row] >= before) continue;
    if (!rows.get(machine[row])?.push(row)) rows.set(machine[row], [row]);
  }
  return rows;
}

/** The fleet's wear readings as series, in operating time since each part's renewal. */
export function fleetSeries(
  fleet: Fleet,
  states: readonly MachineState[],
  options: SeriesOptions,
): { series: Series[]; warnings: Notice[] } {
  const { readings } = fleet;
  const rowsOf = wearRows(fleet, options.before);
  const series: Series[] = [];
  const [jumped, unmeasured, unlimited] = [[] as string[], [] as string[], new Set<string>()];
  for (const state of states.filter(({ usage }) => usage)) {
    const { name: machine, model } = state.machine;
    const own = (rowsOf.get(machine) ?? []).sort((a, b) => readings.at[a] - readings.at[b]);
    for (const rows of splitBy(own, readings.component).flatMap((each) => splitBy(each, readings.parameter))) {
      const [named, parameter] = [readings.component?.[rows[0]] ?? null, readings.parameter?.[rows[0]] ?? null];
      const record = limitRecord(fleet, model, named, parameter);
      const [component, limit] = [named ?? record?.component ?? null, record?.limit ?? options.limit];
      if (limit === undefined) {
        unlimited.add(nameOf({ machine: null, component, parameter }));
        continue;
      }
      const blank = { origin: 0, number: 1, current: true, ages: [], values: [] };
      const base = { machine, component, parameter, limit, direction: options.direction, ...blank };
      series.push(...settleLives(partLives(fleet, state, rows, base, unmeasured), jumped));
    }
  }
  const warnings: Notice[] = [];
  if (unmeasured.length > 0) warnings.push({ code: 'wear-reset-by-failure', series: unmeasured });
  if (jumped.length > 0) warnings.push({ code: 'wear-renewal-assumed', series: jumped });
  if (unlimited.size > 0) warnings.push({ code: 'wear-without-limit', series: [...unlimited] });
  return { series, warnings };
}
