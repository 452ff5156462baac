import { NON_NEGATIVE } from '../../../base/checks.ts';
import { isoDate } from '../../../base/wall-clock.ts';
import { parseParts, totalParts } from '../../../maintenance/parts-list.ts';
import type { StockedPart } from '../../../maintenance/stock.ts';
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
    onOrder: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: [
        ...['ordered', 'qty on order', 'quantity on order', 'on order qty', 'in transit', 'incoming', 'due in'],
        ...['заказано', 'в заказе', 'в пути', 'ожидается'],
      ],
    },
    arrives: {
      type: 'date',
      synonyms: ['eta', 'arrival', 'delivery date', 'expected date', 'дата поставки', 'дата поступления', 'поступит'],
    },
    leastStock: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: [
        ...['min stock', 'minimum stock', 'safety stock', 'min qty', 'min level', 'minimum level', 'minimum', 'min'],
        ...['неснижаемый остаток', 'неснижаемый запас', 'минимальный остаток', 'минимальный запас', 'мин. остаток'],
        ...['мин. запас', 'страховой запас', 'минимум'],
      ],
    },
    leadTime: { type: 'number', range: NON_NEGATIVE, synonyms: ['lead days', 'delivery time', 'срок поставки'] },
    price: { type: 'number', range: NON_NEGATIVE, synonyms: ['unit price', 'cost', 'цена', 'стоимость'] },
  },
} as const satisfies TableSchema;

export function partRecords(table: Table<typeof PARTS_SCHEMA>): Required<StockedPart>[] {
  const { columns } = table;
  const arrival = (moment: number | null): string | null => (moment === null ? null : isoDate(moment));
  return recordsOf(table, (row) => ({
    part: columns.part.values[row] ?? '',
    stock: numberAt(columns.stock, row),
    onOrder: numberAt(columns.onOrder, row),
    arrives: arrival(numberAt(columns.arrives, row)),
    leastStock: numberAt(columns.leastStock, row),
    leadTime: daysAt(columns.leadTime, row),
    price: numberAt(columns.price, row),
  }));
}

/** The distinct parts that cells such as `seal kit x2; hose` name. */
export function partNames({ texts }: { readonly texts: readonly string[] }): string[] {
  return totalParts(texts.flatMap((text) => parseParts(text))).map(({ part }) => part);
}
