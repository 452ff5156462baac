import type { Colour } from '../chart.ts';

export const FONT = 'Inter, "Segoe UI", system-ui, -apple-system, Roboto, Arial, sans-serif';

/** Good is blue and bad is vermilion, so that no meaning rests on red against green. */
const LIGHT = {
  0: '#1f5f99',
  1: '#e08a1e',
  2: '#2a9d9a',
  3: '#8a5aa8',
  4: '#6fb1e0',
  5: '#8c6a4a',
  6: '#d67ba8',
  7: '#4a5560',
  muted: '#9aa5b1',
  good: '#1f6fb2',
  warning: '#d99a1b',
  bad: '#c2451e',
  ink: '#1c2733',
  paper: '#ffffff',
} as const;

/** A colour as a CSS variable (`--chart-0`, `--chart-bad`, …) that a dark theme may set, with its value on white. */
export function paint(colour: Colour | 'ink' | 'paper' = 0): string {
  const key = (typeof colour === 'number' ? colour % 8 : colour) as keyof typeof LIGHT;
  return `var(--chart-${key}, ${LIGHT[key]})`;
}

/** Replaces the variables by their values, for programs that read SVG but not CSS. */
export function withFixedColours(svg: string): string {
  return svg.replace(/var\(--chart-\w+, (#\w{6})\)/g, '$1');
}
