import type { TableSchema } from '../../../tables/schema.ts';
import { COMPONENT, MACHINE, METER, PARAMETER } from './shared-columns.ts';

export const READINGS_SCHEMA = {
  name: 'readings',
  synonyms: ['meters', 'meter readings', 'measurements', 'показания', 'счётчики', 'замеры', 'измерения'],
  oneOf: [['meter', 'value']],
  columns: {
    machine: { ...MACHINE, required: true, filled: true, fillDown: 'groups' },
    at: {
      type: 'date',
      required: true,
      filled: true,
      synonyms: ['date', 'reading date', 'datetime', 'timestamp', 'дата', 'дата и время', 'дата замера'],
    },
    meter: { ...METER, synonyms: [...METER.synonyms, 'наработка', 'пробег'] },
    component: COMPONENT,
    parameter: PARAMETER,
    value: { type: 'number', synonyms: ['measured value', 'значение', 'замер', 'результат замера'] },
  },
} as const satisfies TableSchema;
