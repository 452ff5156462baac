import { DAY, isoDate, parseIso } from '../../src/base/wall-clock.ts';
import type { AssetRow } from '../../src/maintenance/plan/asset-row.ts';
import { type PlanOptions, planAssets } from '../../src/maintenance/plan/plan-assets.ts';
import type { Plan } from '../../src/maintenance/plan/result.ts';

/** A Monday. */
export const START = '2026-03-02';

export const dateOf = (day: number): string => isoDate(parseIso(START) + day * DAY);
export const dayOf = (date: string | null): number | null =>
  date === null ? null : (parseIso(date) - parseIso(START)) / DAY;

export function plan(rows: AssetRow[], options: Partial<PlanOptions> = {}): Promise<Plan> {
  return planAssets(rows, { start: START, ...options });
}

/** An asset with one job, due on the given day. */
export function dueOn(machine: string, day: number, labour: number, more: Partial<AssetRow> = {}): AssetRow {
  return { machine, used: 1000 - day, sinceService: 1000 - day, interval: 1000, usage: 1, labour, ...more };
}

export const daysOf = ({ jobs }: Plan): (number | null)[] => jobs.map(({ date }) => dayOf(date));
export const loadsOf = ({ days }: Plan): number[] => days.map(({ labour }) => labour);
