import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import { SHARE } from '../../systems/allocation/units.ts';
import type { TableSchema } from '../../tables/schema.ts';
import { COMPONENT } from '../common/fleet-input/shared-columns.ts';

const AMOUNTS = ['', 'million', 'billion', 'thousand', '1000', '1e6', '1e9', '10^6', '10^9'];
const SPANS = [
  ...AMOUNTS.flatMap((amount) => [`${amount} hours`, `${amount} h`]),
  'hour',
  'day',
  'year',
  'km',
  'cycle',
];

/** The reader takes a header with “per” for another quantity unless it is listed whole. */
const RATES_PER = ['rate', 'failure rate', 'failures'].flatMap((name) => SPANS.map((span) => `${name} per ${span}`));

/** One row a unit; or, with a `part` column, one row a part. */
export const UNITS_SCHEMA = {
  name: 'units',
  synonyms: ['allocation', 'parts list', 'узлы', 'перечень элементов'],
  columns: {
    component: {
      type: 'name',
      required: true,
      filled: true,
      synonyms: ['unit', 'block', 'module', ...COMPONENT.synonyms, 'блок', 'составная часть', 'name', 'наименование'],
    },
    part: { type: 'name', synonyms: ['item', 'element', 'деталь', 'комплектующее', 'элемент', 'тип элемента'] },
    quantity: { type: 'number', range: NON_NEGATIVE, synonyms: ['qty', 'count', 'количество', 'кол-во'] },
    rate: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: [
        ...['failure rate', 'predicted rate', 'lambda', 'λ', 'fit', 'fpmh'],
        ...['интенсивность отказов', 'интенсивность'],
        ...RATES_PER,
      ],
    },
    mtbf: {
      type: 'number',
      range: POSITIVE,
      yieldsTo: ['rate'],
      synonyms: [
        'mttf',
        'mean life',
        'наработка на отказ',
        'средняя наработка на отказ',
        'средняя наработка до отказа',
      ],
    },
    mttr: {
      type: 'duration',
      synonyms: [
        'repair time',
        'mean time to repair',
        'время восстановления',
        'среднее время восстановления',
        'время ремонта',
      ],
    },
    weight: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: ['complexity', 'вес', 'весовой коэффициент', 'сложность'],
    },
    failures: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: ['failure count', 'past failures', 'history', 'отказы', 'число отказов', 'количество отказов'],
    },
    share: { type: 'number', range: SHARE, synonyms: ['fixed share', 'доля', 'закреплённая доля'] },
  },
} as const satisfies TableSchema;
