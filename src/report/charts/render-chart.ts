// The same library as one file, which loads in less than half the time.
import { parseHTML } from 'linkedom/worker';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { ChartBlock } from '../document.ts';
import { escapeText, xmlSafe } from '../markup.ts';
import { drawDiagram } from './drawing.ts';
import { FONT, paint, withFixedColours } from './palette.ts';
import { drawPlot } from './plot.ts';

const FULL_WIDTH = 840;
const HALF_WIDTH = 410;

interface Picture {
  readonly content: string;
  readonly width: number;
  readonly height: number;
}

/** Plot numbers its clip paths by a global counter; naming them by their chart keeps the output the same on every run. */
function withOwnClipIds(content: string, name: string): string {
  const ids = [...new Set(content.match(/plot-clip-\d+/g))];
  const prefix = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 7).toString(36);
  return content.replace(/plot-clip-\d+/g, (id) => `clip-${prefix}-${ids.indexOf(id)}`);
}

/** Hundredths of a pixel are enough, and shorten a page by half. Text between tags is left as it is. */
function withShortNumbers(content: string): string {
  return content.replace(/<[^>]+>/g, (tag) => tag.replace(/(\.\d\d)\d+(?!e|\d)/g, '$1'));
}

function pictureOf({ chart, id }: ChartBlock, language: Language, width: number): Picture {
  if (chart.kind === 'drawing')
    return { content: withShortNumbers(drawDiagram(chart)), width: chart.width, height: chart.height };
  const { content, height } = drawPlot(chart, width, formatFor(language), parseHTML('<html></html>').document);
  const wellFormed = xmlSafe(content).replaceAll('&nbsp;', '&#160;');
  return { content: withOwnClipIds(withShortNumbers(wellFormed), `${id} ${width}`), width, height };
}

function svgOf({ content, width, height }: Picture, title: string): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const look = `font-family="${escapeText(FONT)}" font-size="12" fill="currentColor" color="${paint('ink')}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escapeText(title)}" ${size} ${look}>${content}</svg>`;
}

/** A chart as SVG for a page: tooltips are `<title>` elements, and colours are the CSS variables of `paint`. */
export function renderChart(
  block: ChartBlock,
  language: Language,
  width = block.half ? HALF_WIDTH : FULL_WIDTH,
): string {
  return svgOf(pictureOf(block, language, width), block.title);
}

/** Charts one under another, each with its title, as an SVG file. */
export function renderChartFile(blocks: readonly ChartBlock[], language: Language, title: string): string {
  const margin = 20;
  let width = 0;
  let top = margin;
  const parts = blocks.map((block) => {
    const picture = pictureOf(block, language, FULL_WIDTH);
    const heading = `<text y="14" font-size="14" font-weight="600">${escapeText(block.title)}</text>`;
    const part = `<g transform="translate(${margin},${top})">${heading}<g transform="translate(0,26)">${picture.content}</g></g>`;
    width = Math.max(width, picture.width + 2 * margin);
    top += picture.height + 26 + margin;
    return part;
  });
  const content = `<rect width="${width}" height="${top}" fill="${paint('paper')}"/>${parts.join('')}`;
  return `${withFixedColours(svgOf({ content, width, height: top }, title))}\n`;
}
