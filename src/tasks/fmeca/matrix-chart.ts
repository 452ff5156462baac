import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { PROBABILITY_LEVELS } from '../../maintenance/fmeca/matrix.ts';
import type { CriticalityMatrix, Fmeca } from '../../maintenance/fmeca/result.ts';
import { modeName } from '../../maintenance/fmeca/score-modes.ts';
import { CATEGORY_SCORES, SEVERITY_CATEGORIES } from '../../maintenance/fmeca/severity.ts';
import type { Colour, Layer } from '../../report/chart.ts';
import type { ChartBlock, TableBlock } from '../../report/document.ts';
import { fmecaWords } from './ru.ts';

const LEVELS = [5, 4, 3, 2, 1];
/** Severity × level from which a cell that is not severe is still marked. */
const NOTABLE = 20;

/** The matrix's columns: the four categories where the worksheet uses nothing else, otherwise the ten scores. */
function columnsOf({ modes }: Fmeca, language: Language): { score: number; name: string }[] {
  if (modes.some(({ severity, category }) => severity !== null && category === null)) {
    return Array.from({ length: 10 }, (_, index) => ({ score: index + 1, name: String(index + 1) }));
  }
  return SEVERITY_CATEGORIES.toReversed().map((category) => ({
    score: CATEGORY_SCORES[category],
    name: fmecaWords(language).categories[category],
  }));
}

function levelName(basis: CriticalityMatrix['basis'], level: number, language: Language): string {
  if (basis === 'occurrence') return `${2 * level - 1}–${2 * level}`;
  const f = formatFor(language);
  return level > 1 ? `> ${f.number(PROBABILITY_LEVELS[level - 2])}` : `≤ ${f.number(PROBABILITY_LEVELS[0])}`;
}

/** The same matrix as a chart for the page and as a table for the workbook. */
export function matrixBlocks(
  result: Fmeca,
  time: string,
  language: Language,
  charts: boolean,
): (ChartBlock | TableBlock)[] {
  const { matrix, modes, severe, priority } = result;
  if (!matrix) return [];
  const [words, f] = [fmecaWords(language), formatFor(language)];
  const columns = columnsOf(result, language);
  const rows = LEVELS.map((level) =>
    columns.map(({ score, name }) => {
      const inside = matrix.cells.find((cell) => cell.severity === score && cell.level === level)?.modes ?? [];
      const colour: Colour = score >= severe ? 'bad' : score * level >= NOTABLE ? 'warning' : 'muted';
      const tip = f.list(
        inside.map((index) => modeName(modes[index])),
        6,
      );
      const ranks = inside.map((index) => priority.indexOf(index)).sort((a, b) => a - b);
      const behind = ranks.length > 0 ? { table: 'modes', rows: ranks } : undefined;
      return { x: name, y: levelName(matrix.basis, level, language), count: inside.length, colour, tip, behind };
    }),
  );
  const cells = rows.flat();
  const layers = (['muted', 'warning', 'bad'] as const).map(
    (colour): Layer => ({ mark: 'boxes', colour, faint: true, boxes: cells.filter((cell) => cell.colour === colour) }),
  );
  const points = cells.filter(({ count }) => count > 0).map(({ x, y, count }) => ({ x, y, text: String(count) }));
  const label = matrix.basis === 'occurrence' ? words.occurrence : words.chanceWithin(time);
  const note = words.matrixNote(matrix.unplaced);
  const table: TableBlock = {
    type: 'table',
    id: 'matrix-counts',
    title: words.matrix,
    only: 'workbook',
    columns: [{ label }, ...columns.map(({ name }) => ({ label: `${words.severity} ${name}` }))],
    rows: rows.map((row) => [row[0].y, ...row.map(({ count }) => count || null)]),
  };
  const chart: ChartBlock['chart'] = {
    kind: 'plot',
    height: 300,
    x: { label: words.severity, scale: 'band', domain: columns.map(({ name }) => name) },
    y: { label, scale: 'band', domain: rows.map((row) => row[0].y) },
    layers: [...layers, { mark: 'labels', anchor: 'middle', points }],
  };
  return charts ? [{ type: 'chart', id: 'matrix', title: words.matrix, note, chart }, table] : [table];
}
