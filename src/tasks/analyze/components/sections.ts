import type { Behind } from '../../../report/behind.ts';
import type { Chart } from '../../../report/chart.ts';
import type { Block } from '../../../report/document.ts';
import { shareColumns } from '../columns.ts';
import { eventsWhere } from '../event-keys.ts';
import { chartOf, type Page, sectionOf, tableOf } from '../page.ts';
import { componentWords } from './ru.ts';

const PARETO_BARS = 12;
/** Longer names leave the bars no room in a chart of half the page. */
const SHORT_NAME = 20;
export const PAGE_ROWS = 12;

const COUNTED = {
  failureShare: { failed: 1 },
  costShare: { cost: 1 },
  downtimeShare: { state: ['repair', 'waiting', 'planned'] },
} as const;

/** The largest shares as bars, then the rest together, then what names no component; and their running total. */
function paretoChart(page: Page, key: 'failureShare' | 'downtimeShare' | 'costShare', colour: number): Chart {
  const { f, result } = page;
  const words = componentWords(page.language);
  const ranked = result.components
    .map((each) => ({ name: each.name, share: each[key] ?? 0, holds: [each.name] }))
    .sort((a, b) => b.share - a.share);
  const sum = (part: typeof ranked): number => part.reduce((total, { share }) => total + share, 0);
  const held = (part: typeof ranked): string[] => part.flatMap(({ holds }) => holds);
  const rowsOf = (component: string[]): Behind => eventsWhere({ ...COUNTED[key], component });
  const named = ranked.slice(0, PARETO_BARS).filter(({ share }) => share > 0);
  const rest = [
    {
      name: `(${words.components.others})`,
      share: sum(ranked.slice(PARETO_BARS)),
      holds: held(ranked.slice(PARETO_BARS)),
    },
    { name: `(${words.components.unnamed})`, share: 1 - sum(ranked), holds: [''] },
  ].filter(({ share }) => share > 1e-9);
  const all = [...named, ...rest];
  const bars = (part: typeof ranked) =>
    part.map(({ name, share, holds }) => ({
      x: [0, share] as const,
      y: name,
      tip: `${name}: ${f.percent(share)}`,
      behind: rowsOf(holds),
    }));
  // The first total is the first bar's own end, where its label stands.
  const running = all.map(({ name }, index) => ({ x: sum(all.slice(0, index + 1)), y: name })).slice(1);
  const widest = Math.max(...all.map(({ share }) => share));
  return {
    kind: 'plot',
    x: { format: 'percent', domain: [0, Math.max(1.03, 1.2 * widest, ...running.map(({ x }) => x))] },
    y: { scale: 'band' },
    layers: [
      { mark: 'boxes', colour, boxes: bars(named) },
      { mark: 'boxes', colour: 'muted', boxes: bars(rest) },
      { mark: 'line', colour: 'muted', label: words.components.cumulative, points: running },
      {
        mark: 'dots',
        colour: 7,
        points: running.map((point, index) => ({ ...point, behind: rowsOf(held(all.slice(0, index + 2))) })),
      },
      {
        mark: 'labels',
        anchor: 'start',
        points: all.map(({ name, share }) => ({ x: share, y: name, text: f.percent(share, 2) })),
      },
    ],
  };
}

export function componentSection(page: Page): Block[] {
  const { terms, result } = page;
  const words = componentWords(page.language);
  const { components, fleet } = result;
  if (components.length < 2) return [];
  const measures = [
    { key: 'failureShare', id: 'failures', colour: 0, present: fleet.failures > 0 },
    { key: 'costShare', id: 'cost', colour: 2, present: (fleet.cost ?? 0) > 0 },
    { key: 'downtimeShare', id: 'downtime', colour: 1, present: components.some(({ downtimeShare }) => downtimeShare) },
  ] as const;
  const charted = measures.filter(({ present }) => present).slice(0, 2);
  const half = charted.length > 1 && components.every(({ name }) => name.length <= SHORT_NAME);
  const charts = charted.flatMap(({ key, id, colour }) =>
    chartOf(page, { id: `pareto-${id}`, title: page.words.components.shares[id], half }, () =>
      paretoChart(page, key, colour),
    ),
  );
  const head = {
    id: 'components',
    title: words.components.title,
    note: words.components.note,
    summaryRows: 3,
    pageRows: PAGE_ROWS,
  };
  const table = tableOf(head, components, [
    { label: terms.component, names: 'component', of: (row) => row.name },
    ...shareColumns(page),
    {
      label: words.components.period,
      of: (row) =>
        result.basis === 'totals' || fleet.failures === 0
          ? null
          : words.components.patterns[row.model?.pattern ?? 'unclear'],
    },
  ]);
  return sectionOf({ id: 'what-fails', title: words.components.title }, [...charts, ...table]);
}
