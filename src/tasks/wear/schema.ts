import { NON_NEGATIVE } from '../../base/checks.ts';
import type { Unit } from '../../base/unit.ts';
import { DAY } from '../../base/wall-clock.ts';
import type { ExpertSchema } from '../../tables/headers/layout-expert.ts';
import type { Table } from '../../tables/table.ts';
import { NO, YES } from '../../tables/word-lists.ts';
import type { WearReading } from '../../wear/readings.ts';
import { numberAt, recordsOf, textAt } from '../common/fleet-input/cells.ts';
import { COMPONENT, MACHINE, METER, PARAMETER } from '../common/fleet-input/shared-columns.ts';
import { reviewWear } from './review.ts';
import { unfoldWear } from './unfold.ts';

export const WEAR_SCHEMA = {
  name: 'wear',
  synonyms: ['degradation', 'износ', 'изнашивание'],
  oneOf: [['time', 'at']],
  expert: { review: reviewWear, unfold: unfoldWear },
  columns: {
    machine: {
      ...MACHINE,
      fillDown: 'groups',
      synonyms: [...MACHINE.synonyms, 'specimen', 'sample', 'device', 'item', 'образец', 'изделие'],
    },
    component: {
      ...COMPONENT,
      synonyms: [
        ...COMPONENT.synonyms,
        'position',
        'wheelset',
        'axle',
        'wheel',
        'позиция',
        'колёсная пара',
        'ось',
        'колесо',
      ],
    },
    parameter: { ...PARAMETER, synonyms: ['wear parameter', 'mode', 'параметр', 'показатель', 'вид отказа'] },
    time: {
      type: 'number',
      range: NON_NEGATIVE,
      filled: true,
      position: 0,
      synonyms: [
        ...['operating time', 'age', 'hours', 'cycles', 'km', 'miles', 'days', 'months', 'years', 'meter', 'distance'],
        'inspection time',
        ...['наработка', 'время', 'пробег', ...METER.synonyms],
      ],
    },
    at: {
      type: 'date',
      filled: true,
      yieldsTo: ['time'],
      synonyms: ['date', 'reading date', 'inspection date', 'дата', 'дата замера', 'дата обмера'],
    },
    value: {
      type: 'number',
      required: true,
      position: 1,
      synonyms: [
        ...['reading', 'measured value', 'measurement', 'wear', 'degradation', 'thickness', 'length', 'crack length'],
        ...['depth', 'clearance', 'gap', 'play', 'size', 'increase', 'decrease', 'loss'],
        ...['значение', 'замер', 'результат замера', 'износ', 'толщина', 'длина', 'глубина', 'зазор', 'люфт', 'размер'],
        ...['tread depth', 'flange thickness', 'толщина гребня', 'прокат'],
      ],
    },
    limit: {
      type: 'number',
      synonyms: [
        'wear limit',
        'threshold',
        'min allowed',
        'max allowed',
        'предел',
        'предельное значение',
        'браковочный размер',
      ],
    },
    direction: {
      type: 'code',
      synonyms: ['направление'],
      meanings: {
        rising: ['rising', 'up', 'increasing', 'растёт', 'рост'],
        falling: ['falling', 'down', 'decreasing', 'убывает', 'снижение'],
      },
    },
    event: {
      type: 'code',
      synonyms: ['kind', 'renewal', 'renewed', 'replaced', 'событие', 'замена'],
      meanings: {
        reading: ['reading', 'inspection', 'замер', 'осмотр'],
        renewal: ['renewal', 'renewed', 'replacement', 'replaced', 'new', 'замена', 'новая'],
        failure: ['failure', 'failed', 'occurred', 'отказ'],
        calculated: ['calculated', 'calculation', 'расчётный', 'расчёт', 'расчётный отказ'],
      },
      underHeaders: [
        { headers: ['renewal', 'renewed', 'replaced', 'замена'], meanings: { renewal: YES, reading: NO } },
      ],
    },
    preventable: { type: 'code', synonyms: ['предупреждаемый', 'предотвратимый'], meanings: { yes: YES, no: NO } },
  },
} as const satisfies ExpertSchema;

/** Dated readings count days from each machine's first. A row with neither a value nor an event is a missed reading. */
export function wearReadings(table: Table<typeof WEAR_SCHEMA>): { readings: WearReading[]; unit: Unit } {
  const { columns } = table;
  const firsts = new Map<string | null, number>();
  for (const [row, at] of columns.at?.values.entries() ?? []) {
    const machine = textAt(columns.machine, row);
    firsts.set(machine, Math.min(at, firsts.get(machine) ?? at));
  }
  const rows = recordsOf(table, (row): WearReading => {
    const machine = textAt(columns.machine, row);
    return {
      machine,
      component: textAt(columns.component, row),
      parameter: textAt(columns.parameter, row),
      time: numberAt(columns.time, row) ?? ((numberAt(columns.at, row) ?? 0) - (firsts.get(machine) ?? 0)) / DAY,
      value: numberAt(columns.value, row),
      limit: numberAt(columns.limit, row),
      direction: textAt(columns.direction, row),
      event: textAt(columns.event, row),
      preventable: textAt(columns.preventable, row) === 'yes',
    };
  });
  const readings = rows.filter(({ value, event }) => value !== null || (event ?? 'reading') !== 'reading');
  return { readings, unit: columns.time ? columns.time.unit : 'days' };
}
