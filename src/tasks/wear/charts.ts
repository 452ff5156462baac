import { groupBy } from '../../base/group-by.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Behind } from '../../report/behind.ts';
import type { Chart, Layer } from '../../report/chart.ts';
import { COLOURS } from '../../report/chart.ts';
import type { ChartBlock } from '../../report/document.ts';
import type { FittedSeries } from '../../wear/forecast.ts';
import type { WearForecast } from '../../wear/predict-wear.ts';
import { nameOf } from '../../wear/series.ts';
import { axisLabel, curve } from '../common/curve.ts';
import { terms } from '../common/ru.ts';
import { wearWords } from './ru.ts';

const MOST_PATHS = 30;
const MOST_OVERVIEWS = 6;
const MOST_SINGLE = 6;
const MOST_DOTS = 100;
const STEPS = 60;

export interface ChartView {
  readonly result: WearForecast;
  readonly language: Language;
  /** The header of the readings' column, where it names them. */
  readonly header: string | null;
}

/** A little beyond the crossing and its bounds, but not so far that the readings shrink to a corner. */
function lastAge({ forecast: { age, life } }: FittedSeries): number {
  const crossing = life.value ?? age;
  return 1.05 * Math.max(age, Math.min(life.upper ?? crossing, 1.3 * crossing, 20 * age));
}

function dotsOf({ series }: FittedSeries): { x: number; y: number; behind: Behind }[] {
  const behind = { input: 'readings', machine: series.machine, component: series.component };
  const stride = Math.ceil(series.ages.length / MOST_DOTS);
  const points = series.ages.map((x, i) => ({ x, y: series.values[i], behind }));
  return points.filter((_, i) => (points.length - 1 - i) % stride === 0);
}

/** The span of the readings and the limit, with a margin; steep curves and wide bands are cut to it. */
function valueRange(group: readonly FittedSeries[]): [number, number] {
  const values = group.flatMap((each) => [each.series.limit, ...dotsOf(each).map(({ y }) => y)]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = 0.1 * (most - least || Math.abs(most) || 1);
  return [least >= 0 ? Math.max(0, least - margin) : least - margin, most + margin];
}

function plot(
  group: readonly FittedSeries[],
  layers: readonly Layer[],
  { result, language, header }: ChartView,
): Chart {
  const [f, words] = [formatFor(language), wearWords(language)];
  const { parameter, limit } = group[0].series;
  const unit = f.unit(result.valueUnit);
  const named = header !== null && !/^(value|значение)/i.test(header) ? header : axisLabel(words.reading, unit);
  return {
    kind: 'plot',
    x: { label: axisLabel(terms(language).operatingTime, f.unit(result.unit)) },
    y: { label: parameter === null ? named : axisLabel(parameter, unit), domain: valueRange(group) },
    layers: [...layers, { mark: 'rule', y: limit, colour: 'bad', text: `${words.limit} ${f.number(limit, 6)}` }],
  };
}

function pathPoints(each: FittedSeries, [least, most]: readonly number[]): { x: number; y: number }[] {
  const points = each.path ? curve(each.path.at, each.series.ages[0], lastAge(each), STEPS) : [];
  return points.filter(({ y }) => y >= least && y <= most);
}

function singleChart(each: FittedSeries, view: ChartView): Chart {
  const [f, words] = [formatFor(view.language), wearWords(view.language)];
  const range = valueRange([each]);
  const clamp = (value: number): number => Math.min(range[1], Math.max(range[0], value));
  const { path, series, forecast } = each;
  const band = curve(() => 0, series.ages[0], lastAge(each), STEPS).flatMap(({ x }) => {
    const edges = path?.band(x);
    return edges ? [{ at: x, lower: clamp(edges[0]), upper: clamp(edges[1]) }] : [];
  });
  const layers: Layer[] = [];
  if (band.length > 0)
    layers.push({ mark: 'band', points: band, colour: 0, label: terms(view.language).bounds(view.result.confidence) });
  if (path) layers.push({ mark: 'line', points: pathPoints(each, range), colour: 0, label: words.fitted });
  layers.push({ mark: 'dots', points: dotsOf(each), colour: 0, label: words.readings });
  const life = forecast.life.value;
  if (life !== null && life <= lastAge(each)) {
    const tip = `${words.life}: ${f.estimate(forecast.life, 'number', view.result.unit)}`;
    layers.push({ mark: 'dots', points: [{ x: life, y: series.limit, tip }], colour: 'bad', hollow: true });
  }
  return plot([each], layers, view);
}

function overviewChart(group: readonly FittedSeries[], view: ChartView): Chart {
  const f = formatFor(view.language);
  const range = valueRange(group);
  const layers = group.flatMap((each, i): Layer[] => {
    const [colour, name] = [i % COLOURS, each.series.machine ?? ''];
    const dots = dotsOf(each).map((dot) => ({ ...dot, tip: `${name}: ${f.number(dot.x)}; ${f.number(dot.y)}` }));
    return [
      { mark: 'line', points: pathPoints(each, range), colour, label: group.length <= COLOURS ? name : undefined },
      { mark: 'dots', points: dots, colour },
    ];
  });
  return plot(group, layers, view);
}

/** All paths of each parameter together. `inService` is in order of urgency. */
export function overviewCharts(inService: readonly FittedSeries[], view: ChartView): ChartBlock[] {
  const groups = groupBy(inService, ({ series }) => [series.component, series.parameter, series.limit]);
  const shown = groups.filter((group) => group.length > 1).slice(0, MOST_OVERVIEWS);
  return shown.map((group, i) => ({
    type: 'chart',
    id: `paths-${i + 1}`,
    title: wearWords(view.language).overview(nameOf({ ...group[0].series, machine: null })),
    chart: overviewChart(group.slice(0, MOST_PATHS), view),
    half: shown.length > 1,
  }));
}

/** The most urgent parts one by one, with their bands. */
export function singleCharts(inService: readonly FittedSeries[], view: ChartView): ChartBlock[] {
  const words = wearWords(view.language);
  const isPast = ({ forecast }: FittedSeries): boolean => forecast.status === 'past-limit';
  const past = inService.filter(isPast);
  // A forecast is of more use to see than yet another part that is known to be worn out.
  const others = inService.filter((each) => !isPast(each));
  const shown = [...past.slice(0, Math.max(2, MOST_SINGLE - others.length)), ...others].slice(0, MOST_SINGLE);
  return shown.map((each, i) => ({
    type: 'chart',
    id: `path-${i + 1}`,
    title: words.named(nameOf(each.series)) || words.fitted,
    chart: singleChart(each, view),
    half: inService.length > 1,
  }));
}
