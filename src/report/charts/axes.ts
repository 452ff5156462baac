import { DAY, isoDate } from '../../base/wall-clock.ts';
import type { Format } from '../../base/words/format.ts';
import { LOCALES } from '../../base/words/locales.ts';
import type { Axis, Coordinate, Layer } from '../chart.ts';

/** Every coordinate that a layer has along one axis. */
function coordinatesOf(layer: Layer, side: 'x' | 'y'): Coordinate[] {
  switch (layer.mark) {
    case 'band':
      return layer.points.flatMap(({ at, lower, upper }) =>
        (side === 'x') === Boolean(layer.across) ? [lower, upper] : at,
      );
    case 'boxes':
      return layer.boxes.flatMap<Coordinate>((box) => box[side]);
    case 'segments':
      return layer.segments.flatMap((segment) => [segment[`${side}1`], segment[`${side}2`]]);
    case 'rule':
      return layer[side] === undefined ? [] : [layer[side]];
    default:
      return layer.points.map((point) => point[side]);
  }
}

export function isDrawable(axis: Axis, value: Coordinate): boolean {
  return typeof value === 'string' || (Number.isFinite(value) && (axis.scale !== 'log' || value > 0));
}

export function domainOf(axis: Axis, layers: readonly Layer[], side: 'x' | 'y'): readonly Coordinate[] {
  if (axis.domain) return axis.domain;
  const values = layers.flatMap((layer) => coordinatesOf(layer, side)).filter((value) => isDrawable(axis, value));
  if (axis.scale === 'band') return [...new Set(values)];
  if (values.length === 0) return [1, 10];
  const low = values.reduce<number>((least, value) => Math.min(least, Number(value)), Infinity);
  const high = values.reduce<number>((most, value) => Math.max(most, Number(value)), -Infinity);
  if (low < high) return [low, high];
  if (axis.scale === 'date') return [low - DAY, high + DAY];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, high + Math.abs(high) / 2];
}

/** A coordinate as a tooltip or a tick gives it. */
export function writeCoordinate(axis: Axis, value: Coordinate, f: Format): string {
  if (typeof value === 'string') return value;
  if (axis.scale === 'date') return f.date(isoDate(value));
  return axis.format === 'percent' ? f.percent(value, 4) : f.number(value, 5);
}

function logTicks(low: number, high: number, most: number): number[] {
  const first = Math.floor(Math.log10(low));
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, index) => first + index);
  const candidates = [[1, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 3, 5], [1, 2, 5], [1, 3], [1]].map((steps) =>
    decades
      .flatMap((decade) => steps.map((step) => Number(`${step}e${decade}`)))
      .filter((at) => at >= low && at <= high),
  );
  const ticks = candidates.find((list) => list.length <= most) ?? candidates[candidates.length - 1];
  return ticks.filter((_, index) => index % Math.ceil(ticks.length / most) === 0);
}

function linearTicks(low: number, high: number, most: number, whole: boolean): number[] {
  const rough = (high - low) / most;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(whole ? 1 : 0, decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10));
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

function dateTicks(low: number, high: number, most: number, f: Format): Tick[] {
  const { months } = LOCALES[f.language];
  const dayStep = [1, 2, 7, 14].find((step) => (high - low) / DAY / step <= most);
  if (dayStep) {
    const first = Math.ceil(low / DAY) * DAY;
    return Array.from({ length: Math.floor((high - first) / DAY / dayStep) + 1 }, (_, index) => {
      const date = new Date(first + index * dayStep * DAY);
      return { at: date.getTime(), label: `${date.getUTCDate()} ${months[date.getUTCMonth()]}` };
    });
  }
  const monthOf = (moment: number): number => 12 * new Date(moment).getUTCFullYear() + new Date(moment).getUTCMonth();
  const span = monthOf(high) - monthOf(low);
  const step =
    [1, 2, 3, 6, 12, 24, 60].find((candidate) => span / candidate <= most) ?? 120 * Math.ceil(span / most / 120);
  return Array.from(
    { length: Math.floor(span / step) + 2 },
    (_, index) => (Math.floor(monthOf(low) / step) + index) * step,
  )
    .map((month) => {
      const year = Math.floor(month / 12);
      return { at: Date.UTC(year, month % 12), label: step >= 12 ? `${year}` : `${months[month % 12]} ${year}` };
    })
    .filter(({ at }) => at >= low && at <= high);
}

export interface Tick {
  readonly at: Coordinate;
  readonly label: string;
}

/** At most about `most` ticks in the reader's language; a band axis has one for each name. */
export function ticksOf(axis: Axis, domain: readonly Coordinate[], most: number, f: Format): readonly Tick[] {
  if (axis.scale === 'band') return domain.map((at) => ({ at, label: String(at) }));
  const [low, high] = domain.map(Number).sort((left, right) => left - right);
  if (axis.ticks) return axis.ticks.filter(({ at }) => at >= low && at <= high);
  if (!(low < high && Number.isFinite(high - low))) return [];
  if (axis.scale === 'date') return dateTicks(low, high, most, f);
  const spansDecades = axis.scale === 'log' && low > 0 && high / low > 3;
  const values = spansDecades ? logTicks(low, high, most) : linearTicks(low, high, most, axis.format === 'integer');
  return values.map((at) => ({ at, label: axis.format === 'percent' ? f.percent(at, 8) : f.number(at, 8) }));
}
