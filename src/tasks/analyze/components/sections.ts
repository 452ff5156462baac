import type { ComponentResult } from '../../../fleet/components/components.ts';
import type { Fit } from '../../../life/fitting/fit-result.ts';
import type { Chart } from '../../../report/chart.ts';
import type { Block } from '../../../report/document.ts';
import type { ItemColumn } from '../../common/filled-columns.ts';
import { probabilityPlot, reliabilityChart } from '../../common/life-report/charts.ts';
import { lifeWords } from '../../common/life-report/words.ts';
import { gammaLifeWorking, meanWorking } from '../../common/life-report/workings.ts';
import { lawWords } from '../../common/words.ts';
import { shareColumns } from '../columns.ts';
import { chartOf, figuresOf, type Page, sectionOf, tableOf } from '../page.ts';
import { componentWords } from './words.ts';

const PARETO_BARS = 12;
/** Longer names leave the bars no room in a chart of half the page. */
const SHORT_NAME = 20;
const PAGE_ROWS = 12;
const LEADING = 4;
const FEWEST_TO_PLOT = 3;

const bestFit = ({ life }: ComponentResult): Fit | undefined => life?.fits.find(({ status }) => status === 'estimated');

function periodOf({ language }: Page, { life }: ComponentResult): string {
  return lifeWords(language).period[life?.period ?? 'too-few'];
}

/** The largest shares as bars, then the rest together, then what names no component; and their running total. */
function paretoChart(page: Page, key: 'failureShare' | 'downtimeShare' | 'costShare', colour: number): Chart {
  const { f, result } = page;
  const words = componentWords(page.language);
  const ranked = result.components
    .map((each) => ({ name: each.name, share: each[key] ?? 0 }))
    .sort((a, b) => b.share - a.share);
  const sum = (part: typeof ranked): number => part.reduce((total, { share }) => total + share, 0);
  const named = ranked.slice(0, PARETO_BARS).filter(({ share }) => share > 0);
  const rest = [
    { name: `(${words.components.others})`, share: sum(ranked.slice(PARETO_BARS)) },
    { name: `(${words.components.unnamed})`, share: 1 - sum(ranked) },
  ].filter(({ share }) => share > 1e-9);
  const all = [...named, ...rest];
  const bars = (part: typeof ranked): { x: [number, number]; y: string; tip: string }[] =>
    part.map(({ name, share }) => ({ x: [0, share], y: name, tip: `${name}: ${f.percent(share)}` }));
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
      { mark: 'dots', colour: 7, points: running },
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
      of: (row) => (result.basis === 'totals' || fleet.failures === 0 ? null : periodOf(page, row)),
    },
  ]);
  return sectionOf({ id: 'what-fails', title: words.components.title }, [...charts, ...table]);
}

function lifeColumns(page: Page, sample: Fit | undefined): ItemColumn<ComponentResult>[] {
  const { f, terms, unit, language } = page;
  const words = componentWords(page.language);
  return [
    { label: terms.component, names: 'component', of: (row) => row.name },
    { label: words.lives.lives, format: 'integer', of: (row) => row.life?.units ?? null },
    { label: words.lives.failed, format: 'integer', of: (row) => row.life?.failures ?? null },
    { label: words.lives.shape, of: (row) => row.life?.shape ?? null },
    { label: words.components.period, of: (row) => periodOf(page, row) },
    {
      label: words.lives.law,
      of: (row) => {
        const fit = bestFit(row);
        return fit ? lawWords(language).names[fit.distribution] : null;
      },
    },
    { label: terms.short.meanLife, unit, of: (row) => bestFit(row)?.mean ?? null },
    ...(sample?.gammaLife ?? []).map(({ gamma }, index) => ({
      label: terms.gammaLife(gamma),
      unit,
      of: (row: ComponentResult) => bestFit(row)?.gammaLife[index] ?? null,
    })),
    ...(sample?.reliability ?? []).map(({ time }, index) => ({
      label: words.lives.reliabilityAt(f.amount(time, page.result.unit)),
      format: 'probability' as const,
      of: (row: ComponentResult) => bestFit(row)?.reliability[index] ?? null,
    })),
  ];
}

function lifeFigures(page: Page, component: ComponentResult): Block[] {
  const { terms, unit, language, result } = page;
  const fit = bestFit(component);
  if (!fit) return [];
  const view = { language, unit: result.unit };
  return figuresOf([
    { label: terms.meanLife, value: fit.mean, unit, working: meanWorking(fit, view) },
    ...fit.gammaLife.map((life) => ({
      label: terms.gammaLife(life.gamma),
      value: life,
      unit,
      working: gammaLifeWorking(fit, life, view),
    })),
  ]);
}

/** The components that fail most and cost most, by turns. */
function leading(components: readonly ComponentResult[]): ComponentResult[] {
  const fitted = components.filter(({ life }) => (life?.failures ?? 0) >= FEWEST_TO_PLOT);
  const costly = fitted.toSorted((a, b) => (b.cost ?? 0) - (a.cost ?? 0));
  return [...new Set(fitted.flatMap((component, index) => [component, costly[index]]))].slice(0, LEADING);
}

function lifeCharts(page: Page, component: ComponentResult, index: number): Block[] {
  const { language, result } = page;
  const words = componentWords(page.language);
  const { name } = component;
  const best = page.componentFits.get(name)?.fitted[0];
  if (!best) return [];
  const view = { language, unit: result.unit };
  const workings = [
    meanWorking(best.result, view),
    ...best.result.gammaLife.map((life) => gammaLifeWorking(best.result, life, view)),
  ];
  return [
    ...chartOf(page, { id: `paper-${index}`, title: words.lives.paper(name), half: true }, () =>
      probabilityPlot(best, view),
    ),
    ...chartOf(page, { id: `reliability-${index}`, title: words.lives.curve(name), half: true }, () =>
      reliabilityChart(best, view),
    ),
    ...(result.components.length > 1 ? workings : []).map((working) => ({
      type: 'working' as const,
      ...working,
      title: `${working.title}: ${name}`,
    })),
  ];
}

export function livesSection(page: Page): Block[] {
  const { result } = page;
  const words = componentWords(page.language);
  const fitted = result.components.filter(({ life }) => life && life.failures > 0);
  if (fitted.length === 0) return [];
  const alone = result.components.length === 1;
  const table = tableOf(
    { id: 'lives', title: words.lives.table, pageRows: PAGE_ROWS },
    fitted,
    lifeColumns(page, fitted.map(bestFit).find(Boolean)),
  );
  return sectionOf({ id: 'component-lives', title: words.lives.title, detail: !page.asked.at }, [
    { type: 'text', text: words.lives.intro },
    ...(alone ? lifeFigures(page, fitted[0]) : []),
    ...table,
    ...leading(fitted).flatMap((component, index) => lifeCharts(page, component, index)),
  ]);
}
