import { NON_NEGATIVE, POSITIVE } from '../../../base/checks.ts';
import type { ComponentRecord } from '../../../fleet/input/fleet.ts';
import type { TableSchema } from '../../../tables/schema.ts';
import type { NumberColumn, Table } from '../../../tables/table.ts';
import { stems } from '../../../tables/word-lists.ts';
import { daysAt, daysIn, numberAt, recordsOf, textAt } from './cells.ts';
import { CHECKLIST, COMPONENT, LABOUR, MODEL, PARAMETER, PARTS, POLICY, ROLE, TRADE } from './shared-columns.ts';

export const COMPONENTS_SCHEMA = {
  name: 'components',
  synonyms: ['assemblies', 'узлы', 'агрегаты', 'компоненты'],
  columns: {
    component: { ...COMPONENT, required: true },
    model: MODEL,
    role: ROLE,
    policy: POLICY,
    service: { type: 'text', synonyms: ['service type', 'service level', 'вид то', 'вид обслуживания', 'то'] },
    interval: {
      type: 'number',
      range: POSITIVE,
      operatingHours: true,
      synonyms: [
        ...['service interval', 'pm interval', 'frequency'],
        ...['периодичность', 'периодичность то', 'интервал', 'интервал то'],
      ],
      stems: stems(
        '^норм* (?:пробег|наработк)* (?:до|между) то, ^норм* периодичност*, ^межсервисн* (?:пробег|интервал|наработк)*, ^(?:пробег|наработка) между то',
      ),
    },
    intervalDays: {
      type: 'number',
      range: POSITIVE,
      synonyms: ['calendar interval', 'days between', 'календарная периодичность', 'календарный интервал'],
    },
    duration: {
      type: 'duration',
      synonyms: ['stop hours', 'estimated duration', 'продолжительность', 'длительность', 'простой'],
    },
    assignedLife: { type: 'number', range: POSITIVE, synonyms: ['life limit', 'назначенный ресурс', 'ресурс'] },
    warrantyLife: {
      type: 'number',
      range: POSITIVE,
      synonyms: ['warranty', 'гарантийная наработка', 'гарантийный ресурс', 'гарантия'],
    },
    establishedLife: { type: 'number', range: POSITIVE, synonyms: ['minimum life', 'установленный ресурс'] },
    labour: LABOUR,
    trade: TRADE,
    parts: PARTS,
    parameter: PARAMETER,
    limit: { type: 'number', synonyms: ['wear limit', 'предел', 'предельное значение'] },
    plannedCost: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: ['preventive cost', 'стоимость плановой замены', 'затраты на плановую замену', 'плановые затраты'],
    },
    failureCost: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: ['corrective cost', 'стоимость отказа', 'затраты при отказе', 'ущерб от отказа'],
    },
    checklist: CHECKLIST,
  },
} as const satisfies TableSchema;

type Intervals = { readonly interval?: NumberColumn; readonly intervalDays?: NumberColumn };

/** An interval whose header gives days, weeks, months or years is one by the calendar. */
export function intervalsAt(columns: Intervals, row: number): { interval: number | null; intervalDays: number | null } {
  const byCalendar = daysIn(columns.interval) !== null;
  const days = daysAt(columns.intervalDays, row) ?? (byCalendar ? daysAt(columns.interval, row) : null);
  return { interval: byCalendar ? null : numberAt(columns.interval, row), intervalDays: days };
}

export function componentRecords(table: Table<typeof COMPONENTS_SCHEMA>): ComponentRecord[] {
  const { columns } = table;
  return recordsOf(table, (row) => ({
    component: textAt(columns.component, row),
    model: textAt(columns.model, row),
    role: textAt(columns.role, row),
    policy: textAt(columns.policy, row),
    checklist: textAt(columns.checklist, row),
    service: textAt(columns.service, row),
    ...intervalsAt(columns, row),
    duration: numberAt(columns.duration, row),
    assignedLife: numberAt(columns.assignedLife, row),
    warrantyLife: numberAt(columns.warrantyLife, row),
    establishedLife: numberAt(columns.establishedLife, row),
    labour: numberAt(columns.labour, row),
    trade: textAt(columns.trade, row),
    parts: textAt(columns.parts, row),
    parameter: textAt(columns.parameter, row),
    limit: numberAt(columns.limit, row),
    plannedCost: numberAt(columns.plannedCost, row),
    failureCost: numberAt(columns.failureCost, row),
  }));
}
