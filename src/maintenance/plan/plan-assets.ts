import { checkNumber } from '../../base/checks.ts';
import type { Unit } from '../../base/unit.ts';
import { defaultSolver } from '../solver/highs-solver.ts';
import type { StockedPart } from '../stock.ts';
import type { AssetRow } from './asset-row.ts';
import { type CalendarRule, parseDay } from './calendar.ts';
import { makePlan, type PlanSettings } from './make-plan.ts';
import type { Plan } from './result.ts';
import { assetsFromRows, statedUsage } from './table-assets.ts';
import type { WindowRule } from './workshop.ts';

/** The period, the crew's labour, the stock of parts, and the rules for when a job is due. */
export interface PlanOptions extends Omit<PlanSettings, 'idsFrom'> {
  /** The first day, as an ISO date. */
  readonly start: string;
  /** For machines whose rows state none: one figure, or the lowest, likeliest and highest. */
  readonly usage?: number | readonly number[];
  /** The labour available on a date, from `date` to `until`, or on a weekday (Monday is 1). */
  readonly calendar?: readonly {
    readonly date?: string | null;
    readonly until?: string | null;
    readonly weekday?: number | null;
    readonly labour: number;
    readonly trade?: string | null;
    readonly bays?: number | null;
  }[];
  /** When a machine, or without one every machine, is free, busy or shut down. */
  readonly windows?: readonly {
    readonly machine?: string | null;
    readonly from: string;
    readonly until?: string | null;
    readonly state: WindowRule['state'];
  }[];
  readonly parts?: readonly StockedPart[];
  /** Of operating time. */
  readonly unit?: Unit;
}

function ruleOf({ date, until, weekday, ...limits }: NonNullable<PlanOptions['calendar']>[number]): CalendarRule {
  if (date != null) {
    return {
      date: parseDay('date', date),
      until: until == null ? null : parseDay('until', until),
      weekday: null,
      ...limits,
    };
  }
  return { date: null, weekday: checkNumber('weekday', weekday, { min: 1, max: 7, integer: true }), ...limits };
}

export async function planAssets(rows: readonly AssetRow[], options: PlanOptions): Promise<Plan> {
  const start = parseDay('start', options?.start);
  const { assets, warnings } = assetsFromRows(rows, start, statedUsage(options.usage));
  const calendar = (options.calendar ?? []).map(ruleOf);
  const windows = (options.windows ?? []).map(({ machine = null, from, until, state }) => ({
    machine,
    from: parseDay('from', from),
    until: parseDay('until', until ?? from),
    state,
  }));
  return makePlan(
    { start, assets, calendar, windows, parts: options.parts ?? [], unit: options.unit ?? null, warnings },
    options,
    defaultSolver,
  );
}
