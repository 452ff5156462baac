import { magnitudeOf } from './cell-text.ts';
import type { Row, Sheet } from './sheet.ts';

const FEWEST_OTHERS = 5;
const RANGES = 3;

export interface Jump {
  readonly id: number;
  /** Machine, component and parameter. */
  readonly series: string;
  readonly value: number;
  /** The lowest and the highest of the series' other values. */
  readonly others: readonly [number, number];
}

/**
 * The measured values that look mistyped: each lies more than three ranges of its series' other values outside that
 * range. They are only pointed out, since a part can also break.
 */
export function jumpsIn({ columns, rows }: Pick<Sheet, 'columns' | 'rows'>): Jump[] {
  const [value, ...names] = ['value', 'machine', 'component', 'parameter'].map((role) =>
    columns.findIndex((column) => column.role === role),
  );
  const all = new Map<string, { row: Row; value: number }[]>();
  for (const row of value < 0 ? [] : rows.values()) {
    const point = { row, value: magnitudeOf(columns[value], row.cells[value] ?? '') };
    if (Number.isNaN(point.value)) continue;
    const series = names.flatMap((index) => row.cells[index] || []).join(' / ');
    if (!all.get(series)?.push(point)) all.set(series, [point]);
  }
  return [...all].flatMap(([series, points]) => {
    if (points.length <= FEWEST_OTHERS) return [];
    const last = points.sort((left, right) => left.value - right.value).length - 1;
    return [0, last].flatMap((end): Jump[] => {
      const { row, value } = points[end];
      const [low, high] = end === 0 ? [points[1].value, points[last].value] : [points[0].value, points[last - 1].value];
      const isFar = high > low && Math.max(low - value, value - high) > RANGES * (high - low);
      return isFar ? [{ id: row.id, series, value, others: [low, high] }] : [];
    });
  });
}
