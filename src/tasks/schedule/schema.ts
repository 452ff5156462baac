import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import type { TableSchema } from '../../tables/schema.ts';
import { list } from '../../tables/word-lists.ts';
import { COMPONENT, LABOUR, MACHINE, PARTS, ROLE } from '../common/fleet-input/shared-columns.ts';
import { PLAN_SCHEMA } from '../plan/schema.ts';

const { shape, scale, plannedCost, failureCost, usage } = PLAN_SCHEMA.columns;

const laterDue = (number: number, english: string, russian: string) =>
  ({
    type: 'number',
    synonyms: [`due ${number}`, `${english} due`, `срок ${number}`, `срок замены ${number}`, `${russian} срок`],
  }) as const;

export const LATER_DUES = ['due2', 'due3', 'due4', 'due5', 'due6', 'due7', 'due8'] as const;

export const ASSETS_SCHEMA = {
  name: 'assets',
  synonyms: list('renewals, schedule, замены, сроки замены'),
  oneOf: [
    ['machine', 'component'],
    ['due', 'age'],
  ],
  columns: {
    machine: { ...MACHINE, fillDown: true },
    component: { ...COMPONENT, synonyms: [...COMPONENT.synonyms, 'item', 'деталь'] },
    due: {
      type: 'number',
      synonyms:
        list(`due 1, due1, first due, next due, due in, due at, due time, remaining life, remaining, срок, срок 1,
        срок замены, срок замены 1, первый срок, остаточный ресурс, остаток ресурса, до замены`),
    },
    due2: laterDue(2, 'second', 'второй'),
    due3: laterDue(3, 'third', 'третий'),
    due4: laterDue(4, 'fourth', 'четвёртый'),
    due5: laterDue(5, 'fifth', 'пятый'),
    due6: laterDue(6, 'sixth', 'шестой'),
    due7: laterDue(7, 'seventh', 'седьмой'),
    due8: laterDue(8, 'eighth', 'восьмой'),
    age: {
      type: 'number',
      range: NON_NEGATIVE,
      synonyms: list('since renewal, since replacement, used, наработка, наработка после замены, возраст'),
    },
    life: {
      type: 'number',
      range: POSITIVE,
      synonyms:
        list(`assigned life, useful life, life limit, replacement interval, interval, ресурс, назначенный ресурс,
        периодичность замены, периодичность`),
    },
    ...{ wearLeft: { type: 'number' }, shape, scale, plannedCost, failureCost, usage },
    labour: LABOUR,
    role: ROLE,
    parts: PARTS,
  },
} as const satisfies TableSchema;
