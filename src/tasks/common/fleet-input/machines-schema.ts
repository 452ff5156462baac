import { POSITIVE } from '../../../base/checks.ts';
import type { TableSchema } from '../../../tables/schema.ts';
import { MACHINE, MODEL } from './shared-columns.ts';

export const MACHINES_SCHEMA = {
  name: 'machines',
  synonyms: ['equipment', 'register', 'машины', 'оборудование', 'техника', 'парк'],
  columns: {
    machine: { ...MACHINE, required: true, filled: true },
    model: MODEL,
    commissioned: {
      type: 'date',
      synonyms: [
        ...['commissioning date', 'in service', 'in service date', 'installed', 'install date'],
        ...['ввод в эксплуатацию', 'дата ввода', 'дата ввода в эксплуатацию', 'введена'],
      ],
    },
    retired: {
      type: 'date',
      synonyms: [
        ...['retirement date', 'decommissioned', 'scrapped', 'disposed'],
        ...['списание', 'дата списания', 'списана', 'вывод из эксплуатации'],
      ],
    },
    price: {
      type: 'number',
      range: POSITIVE,
      synonyms: ['purchase price', 'replacement value', 'asset value', 'цена', 'балансовая стоимость', 'стоимость'],
    },
    assignedLife: { type: 'number', range: POSITIVE, synonyms: ['design life', 'назначенный ресурс', 'ресурс'] },
    serviceLife: {
      type: 'number',
      range: POSITIVE,
      synonyms: ['assigned service life', 'назначенный срок службы', 'срок службы'],
    },
  },
} as const satisfies TableSchema;
