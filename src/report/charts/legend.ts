import type { Layer } from '../chart.ts';
import { escapeText } from '../markup.ts';
import { textWidth } from './labels.ts';
import { paint } from './palette.ts';

const ROW_HEIGHT = 18;
const SWATCH_WIDTH = 22;

function swatch(layer: Layer): string {
  const colour = paint(layer.colour ?? (layer.mark === 'rule' ? 'muted' : 0));
  switch (layer.mark) {
    case 'dots':
      return `<circle cx="8" r="3.2" fill="${layer.hollow ? 'none' : colour}" stroke="${colour}"/>`;
    case 'band':
    case 'boxes':
      return `<rect y="-5" width="16" height="10" rx="1.5" fill="${colour}" fill-opacity="${layer.mark === 'band' || layer.faint ? 0.25 : 0.92}"/>`;
    default: {
      const dashed = layer.mark === 'rule' || (layer.mark === 'line' && layer.dashed);
      return `<path d="M0 0H16" stroke="${colour}" stroke-width="2"${dashed ? ' stroke-dasharray="4 3"' : ''}/>`;
    }
  }
}

/** The labelled layers in rows from `top`, as SVG, and the height that they take. */
export function legendOf(layers: readonly Layer[], width: number, top: number): { svg: string; height: number } {
  const labelled = new Map(layers.flatMap((layer) => (layer.label ? [[layer.label, layer] as const] : [])));
  let x = 0;
  let row = 0;
  const items = [...labelled].map(([label, layer]) => {
    const itemWidth = SWATCH_WIDTH + textWidth(label, 12) + 12;
    if (x > 0 && x + itemWidth > width) [x, row] = [0, row + 1];
    const place = `translate(${Math.round(x)},${top + (row + 0.5) * ROW_HEIGHT})`;
    x += itemWidth;
    return `<g transform="${place}">${swatch(layer)}<text x="${SWATCH_WIDTH}" y="4" text-anchor="start">${escapeText(label)}</text></g>`;
  });
  return { svg: items.join(''), height: items.length === 0 ? 0 : (row + 1) * ROW_HEIGHT + 2 };
}
