import { type Open, openSource } from '../../tables/formats/open-source.ts';
import type { Grid } from '../../tables/grid.ts';
import type { Source } from '../../tables/source.ts';

/** A trial reads this many rows of a longer sheet: the head, and runs of rows from all over, so that pairs stay whole. */
const HEAD_ROWS = 2000;
const RUNS = 16;
const RUN_ROWS = 500;
const SAMPLE_ROWS = HEAD_ROWS + RUNS * RUN_ROWS;
/** A sheet that is only a little longer is read whole. */
const MOST_WHOLE_ROWS = 2 * SAMPLE_ROWS;
const MOST_KEPT_ROWS = 300_000;

function sampleOf(grid: Grid): Grid {
  if (grid.length <= MOST_WHOLE_ROWS) return grid;
  const stride = Math.floor((grid.length - HEAD_ROWS) / RUNS);
  const rows = Uint32Array.from({ length: SAMPLE_ROWS }, (_, row) => {
    if (row < HEAD_ROWS) return row;
    const run = Math.floor((row - HEAD_ROWS) / RUN_ROWS);
    return row + (run + 1) * (stride - RUN_ROWS);
  });
  const { file, sheet, format, encoding, delimiter, keyed, hidden, serialShift, notes } = grid;
  return {
    ...{ file, sheet, format, encoding, delimiter, keyed, hidden, serialShift, notes },
    length: rows.length,
    origin: (row) => ({ grid, row: rows[row] }),
    width: (row) => grid.width(rows[row]),
    cell: (row, column) => grid.cell(rows[row], column),
    repeats: grid.repeats && ((row, column) => grid.repeats?.(rows[row], column) ?? false),
  };
}

/** The sheets of one request. Each file is parsed once, however many readings of it are tried. */
export class Sheets {
  /** Whether `sample` leaves any rows out. */
  areLong = false;
  private readonly opened = new Map<Source, Map<string, Grid[]>>();

  readonly whole: Open = async (source, options) => {
    const key = `${options.encoding} ${options.decimal}`;
    const known = this.opened.get(source) ?? new Map<string, Grid[]>();
    const grids = known.get(key) ?? (await openSource(source, { ...options, open: undefined }));
    this.opened.set(source, known.set(key, grids));
    this.areLong ||= grids.some(({ length }) => length > MOST_WHOLE_ROWS);
    return grids;
  };

  readonly sample: Open = async (source, options) => (await this.whole(source, options)).map(sampleOf);

  /** Frees the memory of a huge file that has been read. It is parsed again if a later question needs it. */
  release(file: string): void {
    for (const [source, known] of this.opened) {
      const isHuge = [...known.values()].flat().some(({ length }) => length > MOST_KEPT_ROWS);
      if (source.name === file && isHuge) this.opened.delete(source);
    }
  }
}
