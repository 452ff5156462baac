import type { Drawing } from '../chart.ts';
import { escapeText } from '../markup.ts';
import { paint } from './palette.ts';

const LINE_HEIGHT = 15;

const dashes = (dashed: boolean | undefined): string => (dashed ? ' stroke-dasharray="5 4"' : '');
const words = (x: number, y: number, text: string, more: string): string =>
  `<text x="${x}" y="${y + 4}" ${more}>${escapeText(text)}</text>`;

function drawShape(shape: Drawing['shapes'][number]): string {
  switch (shape.shape) {
    case 'box': {
      const { x, y, width, height, lines } = shape;
      const colour = paint(shape.colour ?? (shape.dashed ? 'muted' : 0));
      const marked = shape.colour === 'bad' || shape.colour === 'warning';
      const frame = `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="4" fill="${colour}" fill-opacity="${shape.dashed ? 0.03 : marked ? 0.16 : 0.07}" stroke="${colour}" stroke-width="${marked ? 2.2 : 1.1}"${dashes(shape.dashed)}/>`;
      const text = lines.map((line, index) =>
        words(
          x + width / 2,
          y + height / 2 + (index - (lines.length - 1) / 2) * LINE_HEIGHT,
          line,
          `text-anchor="middle" ${index === 0 ? 'font-weight="600"' : 'font-size="11"'}`,
        ),
      );
      return `<g>${shape.tip ? `<title>${escapeText(shape.tip)}</title>` : ''}${frame}${text.join('')}</g>`;
    }
    case 'wire': {
      const stroke =
        shape.colour === undefined
          ? 'stroke="currentColor" stroke-opacity="0.65" stroke-width="1.2"'
          : `stroke="${paint(shape.colour)}" stroke-width="2.2"`;
      return `<polyline points="${shape.points.join(' ')}" fill="none" ${stroke}${dashes(shape.dashed)}/>`;
    }
    case 'node': {
      const circle = `<circle cx="${shape.x}" cy="${shape.y}" r="${shape.radius}" fill="${shape.text ? paint('paper') : 'currentColor'}" stroke="currentColor"/>`;
      return circle + (shape.text ? words(shape.x, shape.y, shape.text, 'text-anchor="middle" font-size="11"') : '');
    }
    case 'label':
      return words(shape.x, shape.y, shape.text, `text-anchor="${shape.anchor ?? 'middle'}" font-size="11"`);
  }
}

/** The SVG content of a diagram. */
export function drawDiagram(drawing: Drawing): string {
  return drawing.shapes.map(drawShape).join('');
}
