import { checkChoice, checkNumber, NON_NEGATIVE } from '../base/checks.ts';
import { groupBy } from '../base/group-by.ts';
import { InputError } from '../base/input-error.ts';
import type { Notice } from '../base/notice.ts';
import { cutSeries, DIRECTIONS, type Direction, nameOf, type Series, unrecordedRenewals } from './series.ts';

const WEAR_EVENTS = ['reading', 'renewal', 'failure', 'calculated'] as const;

/** One row of a wear record. */
export interface WearReading {
  readonly machine?: string | null;
  readonly component?: string | null;
  readonly parameter?: string | null;
  /** The machine's operating time. */
  readonly time: number;
  /** Needed in a `reading`. */
  readonly value?: number | null;
  /** Needed once for each parameter, unless the options give it. */
  readonly limit?: number | null;
  readonly direction?: Direction | null;
  /**
   * A `renewal` starts a new path: of every parameter of the component or machine, if it names none. A `failure`
   * occurred in a test, and a `calculated` one is a sudden mode that calculation shows too weak.
   */
  readonly event?: (typeof WEAR_EVENTS)[number] | null;
  /** Scheduled work can prevent this failure, or this parameter's wearing out. */
  readonly preventable?: boolean | null;
}

type Defaults = { readonly limit?: number; readonly direction?: Direction };

const parameterKey = (row: WearReading): unknown[] => [row.component ?? null, row.parameter ?? null];

function checkReading(row: WearReading): void {
  checkNumber('time', row?.time, NON_NEGATIVE);
  const event = checkChoice('event', row.event ?? 'reading', WEAR_EVENTS);
  if (event === 'reading' || row.value != null) checkNumber('value', row.value);
  for (const name of ['machine', 'component', 'parameter'] as const)
    if (row[name] != null && typeof row[name] !== 'string')
      throw new InputError({ code: 'argument-malformed', name, found: String(row[name]), expected: 'text' });
  if (row.limit != null) checkNumber('limit', row.limit);
  if (row.direction != null) checkChoice('direction', row.direction, DIRECTIONS);
}

/** The one limit that the rows state, or `null` when they state none or several. */
function onlyLimit(rows: readonly WearReading[]): number | null {
  const limits = new Set(rows.flatMap((row) => row.limit ?? []));
  return limits.size === 1 ? [...limits][0] : null;
}

/** Runs of rows in which time starts again from 0, as when each new part is given its own clock. */
function runsOf(rows: readonly WearReading[]): WearReading[][] {
  const runs: WearReading[][] = [[rows[0]]];
  for (let i = 1; i < rows.length; i++) {
    if (rows[i].time >= rows[i - 1].time) runs[runs.length - 1].push(rows[i]);
    else if (rows[i].time === 0 && rows[0].time === 0) runs.push([rows[i]]);
    else return [rows.toSorted((a, b) => a.time - b.time)];
  }
  return runs;
}

/** A reading at the very time of a renewal is of the old part, unless it is the renewal's own row or follows it. */
function livesOf(rows: readonly WearReading[], base: Series): Series[] {
  const lives = [{ origin: 0, ages: [] as number[], values: [] as number[] }];
  for (const { time, value, event } of rows) {
    if (event === 'renewal') lives.push({ origin: time, ages: [], values: [] });
    const life = lives[lives.length - 1];
    if (value == null) continue;
    life.ages.push(time - life.origin);
    life.values.push(value);
  }
  return lives.map((life, i) => ({ ...base, ...life, current: i === lives.length - 1, fromNew: i > 0 || undefined }));
}

/** Cuts lives at renewals that only the readings show, numbers them, and drops those without a reading. */
export function settleLives(lives: readonly Series[], jumped: string[]): Series[] {
  const pieces = lives.flatMap((life) => cutSeries(life, unrecordedRenewals(life.values, life.limit)));
  if (pieces.length > lives.length) jumped.push(nameOf(lives[0]));
  return pieces.filter(({ ages }) => ages.length > 0).map((piece, i) => ({ ...piece, number: i + 1 }));
}

/** Sorts rows into series: by machine and parameter, and from one renewal to the next. */
export function seriesOf(rows: readonly WearReading[], defaults: Defaults): { series: Series[]; warnings: Notice[] } {
  rows.forEach(checkReading);
  const commonLimits = new Map(
    groupBy(rows, parameterKey).map((group) => [JSON.stringify(parameterKey(group[0])), onlyLimit(group)]),
  );
  const series: Series[] = [];
  const jumped: string[] = [];
  for (const ofMachine of groupBy(rows, (row) => [row.machine ?? null])) {
    for (const [first] of groupBy(ofMachine.filter(hasValue), parameterKey)) {
      const { machine = null, component = null, parameter = null } = first;
      const own = ofMachine.filter((row) => concerns(row, component, parameter));
      const stated = own.findLast((row) => row.limit != null)?.limit;
      const limit = stated ?? defaults.limit ?? commonLimits.get(JSON.stringify(parameterKey(first))) ?? null;
      const names = { machine, component, parameter };
      if (limit === null) throw new InputError({ code: 'wear-limit-missing', series: nameOf(names) });
      const direction = own.find((row) => row.direction)?.direction ?? defaults.direction;
      const base = { ...names, limit, direction, origin: 0, number: 1, current: true, ages: [], values: [] };
      const runs = runsOf(own);
      const lives = runs.flatMap((run, i) => livesOf(run, base).map((life) => ended(life, i < runs.length - 1)));
      const ownClocks = runs.length > 1 && !own.some((row) => row.event === 'renewal');
      if (ownClocks) jumped.push(nameOf(names));
      series.push(...settleLives(lives, ownClocks ? [] : jumped));
    }
  }
  return { series, warnings: jumped.length > 0 ? [{ code: 'wear-renewal-assumed', series: jumped }] : [] };
}

function hasValue(row: WearReading): boolean {
  return row.value != null;
}

function ended(life: Series, renewed: boolean): Series {
  return renewed ? { ...life, current: false } : life;
}

function concerns(row: WearReading, component: string | null, parameter: string | null): boolean {
  const wide = row.event === 'renewal' && row.parameter == null && row.value == null;
  if (wide && (row.component == null || row.component === component)) return true;
  return (row.component ?? null) === component && (row.parameter ?? null) === parameter;
}
