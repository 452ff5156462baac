import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import type { ComponentRecord } from '../../fleet/fleet.ts';
import type { TableSchema } from '../../tables/schema.ts';
import type { Table } from '../../tables/table.ts';
import { numberAt, recordsOf, textAt } from './cells.ts';
import { COMPONENT, LABOUR, MODEL, PARAMETER, PARTS, ROLE } from './shared-columns.ts';

export const COMPONENTS_SCHEMA = {
  name: 'components',
  synonyms: ['assemblies', 'узлы', 'агрегаты', 'компоненты'],
  columns: {
    component: { ...COMPONENT, required: true },
    model: MODEL,
    role: ROLE,
    interval: {
      type: 'number',
      range: POSITIVE,
      synonyms: ['service interval', 'периодичность', 'периодичность то', 'интервал', 'интервал то'],
    },
    assignedLife: { type: 'number', range: POSITIVE, synonyms: ['life limit', 'назначенный ресурс', 'ресурс'] },
    warrantyLife: {
      type: 'number',
      range: POSITIVE,
      synonyms: ['warranty', 'гарантийная наработка', 'гарантийный ресурс', 'гарантия'],
    },
    establishedLife: { type: 'number', range: POSITIVE, synonyms: ['minimum life', 'установленный ресурс'] },
    labour: LABOUR,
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
  },
} as const satisfies TableSchema;

export function componentRecords(table: Table<typeof COMPONENTS_SCHEMA>): ComponentRecord[] {
  const { columns } = table;
  return recordsOf(table, (row) => ({
    component: textAt(columns.component, row),
    model: textAt(columns.model, row),
    role: textAt(columns.role, row),
    interval: numberAt(columns.interval, row),
    assignedLife: numberAt(columns.assignedLife, row),
    warrantyLife: numberAt(columns.warrantyLife, row),
    establishedLife: numberAt(columns.establishedLife, row),
    labour: numberAt(columns.labour, row),
    parts: textAt(columns.parts, row),
    parameter: textAt(columns.parameter, row),
    limit: numberAt(columns.limit, row),
    plannedCost: numberAt(columns.plannedCost, row),
    failureCost: numberAt(columns.failureCost, row),
  }));
}
