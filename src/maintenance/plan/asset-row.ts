import { groupBy } from '../../base/group-by.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { isoDate, type Moment } from '../../base/wall-clock.ts';
import type { ComponentRole } from '../asset-rows.ts';
import { ABOVE_ZERO, AMOUNT, assetName, fieldsOf, ROLE, TEXT } from '../asset-rows.ts';

type Optional<Value> = Value | null | undefined;

/** One row of a table of assets. Rows of one machine and component with different intervals are nested services. */
export interface AssetRow {
  readonly machine: string;
  readonly component?: Optional<string>;
  readonly role?: Optional<ComponentRole>;
  /** Operating time since new or since the last renewal. */
  readonly used?: Optional<number>;
  /** Operating time a day: the likeliest figure, and its range. */
  readonly usage?: Optional<number>;
  readonly usageLowest?: Optional<number>;
  readonly usageHighest?: Optional<number>;
  /** The service's name. */
  readonly service?: Optional<string>;
  readonly interval?: Optional<number>;
  /** Operating time since the last such service, or what `used` was at it. */
  readonly sinceService?: Optional<number>;
  readonly usedAtService?: Optional<number>;
  readonly intervalDays?: Optional<number>;
  /** An ISO date, or the days from it to the plan's start. */
  readonly lastService?: Optional<string>;
  readonly daysSinceService?: Optional<number>;
  readonly assignedLife?: Optional<number>;
  /** Operating time left to the cautious bound of a wear limit. */
  readonly wearLeft?: Optional<number>;
  /** The asset's Weibull distribution. */
  readonly shape?: Optional<number>;
  readonly scale?: Optional<number>;
  /** Person-hours, hours of stop, and a list such as `seal kit; filter x2`. */
  readonly labour?: Optional<number>;
  readonly duration?: Optional<number>;
  readonly parts?: Optional<string>;
  /** Whose hours the job takes, as the calendar names them. */
  readonly trade?: Optional<string>;
  /** The steps for its job card, separated by semicolons. */
  readonly checklist?: Optional<string>;
  /** With a distribution, the two costs give the cheapest age. The duration is for the simulation. */
  readonly plannedCost?: Optional<number>;
  readonly failureCost?: Optional<number>;
  readonly failureDuration?: Optional<number>;
}

const FIELDS = {
  machine: { ...TEXT, required: true },
  ...{ component: TEXT, service: TEXT, parts: TEXT, trade: TEXT, checklist: TEXT, lastService: TEXT, role: ROLE },
  ...{ interval: ABOVE_ZERO, intervalDays: ABOVE_ZERO, assignedLife: ABOVE_ZERO, shape: ABOVE_ZERO, scale: ABOVE_ZERO },
  ...{ used: AMOUNT, usage: AMOUNT, usageLowest: AMOUNT, usageHighest: AMOUNT, labour: AMOUNT, duration: AMOUNT },
  ...{ sinceService: AMOUNT, usedAtService: AMOUNT, daysSinceService: AMOUNT },
  ...{ plannedCost: AMOUNT, failureCost: AMOUNT, failureDuration: AMOUNT },
  wearLeft: { type: 'number', range: {} },
} as const;

type RowFault = Extract<Notice, { code: 'plan-usage-disordered' | 'plan-law-incomplete' }>;

/** What is wrong between the cells of a row, and the cell to blame. */
export function faultOfRow(row: AssetRow): (RowFault & { role: keyof AssetRow }) | null {
  const figures = [row.usageLowest, row.usage, row.usageHighest].filter((figure) => figure != null);
  if (figures.some((figure, i) => figure < figures[i - 1])) return { code: 'plan-usage-disordered', role: 'usage' };
  if ((row.shape == null) !== (row.scale == null)) return { code: 'plan-law-incomplete', role: 'shape' };
  return null;
}

export function checkRow(row: AssetRow, index: number): void {
  fieldsOf('assets', index, row, FIELDS);
  const fault = faultOfRow(row);
  if (fault) throw new InputError(fault);
}

type Doubt = Extract<Notice, { code: 'plan-rows-doubtful' }>['doubt'];

/** Tests of one asset's rows, and of the plan's first day as ISO text. */
const DOUBTS: readonly (readonly [Doubt, (rows: readonly AssetRow[], start: string) => boolean])[] = [
  ['since-exceeds-used', (rows) => rows.some(({ sinceService, used }) => (sinceService ?? 0) > (used ?? Infinity))],
  ['service-after-start', (rows, start) => rows.some(({ lastService }) => (lastService?.slice(0, 10) ?? '') > start)],
  [
    'used-differs',
    (rows) => rows.length > 1 && !repeats(rows) && new Set(rows.flatMap(({ used }) => used ?? [])).size > 1,
  ],
  ['repeated', repeats],
  [
    'turn-unknown',
    (rows) =>
      rows.length > 1 &&
      rows.every(({ used }) => used == null) &&
      rows.some((row) => row.interval != null && (row.sinceService ?? row.lastService ?? row.daysSinceService) == null),
  ],
];

function repeats(rows: readonly AssetRow[]): boolean {
  if (rows.length === 1) return false;
  return groupBy(rows, ({ service, interval, intervalDays }) => [service, interval, intervalDays]).length < rows.length;
}

/** What can be planned but is probably a mistake. Each group holds the rows of one machine and component. */
export function rowDoubts(groups: readonly (readonly AssetRow[])[], start: Moment): Notice[] {
  const firstDay = isoDate(start);
  return DOUBTS.flatMap(([doubt, holds]) => {
    const assets = groups.filter((rows) => holds(rows, firstDay)).map(([row]) => assetName(row));
    return assets.length > 0 ? [{ code: 'plan-rows-doubtful', doubt, assets }] : [];
  });
}
