import { NON_NEGATIVE } from '../../../base/checks.ts';
import type { PartRecord } from '../../../fleet/input/fleet.ts';
import type { TableSchema } from '../../../tables/schema.ts';
import type { Table } from '../../../tables/table.ts';
import { daysAt, numberAt, recordsOf } from './cells.ts';

export const PARTS_SCHEMA = {
  name: 'parts',
  synonyms: ['spares', 'spare parts', 'stock', 'запчасти', 'запасные части', 'склад', 'зип'],
  columns: {
    part: {
      type: 'name',
      required: true,
      filled: true,
      synonyms: ['spare part', 'part name', 'item', 'запчасть', 'деталь', 'наименование', 'номенклатура'],
    },
    stock: { type: 'number', range: NON_NEGATIVE, synonyms: ['in stock', 'on hand', 'остаток', 'запас', 'на складе'] },
    leadTime: { type: 'number', range: NON_NEGATIVE, synonyms: ['lead days', 'delivery time', 'срок поставки'] },
    price: { type: 'number', range: NON_NEGATIVE, synonyms: ['unit price', 'cost', 'цена', 'стоимость'] },
  },
} as const satisfies TableSchema;

export function partRecords(table: Table<typeof PARTS_SCHEMA>): PartRecord[] {
  const { columns } = table;
  return recordsOf(table, (row) => ({
    part: columns.part.values[row] ?? '',
    stock: numberAt(columns.stock, row),
    leadTime: daysAt(columns.leadTime, row),
    price: numberAt(columns.price, row),
  }));
}
