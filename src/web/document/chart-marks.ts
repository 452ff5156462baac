import type { Behind } from '../../report/behind.ts';
import type { Layer, Mark } from '../../report/chart.ts';
import type { ChartBlock } from '../../report/document.ts';

/** The chart with an id on each mark that leads somewhere, and by id where it leads. */
export function withMarkIds(
  block: ChartBlock,
  leads: (behind: Behind) => boolean,
): { block: ChartBlock; behind: readonly Behind[] } {
  const behind: Behind[] = [];
  if (block.chart.kind !== 'plot') return { block, behind };
  const numbered = <Each extends Mark>(marks: readonly Each[], usual?: Behind): Each[] =>
    marks.map((mark) => {
      const own = mark.behind ?? usual;
      return { ...mark, behind: undefined, id: own && leads(own) ? behind.push(own) - 1 : undefined };
    });
  const layers = block.chart.layers.map((layer): Layer => {
    if (layer.mark === 'boxes') return { ...layer, boxes: numbered(layer.boxes, block.behind) };
    if (layer.mark === 'dots') return { ...layer, points: numbered(layer.points, block.behind) };
    // A fitted curve is made of no rows.
    return layer.mark === 'line'
      ? { ...layer, points: numbered(layer.points, layer.step ? block.behind : undefined) }
      : layer;
  });
  return { block: { ...block, behind: undefined, chart: { ...block.chart, layers } }, behind };
}

interface Placed {
  readonly mark: Element;
  readonly x: number;
  readonly y: number;
}

function placed(mark: Element): Placed {
  const { left, top, width, height } = mark.getBoundingClientRect();
  return { mark, x: left + width / 2, y: Math.round(top + height / 2) };
}

/**
 * The mark to which a key moves from `from`; without `from`, the first. Marks are read from left to right, and
 * `inRows` row by row, where the up and down arrows go to the nearest mark of the next row.
 */
export function markAfter(area: Element, from: Element | undefined, key: string, inRows: boolean): Element | undefined {
  const all = [...area.querySelectorAll('[data-id]')]
    .map(placed)
    .sort((a, b) => (inRows ? a.y - b.y || a.x - b.x : a.x - b.x || a.y - b.y));
  const index = all.findIndex(({ mark }) => mark === from);
  if (index < 0 || key === 'Home') return all[0]?.mark;
  if (key === 'End') return all.at(-1)?.mark;
  const step = key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1;
  if (!inRows || key === 'ArrowRight' || key === 'ArrowLeft') return all[index + step]?.mark ?? from;
  const { x, y } = all[index];
  const beyond = all.filter((each) => step * (each.y - y) > 1);
  return beyond.sort((a, b) => step * (a.y - b.y) || Math.abs(a.x - x) - Math.abs(b.x - x))[0]?.mark ?? from;
}
