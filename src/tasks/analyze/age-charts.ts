import type { Estimate } from '../../base/estimate.ts';
import { DAY, parseIso } from '../../base/wall-clock.ts';
import type { CumulativePoint } from '../../repairable/mean-cumulative.ts';
import type { Behind } from '../../report/behind.ts';
import type { Axis, Chart, Layer } from '../../report/chart.ts';
import { axisLabel } from '../common/curve.ts';
import { type EventTests, eventsWhere, justAbove, RATED } from './event-keys.ts';
import { type Page, thinned } from './page.ts';

const MOST_STEPS = 400;

export function ageAxis({ words, result, unit }: Page): Axis {
  return { label: axisLabel(words.trend.age(result.fromNew), unit) };
}

export function cumulativeChart(
  page: Page,
  all: readonly CumulativePoint[],
  style: { colour: number; of: EventTests; unit?: string; model?: Layer },
): Chart {
  const points = thinned(all, MOST_STEPS);
  const { colour, model } = style;
  const band = points.map(({ time, value, lower, upper }) => ({
    at: time,
    lower: lower ?? value,
    upper: upper ?? value,
  }));
  const upTo = (age: number): Behind => eventsWhere({ ...style.of, age: { below: justAbove(age) } });
  const line = [{ x: 0, y: 0 }, ...points.map(({ time, value }) => ({ x: time, y: value, behind: upTo(time) }))];
  return {
    kind: 'plot',
    x: ageAxis(page),
    y: { label: style.unit },
    layers: [
      {
        mark: 'band',
        colour,
        step: true,
        points: band,
        label: all.some(({ lower }) => lower !== null) ? page.terms.bounds(page.result.confidence) : undefined,
      },
      { mark: 'line', colour, step: true, points: line, label: model && page.words.trend.observed },
      ...(model ? [model] : []),
    ],
  };
}

export function mcfChart(page: Page): Chart {
  const { mcf, trend } = page.result;
  const [shape, scale] = [trend?.powerLaw?.shape.value, trend?.powerLaw?.scale.value];
  if (!shape || !scale) return cumulativeChart(page, mcf, { colour: 0, of: { failed: 1 } });
  const ages = Array.from({ length: 61 }, (_, step) => (mcf[mcf.length - 1].time * step) / 60);
  const points = ages.map((x) => ({ x, y: (x / scale) ** shape }));
  return cumulativeChart(page, mcf, {
    colour: 0,
    of: { failed: 1 },
    model: { mark: 'line', colour: 1, dashed: true, points, label: page.words.trend.powerLaw },
  });
}

interface Span {
  readonly from: number;
  readonly to: number;
  readonly estimate: Estimate;
  readonly tip: string;
  readonly behind: Behind;
}

/** An estimate for each span, with its bounds. One wild bound must not flatten the rest, so the axis may cut it. */
function spanChart(spans: readonly Span[], x: Axis, y: Axis, overall: number | null, bars: boolean): Chart {
  const known = spans.filter(({ estimate }) => estimate.value !== null);
  const values = known.map(({ estimate }) => estimate.value ?? 0);
  const highest = (list: readonly number[]): number => list.reduce((most, value) => Math.max(most, value), 0);
  const top = Math.min(2 * highest(values), highest(known.map(({ estimate }) => estimate.upper ?? 0)));
  const middle = ({ from, to }: Span): number => (from + to) / 2;
  const marks: Layer = bars
    ? {
        mark: 'boxes',
        faint: true,
        boxes: known.map(({ from, to, tip, behind }, i) => ({ x: [from, to], y: [0, values[i]], tip, behind })),
      }
    : {
        mark: 'dots',
        points: known.map((span, i) => ({ x: middle(span), y: values[i], tip: span.tip, behind: span.behind })),
      };
  const segments = known.map((span, i) => ({
    x1: middle(span),
    x2: middle(span),
    y1: span.estimate.lower ?? values[i],
    y2: span.estimate.upper ?? values[i],
  }));
  return {
    kind: 'plot',
    x: { ...x, domain: [spans[0].from, spans[spans.length - 1].to] },
    y: bars && top > 0 ? { ...y, domain: [0, 1.05 * top] } : y,
    layers: [
      marks,
      { mark: 'segments', segments },
      ...(overall === null ? [] : [{ mark: 'rule' as const, y: overall }]),
    ],
  };
}

function flowAxis({ f, result, terms }: Page): Axis {
  return { label: axisLabel(terms.failureFlow, f.perUnit(result.unit)) };
}

export function flowChart(page: Page): Chart {
  const { f, result } = page;
  const spans = result.flow.map((interval) => ({
    from: interval.from,
    to: interval.to,
    estimate: interval,
    tip: `${f.number(interval.from)}–${f.amount(interval.to, result.unit)}: ${f.estimate(interval)}`,
    behind: eventsWhere({
      failed: 1,
      age: { ...(interval.from > 0 && { above: justAbove(interval.from) }), below: justAbove(interval.to) },
    }),
  }));
  return spanChart(spans, ageAxis(page), flowAxis(page), result.fleet.failureFlow.value, true);
}

export function periodChart(page: Page, key: 'failureFlow' | 'availability'): Chart {
  const { f, result } = page;
  const flow = key === 'failureFlow';
  const spans = result.periods.map((period, index) => {
    const [from, to] = [parseIso(period.from), parseIso(period.to) + DAY];
    // The last period takes what happened at its very end. A stop's hours fall in each period that it reaches.
    const before = index + 1 < result.periods.length ? { below: to } : {};
    const rows: EventTests = flow
      ? { ...RATED, start: { above: from - 1, ...before } }
      : { state: 'repair', start: before, end: { above: from } };
    const tip = `${period.name}: ${f.estimate(period[key], flow ? 'number' : 'percent')}`;
    return { from, to, estimate: period[key], tip, behind: eventsWhere(rows) };
  });
  const y: Axis = flow ? flowAxis(page) : { label: page.terms.availability, format: 'percent' };
  return spanChart(spans, { scale: 'date' }, y, result.fleet[key].value, flow);
}
