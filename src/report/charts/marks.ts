import * as Plot from '@observablehq/plot';
import type { Format } from '../../base/words/format.ts';
import type { Chart, Coordinate, Layer, Mark } from '../chart.ts';
import { isDrawable, writeCoordinate } from './axes.ts';
import { paint } from './palette.ts';

type LayerOf<Kind extends Layer['mark']> = Extract<Layer, { mark: Kind }>;
type Point = { readonly x: Coordinate; readonly y: Coordinate; readonly tip?: string };

const MOST_LINE_TIPS = 40;
const DASHES = '5 4';

function tipOf(point: Point, layer: Layer, chart: Chart, f: Format): string {
  if (point.tip) return point.tip;
  // The positions on an axis with its own ticks are not the values that its labels show.
  const sides = (['x', 'y'] as const).filter((side) => !chart[side].ticks);
  const lines = sides.map((side) =>
    [chart[side].label, writeCoordinate(chart[side], point[side], f)].filter(Boolean).join(': '),
  );
  return [layer.label, ...lines].filter(Boolean).join('\n');
}

/** Gives each element the id of its mark. Plot draws one for each item of `index`, in that order. */
function identified(marks: readonly Mark[]): Plot.MarkOptions {
  if (marks.every(({ id }) => id === undefined)) return {};
  return {
    render(index, scales, values, dimensions, context, next) {
      const group = next?.(index, scales, values, dimensions, context) ?? null;
      group?.querySelectorAll('rect, circle').forEach((element, place) => {
        const { id } = marks[index[place]];
        if (id !== undefined) element.setAttribute('data-id', String(id));
      });
      return group;
    },
  };
}

function boxMarks(layer: LayerOf<'boxes'>, chart: Chart, f: Format): Plot.Markish {
  const [first] = layer.boxes;
  if (!first) return null;
  type Box = typeof first;
  const end = (side: Box['x']): Coordinate => (typeof side === 'string' ? side : side[1]);
  const style = {
    fill: paint(layer.colour),
    fillOpacity: layer.faint ? 0.28 : 0.92,
    title: (box: Box) => tipOf({ x: end(box.x), y: end(box.y), tip: box.tip }, layer, chart, f),
    clip: true,
    ...identified(layer.boxes),
  };
  const xSpan = { x1: (box: Box) => box.x[0], x2: (box: Box) => box.x[1] };
  const ySpan = { y1: (box: Box) => box.y[0], y2: (box: Box) => box.y[1] };
  const boxes = [...layer.boxes];
  if (typeof first.x === 'string') {
    return typeof first.y === 'string'
      ? Plot.cell(boxes, { ...style, x: 'x', y: 'y' })
      : Plot.barY(boxes, { ...style, ...ySpan, x: 'x' });
  }
  if (typeof first.y !== 'string')
    return Plot.rect(boxes, { ...style, ...xSpan, ...ySpan, stroke: paint('paper'), strokeWidth: 0.5 });
  // A stop of an hour in ten years is narrower than a pixel; the inset keeps it in sight.
  const inset = chart.x.scale === 'date' ? -0.5 : 0;
  return Plot.barX(boxes, { ...style, ...xSpan, y: 'y', insetLeft: inset, insetRight: inset });
}

function ruleMarks(
  { x, y, text, colour }: LayerOf<'rule'>,
  isOnRight: (x: number) => boolean,
  order: number,
): Plot.Markish {
  const line = { stroke: paint(colour ?? 'muted'), strokeDasharray: DASHES, strokeWidth: 1.3, clip: true };
  const words = { text: () => text ?? '', fill: paint('ink'), stroke: paint('paper'), strokeWidth: 3, fontSize: 11 };
  if (y !== undefined)
    return [Plot.ruleY([y], line), Plot.text([y], { ...words, y: (at) => at, frameAnchor: 'left', dx: 6, dy: -8 })];
  if (x === undefined) return null;
  const side = isOnRight(x) ? ({ textAnchor: 'end', dx: -5 } as const) : ({ textAnchor: 'start', dx: 5 } as const);
  return [
    Plot.ruleX([x], line),
    Plot.text([x], { ...words, ...side, x: (at) => at, frameAnchor: 'top', dy: 4 + 14 * (order % 3) }),
  ];
}

/** The marks of Observable Plot that draw one layer. `isOnRight` tells which side of a vertical rule has room. */
export function marksOf(layer: Layer, chart: Chart, isOnRight: (x: number) => boolean, f: Format): Plot.Markish {
  const colour = paint(layer.colour);
  const drawable = (point: Point): boolean => isDrawable(chart.x, point.x) && isDrawable(chart.y, point.y);
  const place = { x: 'x', y: 'y' };
  const title = (point: Point): string => tipOf(point, layer, chart, f);
  switch (layer.mark) {
    case 'line': {
      const points = layer.points.filter(drawable);
      const stride = Math.ceil(points.length / MOST_LINE_TIPS);
      const tipped = points.filter((_, index) => index % stride === 0);
      const curve = layer.step ? 'step-after' : 'linear';
      return [
        Plot.line(points, {
          ...place,
          curve,
          stroke: colour,
          strokeWidth: 1.8,
          strokeDasharray: layer.dashed ? DASHES : undefined,
          clip: true,
        }),
        Plot.dot(tipped, { ...place, ...identified(tipped), title, r: 7, fill: 'transparent', clip: true }),
      ];
    }
    case 'band': {
      const [along, across] = layer.across ? [chart.y, chart.x] : [chart.x, chart.y];
      const points = layer.points.filter(
        ({ at, lower, upper }) => isDrawable(along, at) && isDrawable(across, lower) && isDrawable(across, upper),
      );
      const style = {
        fill: colour,
        fillOpacity: 0.15,
        curve: layer.step ? 'step-after' : 'linear',
        clip: true,
      } as const;
      return layer.across
        ? Plot.areaX(points, { ...style, y: 'at', x1: 'lower', x2: 'upper' })
        : Plot.areaY(points, { ...style, x: 'at', y1: 'lower', y2: 'upper' });
    }
    case 'dots': {
      const points = layer.points.filter(drawable);
      const look = layer.hollow
        ? { stroke: colour, fill: paint('paper'), strokeWidth: 1.2 }
        : { fill: colour, fillOpacity: 0.85 };
      return Plot.dot(points, {
        ...place,
        ...look,
        ...identified(points),
        title,
        r: points.length > 150 ? 2 : 3,
        clip: Boolean(chart.x.domain ?? chart.y.domain),
      });
    }
    case 'boxes':
      return boxMarks(layer, chart, f);
    case 'segments':
      return Plot.link([...layer.segments], {
        x1: 'x1',
        y1: 'y1',
        x2: 'x2',
        y2: 'y2',
        stroke: colour,
        strokeWidth: 1.4,
        clip: true,
      });
    case 'rule':
      return ruleMarks(
        layer,
        isOnRight,
        chart.layers.filter((other) => other.mark === 'rule' && other.x !== undefined && other.text).indexOf(layer),
      );
    case 'labels': {
      const textAnchor = layer.anchor ?? 'middle';
      const dx = { start: 5, middle: 0, end: -5 }[textAnchor];
      return Plot.text(layer.points.filter(drawable), {
        ...place,
        text: 'text',
        textAnchor,
        dx,
        fontSize: 11,
        fill: paint(layer.colour ?? 'ink'),
      });
    }
  }
}
