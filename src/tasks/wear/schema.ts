import { NON_NEGATIVE } from '../../base/checks.ts';
import { groupBy } from '../../base/group-by.ts';
import type { Unit } from '../../base/unit.ts';
import { DAY } from '../../base/wall-clock.ts';
import type { ExpertSchema } from '../../tables/headers/layout-expert.ts';
import type { Table } from '../../tables/table.ts';
import { list, NO, YES } from '../../tables/word-lists.ts';
import type { WearReading } from '../../wear/readings.ts';
import { numberAt, recordsOf, textAt } from '../common/fleet-input/cells.ts';
import { COMPONENT, MACHINE, METER, PARAMETER } from '../common/fleet-input/shared-columns.ts';
import { reviewWear } from './review.ts';
import { unfoldWear } from './unfold.ts';
import { WEAR_HEADERS } from './vocabulary.ts';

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
        'part',
        'деталь',
        'сопряжение',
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
      symbols: list('t, T, τ, L, tи, tисп'),
      stems: WEAR_HEADERS.testTime,
      synonyms: [
        ...['operating time', 'age', 'hours', 'cycles', 'km', 'miles', 'days', 'months', 'years', 'meter', 'distance'],
        'inspection time',
        ...['наработка', 'время', 'пробег', 'отработано', 'срок эксплуатации', ...METER.synonyms],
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
      symbols: [...list('x, X, h, x1, X1, h1, x(t), X(t), h(t), xt, U'), ...WEAR_HEADERS.lastSymbols],
      stems: WEAR_HEADERS.last,
      synonyms: [
        ...['reading', 'measured value', 'measurement', 'wear', 'degradation', 'thickness', 'length', 'crack length'],
        ...['depth', 'clearance', 'gap', 'play', 'size', 'increase', 'decrease', 'loss'],
        ...['значение', 'замер', 'результат замера', 'износ', 'толщина', 'длина', 'глубина', 'зазор', 'люфт', 'размер'],
        ...['tread depth', 'flange thickness', 'толщина гребня', 'прокат', 'last reading', 'последний замер'],
      ],
    },
    initial: { type: 'number', yieldsTo: ['at'], symbols: WEAR_HEADERS.initialSymbols, stems: WEAR_HEADERS.initial },
    limit: {
      type: 'number',
      symbols: ['xп', ...WEAR_HEADERS.limitSymbols],
      stems: WEAR_HEADERS.limit,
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
        calculated: ['calculated', 'calculation', 'calculated failure', 'расчётный', 'расчёт', 'расчётный отказ'],
      },
      underHeaders: [
        { headers: ['renewal', 'renewed', 'replaced', 'замена'], meanings: { renewal: YES, reading: NO } },
      ],
    },
    preventable: { type: 'code', synonyms: ['предупреждаемый', 'предотвратимый'], meanings: { yes: YES, no: NO } },
  },
} as const satisfies ExpertSchema;

/**
 * A part has one initial value. So rows under one name whose initial values differ are several parts, and so are rows
 * without a name that repeat a time. Each such part is named by the number of its first row.
 */
function withPartsApart(rows: readonly WearReading[], { columns }: Table<typeof WEAR_SCHEMA>): readonly WearReading[] {
  if (!columns.time || !columns.initial) return rows;
  const initial = (row: number): number | null => numberAt(columns.initial, row);
  const sign = /[а-я]/i.test(columns.initial.header) ? '№' : '#';
  const series = groupBy(rows.keys(), (row) => [rows[row].machine, rows[row].component, rows[row].parameter]);
  const named = [...rows];
  for (const members of series) {
    if (members.some((row) => rows[row].event === 'renewal')) continue;
    const { machine, component, parameter } = rows[members[0]];
    const isNameless = !machine && !component && !parameter;
    // A later row that begins from the reading before it is the next stage of one part.
    const goesOn = (row: number, before?: WearReading): boolean =>
      initial(row) === before?.value && rows[row].time > before.time;
    const begins = (row: number, before?: WearReading): boolean =>
      initial(row) === null ? (rows[row].limit ?? before?.limit) !== before?.limit : !goesOn(row, before);
    const stating = members.filter((row, index) => begins(row, rows[members[index - 1]]));
    const repeatsTime = new Set(stating.map((row) => rows[row].time)).size < stating.length;
    const areSeveral = new Set(stating.map(initial)).size > 1 || (isNameless && repeatsTime);
    if (!areSeveral && !(isNameless && series.length > 1)) continue;
    const turns = stating.filter((row, index) => {
      const before = stating[index - 1];
      return index === 0 || initial(row) !== initial(before) || rows[row].time <= rows[before].time;
    });
    // Unless most parts have several readings, the table gives one row to a part.
    const starts = new Set(areSeveral ? (2 * turns.length > members.length ? stating : turns) : []);
    let first = members[0];
    for (const row of members) {
      if (starts.has(row)) first = row;
      named[row] = { ...rows[row], component: `${component ?? ''} ${sign}${first + 1}`.trim() };
    }
  }
  return named;
}

/**
 * A series begins at its initial value, if it has no reading at time 0. An amount of wear begins at 0; beside an initial
 * and a limiting size, it is the way from the one towards the other.
 */
function withStarts(rows: readonly WearReading[], { columns }: Table<typeof WEAR_SCHEMA>): readonly WearReading[] {
  const isAmount = (column?: { header: string }): boolean => WEAR_HEADERS.amount(column?.header ?? '');
  if (!columns.time || !(columns.initial || isAmount(columns.value))) return rows;
  const series = groupBy(rows.keys(), (row) => [rows[row].machine, rows[row].component, rows[row].parameter]);
  return series.flatMap((members) => {
    const own = members.map((row) => rows[row]);
    const initial = members.map((row) => numberAt(columns.initial, row)).find((value) => value !== null);
    if (initial === undefined && (own.length > 1 || !isAmount(columns.value))) return own;
    const addsOn = initial !== undefined && isAmount(columns.value) && !isAmount(columns.initial);
    const limit = own.find((reading) => reading.limit !== null)?.limit;
    const way = addsOn && limit != null && !isAmount(columns.limit) ? Math.sign(limit - initial) : 0;
    const start = addsOn && way === 0 ? 0 : (initial ?? 0);
    const sizes = own.map((one) => (way && one.value != null ? { ...one, value: start + way * one.value } : one));
    const isBegun = own.some(({ time }) => time === 0) || own.every(({ value }) => value === null);
    return isBegun ? sizes : [{ ...own[0], time: 0, value: start, event: null }, ...sizes];
  });
}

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
  const readings = withStarts(withPartsApart(rows, table), table).filter(
    ({ value, event }) => value !== null || (event ?? 'reading') !== 'reading',
  );
  return { readings, unit: columns.time ? columns.time.unit : 'days' };
}
