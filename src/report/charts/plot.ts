import * as Plot from '@observablehq/plot';
import type { Format } from '../../base/words/format.ts';
import type { Axis, Chart, Coordinate } from '../chart.ts';
import { domainOf, type Tick, ticksOf } from './axes.ts';
import { textWidth, wrapLabel } from './labels.ts';
import { legendOf } from './legend.ts';
import { marksOf } from './marks.ts';

const TICK_SIZE = 11;
/** The share of a chart's width that the names along its side may take, and the pixels for those along its foot. */
const NAME_ROOM = { side: 0.4, foot: 200 };
const NAME_LINES = { side: 3, foot: 2 };

const wrapped = (ticks: readonly Tick[], room: number, lines: number): Tick[] =>
  ticks.map(({ at, label }) => ({ at, label: wrapLabel(label, room, TICK_SIZE, lines).join('\n') }));
const widest = (ticks: readonly Tick[]): number =>
  ticks.flatMap(({ label }) => label.split('\n')).reduce((most, line) => Math.max(most, textWidth(line, TICK_SIZE)), 0);

/** Leaves a little room beyond the data, except at zero and where the task fixed the domain. */
function padded(axis: Axis, domain: readonly Coordinate[]): readonly Coordinate[] {
  if (axis.domain || axis.scale === 'band') return domain;
  const [low, high] = domain.map(Number);
  if (axis.scale === 'log') return [low / (high / low) ** 0.03, high * (high / low) ** 0.03];
  const room = (axis.scale === 'date' ? 0.01 : 0.04) * (high - low);
  return [low >= 0 && low < room ? 0 : low - room, high + room];
}

function scaleOf(axis: Axis, domain: readonly Coordinate[]): Plot.ScaleOptions {
  if (axis.scale === 'band') return { type: 'band', domain, padding: 0.22, axis: null, round: false };
  return { type: axis.scale === 'log' ? 'log' : 'linear', domain, axis: null };
}

function axisOptions(ticks: readonly Tick[]): {
  ticks: Coordinate[];
  text: (at: Coordinate) => string;
  label: null;
} {
  const labels = new Map(ticks.map(({ at, label }) => [at, label]));
  // On a log scale Plot blanks some of what a `tickFormat` gives.
  return { ticks: [...labels.keys()], text: (at) => labels.get(at) ?? '', label: null };
}

const thinned = (ticks: readonly Tick[], most: number): Tick[] =>
  ticks.filter((_, index) => index % Math.ceil(ticks.length / most) === 0);

/** A chart's SVG content and height. `page` is the DOM that Observable Plot builds it in. */
export function drawPlot(chart: Chart, width: number, f: Format, page: Document): { content: string; height: number } {
  const xDomain = padded(chart.x, domainOf(chart.x, chart.layers, 'x'));
  const yDomain = padded(chart.y, domainOf(chart.y, chart.layers, 'y'));
  const bands = chart.y.scale === 'band';
  const names = bands ? wrapped(ticksOf(chart.y, yDomain, Infinity, f), NAME_ROOM.side * width, NAME_LINES.side) : [];
  const lines = names.reduce((most, { label }) => Math.max(most, label.split('\n').length), 1);
  const plotHeight =
    chart.height ??
    (bands
      ? 56 + Math.min(720 * lines, Math.max(24, 4 + 12 * lines) * yDomain.length)
      : Math.round(Math.min(320, Math.max(250, 0.6 * width))));
  const yTicks = thinned(
    bands ? names : ticksOf(chart.y, yDomain, Math.round(plotHeight / 42), f),
    plotHeight / (2 + 12 * lines),
  );
  const marginLeft = Math.ceil(Math.max(28, widest(yTicks) + 12));
  const room = width - marginLeft;
  const allTicks = ticksOf(chart.x, xDomain, Math.max(3, Math.round(room / 72)), f);
  const xTicks = wrapped(thinned(allTicks, room / 16), NAME_ROOM.foot, NAME_LINES.foot);
  const slanted = chart.x.scale === 'band' && (widest(xTicks) + 6) * xTicks.length > room;
  const marginBottom = (slanted ? 22 + Math.ceil(0.6 * widest(xTicks)) : 26) + (chart.x.label ? 18 : 0);
  const height = plotHeight + (slanted ? marginBottom - 44 : 0);

  const [xLow, xHigh] = xDomain.map(Number);
  const isOnRight = (x: number): boolean => (chart.x.scale === 'log' ? x * x > xLow * xHigh : 2 * x > xLow + xHigh);
  const grid = (ticks: readonly Tick[]): Plot.GridXOptions & Plot.GridYOptions => ({
    ticks: ticks.map(({ at }) => at),
    strokeOpacity: 0.09,
  });
  const caption = { fillOpacity: 0.75, fontSize: 11.5 };
  const marginTop = chart.y.label ? 28 : 10;
  const svg = Plot.plot({
    document: page,
    width,
    height,
    marginLeft,
    marginRight: slanted ? 14 : Math.ceil(Math.max(14, widest(xTicks.slice(-1)) / 2 + 2)),
    marginTop,
    marginBottom,
    x: scaleOf(chart.x, xDomain),
    y: scaleOf(chart.y, yDomain),
    marks: [
      chart.x.scale === 'band' ? null : Plot.gridX(grid(xTicks)),
      bands ? null : Plot.gridY(grid(yTicks)),
      Plot.frame({ anchor: 'bottom', strokeOpacity: 0.4 }),
      Plot.axisX({
        ...axisOptions(xTicks),
        tickSize: 4,
        strokeOpacity: 0.4,
        tickRotate: slanted ? -35 : 0,
        fontSize: TICK_SIZE,
      }),
      Plot.axisY({ ...axisOptions(yTicks), tickSize: 0, tickPadding: 6, fontSize: TICK_SIZE }),
      Plot.text([chart.x.label ?? ''], { ...caption, frameAnchor: 'bottom', dy: marginBottom - 4 }),
      Plot.text([chart.y.label ?? ''], { ...caption, frameAnchor: 'top-left', dx: -marginLeft, dy: 3 - marginTop }),
      ...chart.layers.map((layer) => marksOf(layer, chart, isOnRight, f)),
    ],
  });
  svg.querySelector('style')?.remove();
  // The chart as a whole has a name; a screen reader needs none for each group of marks.
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  const legend = legendOf(chart.layers, width, height + 2);
  return { content: `<g text-anchor="middle">${svg.innerHTML}</g>${legend.svg}`, height: height + legend.height };
}
