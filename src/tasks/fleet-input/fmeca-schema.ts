import { POSITIVE } from '../../base/checks.ts';
import type { FailureModeRecord } from '../../fleet/fleet.ts';
import type { TableSchema } from '../../tables/schema.ts';
import type { Table } from '../../tables/table.ts';
import { numberAt, recordsOf, textAt } from './cells.ts';
import { COMPONENT, LABOUR, MODE, PARTS, ROLE } from './shared-columns.ts';

export const FMECA_SCHEMA = {
  name: 'fmeca',
  synonyms: ['fmea', 'failure modes', 'авпко', 'авпо', 'виды отказов'],
  columns: {
    component: { ...COMPONENT, required: true, filled: true },
    mode: { ...MODE, required: true, filled: true },
    role: ROLE,
    effect: { type: 'text', synonyms: ['failure effect', 'effect on system', 'последствие', 'последствия'] },
    severity: { type: 'text', synonyms: ['sev', 'тяжесть', 'тяжесть последствий'] },
    occurrence: { type: 'number', range: POSITIVE, synonyms: ['occ', 'частота', 'возникновение'] },
    detection: { type: 'number', range: POSITIVE, synonyms: ['det', 'обнаружение', 'обнаруживаемость'] },
    compensation: { type: 'text', synonyms: ['compensating action', 'компенсация', 'компенсирующие меры'] },
    task: { type: 'text', synonyms: ['tasks', 'recommended action', 'работа', 'работы', 'операция'] },
    parts: PARTS,
    labour: LABOUR,
  },
} as const satisfies TableSchema;

export function failureModeRecords(table: Table<typeof FMECA_SCHEMA>): FailureModeRecord[] {
  const { columns } = table;
  return recordsOf(table, (row) => ({
    component: columns.component.values[row] ?? '',
    mode: columns.mode.values[row] ?? '',
    role: textAt(columns.role, row),
    effect: textAt(columns.effect, row),
    severity: textAt(columns.severity, row),
    occurrence: numberAt(columns.occurrence, row),
    detection: numberAt(columns.detection, row),
    compensation: textAt(columns.compensation, row),
    task: textAt(columns.task, row),
    parts: textAt(columns.parts, row),
    labour: numberAt(columns.labour, row),
  }));
}
