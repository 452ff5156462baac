import { NON_NEGATIVE, WHOLE } from '../../base/checks.ts';
import type { ExpertSchema } from '../../tables/headers/layout-expert.ts';
import type { TableSchema } from '../../tables/schema.ts';
import { reviewTimes } from '../common/life-input/review.ts';
import { LIFE_SCHEMA } from '../common/life-input/schema.ts';

const { status, count } = LIFE_SCHEMA.columns;
const { failed, suspended } = status.meanings;
// A test's failures are timed exactly, and its table may have no header only if it is one column of times.
const STATUS = { ...status, position: undefined, meanings: { failed, suspended } } as const;
const COUNT = { ...count, position: undefined } as const;

const time = (synonyms: readonly string[]) =>
  ({
    type: 'number',
    synonyms,
    required: true,
    filled: true,
    position: 0,
    range: NON_NEGATIVE,
    suspensionMark: true,
  }) as const;

const IN_UNITS = ['hours', 'km', 'cycles', 'days', 'minutes', 'miles'];

export const FAILURE_TIMES = {
  name: 'failures',
  synonyms: ['results', 'test', 'отказы', 'результаты', 'испытания'],
  expert: { review: reviewTimes },
  columns: {
    time: time([
      ...['total time', 'cumulative time', 'failure time', 'time to failure', 'operating time', 'life', 'age', 't'],
      ...['суммарная наработка', 'наработка', 'наработка до отказа', 'момент отказа', 'время', 'пробег', 'ресурс'],
      ...IN_UNITS,
    ]),
    status: STATUS,
    count: COUNT,
  },
} as const satisfies ExpertSchema;

export const RIG_FAILURES = {
  ...FAILURE_TIMES,
  columns: {
    ...FAILURE_TIMES.columns,
    position: {
      type: 'name',
      synonyms: ['socket', 'place', 'station', 'stand', 'позиция', 'место', 'стенд'],
      filled: true,
    },
  },
} as const satisfies ExpertSchema;

export const PILOT_LIVES = {
  ...FAILURE_TIMES,
  columns: { ...FAILURE_TIMES.columns, time: time(LIFE_SCHEMA.columns.time.synonyms) },
} as const satisfies ExpertSchema;

export const REPAIR_TIMES = {
  name: 'repairs',
  synonyms: ['results', 'восстановления', 'ремонты', 'результаты'],
  columns: {
    time: time([
      ...['repair time', 'time to repair', 'time to restore', 'duration', 'downtime', 't'],
      ...['время восстановления', 'время ремонта', 'длительность', 'продолжительность', 'время'],
      ...IN_UNITS,
    ]),
    count: COUNT,
  },
} as const satisfies TableSchema;

export const BOUNDARIES = {
  name: 'boundaries',
  synonyms: ['plan', 'границы', 'план'],
  columns: {
    failures: {
      type: 'number',
      synonyms: ['number of failures', 'm', 'r', 'отказы', 'число отказов', 'количество отказов'],
      range: WHOLE,
      required: true,
      filled: true,
    },
    acceptAt: {
      type: 'number',
      synonyms: ['accept', 'accept from', 'accept time', 'приёмка', 'приёмка от'],
      range: NON_NEGATIVE,
      required: true,
    },
    rejectBefore: {
      type: 'number',
      synonyms: ['reject', 'reject at', 'reject time', 'браковка', 'браковка до'],
      range: NON_NEGATIVE,
    },
  },
} as const satisfies TableSchema;
