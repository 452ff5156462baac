import type { Unit } from '../../base/unit.ts';
import { type Maintainability, quantileOf } from '../../fleet/indicators/maintainability.ts';
import { countUpTo } from '../../numerics/sort.ts';
import type { Chart, Layer } from '../../report/chart.ts';
import type { Block, Figure } from '../../report/document.ts';
import { axisLabel } from '../common/curve.ts';
import { lawWords } from '../common/laws/ru.ts';
import { worked } from '../common/worked-figure.ts';
import { eventsWhere } from './event-keys.ts';
import { ratioFigures } from './indicator-figures.ts';
import { chartOf, figuresOf, inFittingUnit, type Page, sectionOf, tableOf } from './page.ts';
import { analyzeWorkings } from './ru.ts';
import { timelineBlocks } from './timeline.ts';

const STOPS_LISTED = 5;
const PAGE_ROWS = 16;
const CURVE_POINTS = 120;
const behind = eventsWhere({ repaired: 1 });

function hoursTable(page: Page): Block[] {
  const { terms, words, hour } = page;
  const names = { ...terms.states, assumedRepair: words.stops.assumed };
  return tableOf({ id: 'hours', title: words.stops.hours }, page.result.timeBudget?.states ?? [], [
    { label: words.stops.state, of: (row) => names[row.state] },
    { label: words.events.hours, unit: hour, of: (row) => row.hours },
    { label: words.components.share, format: 'percent', of: (row) => row.share },
  ]);
}

export function openOrdersSection({ terms, words, hour, result }: Page): Block[] {
  const title = words.stops.open;
  const table = tableOf({ id: 'open-orders', title, pageRows: PAGE_ROWS }, result.openOrders?.orders ?? [], [
    { label: words.events.row, format: 'text', of: (order) => String(order.row) },
    { label: terms.machine, names: 'machine', of: (order) => order.machine },
    { label: words.events.kind, of: (order) => terms.kinds[order.kind] },
    { label: terms.component, names: 'component', of: (order) => order.component },
    { label: words.events.start, format: 'date', of: (order) => order.start },
    { label: words.stops.openFor, unit: hour, of: (order) => order.hoursOpen },
    { label: words.stops.ranSince, of: (order) => (order.ranSince ? words.stops.yes : null) },
  ]);
  return sectionOf({ id: 'still-open', title, detail: true }, table);
}

export function longStopsTable(page: Page): Block[] {
  const { terms, words, hour } = page;
  const { stops = [], dominant = null } = page.result.longStops ?? {};
  const listed = stops.slice(0, Math.max(STOPS_LISTED, dominant?.count ?? 0));
  const tones = listed.map((_, index) => (index < (dominant?.count ?? 0) ? ('warning' as const) : null));
  const clipped = listed.some((stop) => stop.hoursInPeriod < stop.hours - 0.01);
  return tableOf({ id: 'long-stops', title: words.stops.longest, tones, summaryRows: 3, pageRows: PAGE_ROWS }, listed, [
    { label: words.events.row, format: 'text', of: (stop) => String(stop.row) },
    { label: terms.machine, names: 'machine', of: (stop) => stop.machine },
    { label: words.events.kind, of: (stop) => terms.kinds[stop.kind] },
    { label: terms.component, names: 'component', of: (stop) => stop.component },
    { label: terms.mode, detail: true, of: (stop) => stop.mode },
    { label: words.events.start, format: 'date', of: (stop) => stop.start },
    { label: words.events.end, format: 'date', of: (stop) => stop.end },
    { label: words.events.hours, unit: hour, of: (stop) => stop.hours },
    { label: words.stops.inPeriod, unit: hour, of: (stop) => (clipped ? stop.hoursInPeriod : null) },
  ]);
}

export function stopsSection(page: Page): Block[] {
  const { words, result } = page;
  if (!result.fleet.hours)
    return sectionOf({ id: 'stops', title: words.stops.failureTimeline, detail: true }, timelineBlocks(page));
  const { utilisation, downtimeRatio, repairRatio, calendarUse } = ratioFigures(page);
  return sectionOf({ id: 'stops', title: words.stops.title, detail: true }, [
    ...figuresOf([repairRatio, utilisation, downtimeRatio, calendarUse]),
    ...timelineBlocks(page),
    ...hoursTable(page),
    ...(result.longStops?.dominant ? [] : longStopsTable(page)),
  ]);
}

function restorationChart(page: Page): Chart {
  const { words, repairTimes: times } = page;
  const instant = countUpTo(times, 0);
  const [shortest, longest] = [0.005, 0.995].map((share) => quantileOf(times.subarray(instant), share));
  const grid = Array.from(
    { length: CURVE_POINTS + 1 },
    (_, step) => 0.8 * shortest * ((1.5 * longest) / shortest) ** (step / CURVE_POINTS),
  );
  const law = page.repairFit?.fitted[0]?.law;
  const layers: Layer[] = [
    {
      mark: 'line',
      step: true,
      label: words.repairs.observed,
      points: grid.map((x) => ({ x, y: countUpTo(times, x) / times.length })),
    },
  ];
  if (law) {
    const points = grid.map((x) => ({ x, y: 1 - (1 - instant / times.length) * law.reliability(x) }));
    layers.push({
      mark: 'line',
      dashed: true,
      colour: 1,
      label: lawWords(page.language).names[law.distribution],
      points,
    });
  }
  return {
    kind: 'plot',
    height: 220,
    x: { label: axisLabel(words.repairs.time, page.hour), scale: 'log' },
    y: { format: 'percent', domain: [0, 1] },
    layers,
  };
}

function repairFigures(page: Page, { restorationRate, median, ninetieth, repairs }: Maintainability): Block[] {
  const { f, terms, words, language } = page;
  const notes = analyzeWorkings(language);
  const best = page.repairFit?.fitted[0]?.result;
  const quantile = (label: string, { value, unit }: { value: number; unit: Unit }, share: number): Figure =>
    worked(
      { label, value, unit: f.unit(unit), behind },
      {
        formula: '\\tau_{(\\lceil p n \\rceil)}',
        numbers: `\\lceil ${f.tex(share)} \\cdot ${repairs} \\rceil = ${Math.ceil(share * repairs)}`,
        note: notes.quantile,
      },
      f,
    );
  return figuresOf([
    quantile(words.repairs.median, inFittingUnit(median), 0.5),
    quantile(words.repairs.ninetieth, inFittingUnit(ninetieth), 0.9),
    worked(
      { label: terms.restorationRate, value: restorationRate, unit: f.perUnit('h'), behind },
      {
        formula: `\\mu = \\frac{1}{${notes.signs.mttr}}`,
        numbers: `\\mu = \\frac{1}{${f.tex(page.result.fleet.mttr.value)}}`,
      },
      f,
    ),
    best &&
      worked(
        { label: words.repairs.law, value: lawWords(language).names[best.distribution], behind },
        {
          formula: '\\text{AICc} = 2k - 2\\ln L + \\frac{2k(k+1)}{n-k-1}',
          numbers: `\\ln L = ${f.tex(best.logLikelihood)},\\quad \\text{AICc} = ${f.tex(best.aicc)}`,
          note: notes.repairLaw,
        },
        f,
      ),
  ]);
}

export function repairSection(page: Page): Block[] {
  const { f, words } = page;
  const within = ({ value, unit }: ReturnType<typeof inFittingUnit>): string => f.amount(value, unit);
  const { maintainability } = page.result;
  if (!maintainability) return [];
  return sectionOf({ id: 'repairs', title: words.repairs.title, detail: !page.asked.within }, [
    ...repairFigures(page, maintainability),
    ...(page.repairFit
      ? chartOf(page, { id: 'restoration-chart', title: words.repairs.restoration, behind }, () =>
          restorationChart(page),
        )
      : []),
    ...tableOf({ id: 'restoration', title: words.repairs.table }, maintainability.restoration, [
      { label: words.repairs.within, of: (row) => within(inFittingUnit(row.time)) },
      { label: words.repairs.observed, format: 'percent', of: (row) => row },
      { label: words.repairs.byLaw, format: 'percent', of: (row) => row.byLaw },
    ]),
  ]);
}
