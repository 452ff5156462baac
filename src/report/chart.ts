import type { Behind } from './behind.ts';

/** A number, a `Moment` on a `date` axis, or a name on a `band` axis. */
export type Coordinate = number | string;

/** A series colour by its index (0 to 7), or by what it says. All of them differ without red against green. */
export type Colour = number | 'muted' | 'good' | 'warning' | 'bad';

export interface Axis {
  readonly label?: string;
  /** `linear` by default. A `band` axis lists its names in order of first appearance, or of `domain`. */
  readonly scale?: 'linear' | 'log' | 'date' | 'band';
  readonly domain?: readonly Coordinate[];
  readonly format?: 'number' | 'integer' | 'percent';
  /** Own ticks, as on probability paper. */
  readonly ticks?: readonly { readonly at: number; readonly label: string }[];
}

interface LayerBase {
  /** Puts the layer in the legend. */
  readonly label?: string;
  readonly colour?: Colour;
}

/** A point or a box that may lead to its rows. */
export interface Mark {
  readonly behind?: Behind;
  /** Becomes its element's `data-id`. */
  readonly id?: number;
}

/** Points that are not finite are skipped. `tip` is the tooltip; by default it gives the coordinates. */
export type Layer = LayerBase &
  (
    | {
        readonly mark: 'line';
        readonly points: readonly (Mark & { readonly x: Coordinate; readonly y: Coordinate })[];
        /** The value holds until the next point. */
        readonly step?: boolean;
        readonly dashed?: boolean;
      }
    /** A confidence band: between `lower` and `upper` in y along x, or with `across` in x along y (`at`). */
    | {
        readonly mark: 'band';
        readonly points: readonly { readonly at: number; readonly lower: number; readonly upper: number }[];
        readonly step?: boolean;
        readonly across?: boolean;
      }
    | {
        readonly mark: 'dots';
        readonly points: readonly (Mark & { readonly x: Coordinate; readonly y: Coordinate; readonly tip?: string })[];
        readonly hollow?: boolean;
      }
    /** Bars, histogram bins, stops on a timeline, matrix cells: each side is a span `[from, to]` or a band's name. */
    | {
        readonly mark: 'boxes';
        readonly boxes: readonly (Mark & {
          readonly x: readonly [number, number] | string;
          readonly y: readonly [number, number] | string;
          readonly tip?: string;
        })[];
        readonly faint?: boolean;
      }
    /** Straight strokes, such as error bars. */
    | {
        readonly mark: 'segments';
        readonly segments: readonly {
          readonly x1: Coordinate;
          readonly y1: Coordinate;
          readonly x2: Coordinate;
          readonly y2: Coordinate;
        }[];
      }
    /** A dashed line across the chart, with `text` beside it. */
    | { readonly mark: 'rule'; readonly x?: number; readonly y?: number; readonly text?: string }
    | {
        readonly mark: 'labels';
        readonly points: readonly { readonly x: Coordinate; readonly y: Coordinate; readonly text: string }[];
        readonly anchor?: 'start' | 'middle' | 'end';
      }
  );

/** Layers over two axes, first at the back. Keep it to a few thousand marks whatever the size of the data. */
export interface Chart {
  readonly kind: 'plot';
  readonly x: Axis;
  readonly y: Axis;
  readonly layers: readonly Layer[];
  /** In pixels; by default it follows the width, or the number of bands. */
  readonly height?: number;
}

/** A diagram laid out by its task, in pixels from the top left. Text is 12 px, about 7 px a letter. */
export interface Drawing {
  readonly kind: 'drawing';
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly (
    | {
        readonly shape: 'box';
        readonly x: number;
        readonly y: number;
        readonly width: number;
        readonly height: number;
        readonly lines: readonly string[];
        readonly colour?: Colour;
        readonly dashed?: boolean;
        readonly tip?: string;
      }
    | {
        readonly shape: 'wire';
        readonly points: readonly (readonly [number, number])[];
        readonly dashed?: boolean;
        readonly colour?: Colour;
      }
    | {
        readonly shape: 'node';
        readonly x: number;
        readonly y: number;
        readonly radius: number;
        readonly text?: string;
      }
    | {
        readonly shape: 'label';
        readonly x: number;
        readonly y: number;
        readonly text: string;
        readonly anchor?: 'start' | 'middle' | 'end';
      }
  )[];
}

/** How many numbered colours there are before they repeat. */
export const COLOURS = 8;
