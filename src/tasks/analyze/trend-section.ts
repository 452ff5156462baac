import type { Forecast, Trend } from '../../fleet/indicators/fleet-trend.ts';
import type { Block, Figure } from '../../report/document.ts';
import { worked } from '../common/worked-figure.ts';
import { flowChart, mcfChart, periodChart } from './age-charts.ts';
import { indicatorColumns } from './columns.ts';
import { eventsWhere } from './event-keys.ts';
import { chartOf, figuresOf, type Page, sectionOf, tableOf, writePValue } from './page.ts';
import { analyzeWorkings } from './ru.ts';

/** Beyond so many failures a machine the flow has levelled out, and says little of the life distribution behind it. */
const MOST_RENEWALS = 5;

export function horizonOf({ f, result }: Page, { horizon }: Forecast): string {
  return f.amount(horizon, result.basis === 'dated' ? 'days' : result.unit);
}

function forecastFigure(page: Page, forecast: Forecast, { powerLaw }: Trend): Figure {
  const { f, words } = page;
  const [shape, scale] = [f.tex(powerLaw?.shape.value ?? null, 4), f.tex(powerLaw?.scale.value ?? null)];
  const gain = (beta: string, eta: string): string =>
    `N = \\sum_i \\left[\\left(\\frac{T_i + \\Delta_i}{${eta}}\\right)^{${beta}} - \\left(\\frac{T_i}{${eta}}\\right)^{${beta}}\\right]`;
  const ahead = f.tex(forecast.operatingTime);
  const working =
    forecast.model !== 'power-law'
      ? {
          formula: 'N = \\omega \\sum_i \\Delta_i',
          numbers: `N = ${f.tex(forecast.failureFlow)} \\cdot ${ahead}`,
        }
      : { formula: gain('\\beta', '\\eta'), numbers: `${gain(shape, scale)},\\quad \\sum_i \\Delta_i = ${ahead}` };
  return worked(
    {
      label: words.trend.forecast,
      value: forecast.failures,
      format: 'integer',
      note: `${words.trend.ahead(horizonOf(page, forecast))} · ${words.machineCount(forecast.machines)}`,
    },
    { ...working, note: analyzeWorkings(page.language).forecast[forecast.model] },
    f,
  );
}

function trendFigures(page: Page, trend: Trend): Block[] {
  const { f, words, unit } = page;
  const { laplace, adjusted, powerLaw, forecast } = trend;
  const notes = analyzeWorkings(page.language);
  const behind = eventsWhere({ failed: 1, age: {} });
  const verdict = words.trend.verdict(trend.direction, writePValue(page, trend.p));
  const [shape, count] = [f.tex(powerLaw?.shape.value ?? null, 4), powerLaw?.failures];
  const score = (n: string, beta: string): string =>
    `\\frac{${n}}{${beta}} + \\sum \\ln t = ${n}\\,\\frac{\\sum_i T_i^{${beta}} \\ln T_i}{\\sum_i T_i^{${beta}}}`;
  const root = (n: string, beta: string): string =>
    `\\eta = \\left(\\frac{\\sum_i T_i^{${beta}}}{${n}}\\right)^{1/${beta}}`;
  return figuresOf([
    worked(
      { label: words.trend.laplace, value: laplace.statistic, note: verdict, behind },
      {
        formula: 'U = \\frac{\\sum (t - T_i/2)}{\\sqrt{\\sum_i n_i T_i^2/12}}',
        numbers: `U = \\frac{${f.tex(laplace.sum)}}{\\sqrt{${f.tex(laplace.variance)}}}`,
        note: `${notes.laplace(trend.dispersion, adjusted.statistic)}${trend.calendar ? ` ${notes.calendar(writePValue(page, trend.calendar.p))}` : ''}`,
      },
      f,
    ),
    powerLaw &&
      worked(
        { label: words.trend.shape, value: powerLaw.shape, behind },
        { formula: score('n', '\\beta'), numbers: score(`${count}`, shape), note: notes.powerLaw },
        f,
      ),
    powerLaw &&
      worked(
        { label: words.trend.scale, value: powerLaw.scale, unit, behind },
        { formula: root('n', '\\beta'), numbers: root(`${count}`, shape) },
        f,
      ),
    forecast && forecastFigure(page, forecast, trend),
  ]);
}

function periodBlocks(page: Page): Block[] {
  const { terms, words, result } = page;
  const { per, periods } = result;
  if (!per || periods.length < 2) return [];
  const title = words.trend.periods[per];
  const keys = (['failureFlow', 'availability'] as const).filter(
    (key) => result.fleet.failures > 0 && result.fleet[key].value !== null,
  );
  return [
    ...keys.flatMap((key) =>
      chartOf(
        page,
        { id: `periods-${key}`, title: `${terms[key]} ${title.toLowerCase()}`, half: keys.length > 1 },
        () => periodChart(page, key),
      ),
    ),
    ...tableOf({ id: 'periods', title }, periods, [
      { label: words.trend.period, of: (row) => row.name },
      ...indicatorColumns(page),
    ]),
  ];
}

function ageTables(page: Page): Block[] {
  const { f, terms, words, unit, result } = page;
  const { flow, mcf, renewal } = result;
  const edges = [
    { label: words.trend.from, unit, of: (row: { from: number }) => row.from },
    { label: words.trend.to, unit, of: (row: { to: number }) => row.to },
  ];
  const rate = f.perUnit(result.unit);
  const implied = renewal && mcf[mcf.length - 1].value <= MOST_RENEWALS ? renewal : null;
  const mean = implied?.mean ? f.amount(implied.mean, result.unit, 3) : null;
  return [
    ...tableOf(
      {
        id: 'flow',
        title: words.trend.flow,
        only: result.basis === 'dated' && !page.asked.edges ? 'workbook' : undefined,
      },
      flow,
      [
        ...edges,
        { label: terms.machines, format: 'integer', of: (row) => row.machines },
        { label: terms.operatingTime, unit, of: (row) => row.operatingTime },
        { label: terms.failures, format: 'integer', of: (row) => row.failures },
        { label: terms.failureFlow, unit: rate, of: (row) => row },
      ],
    ),
    ...tableOf(
      { id: 'renewal', title: words.lives.renewal, note: words.lives.renewalNote(mean, implied?.adjusted ?? false) },
      implied?.intervals ?? [],
      [
        ...edges,
        { label: terms.failureFlow, unit: rate, of: (row) => flow.find(({ to }) => to === row.to)?.value ?? null },
        { label: terms.reliability, format: 'probability', of: (row) => row.reliability },
        { label: terms.unreliability, format: 'probability', of: (row) => row.unreliability },
        { label: terms.density, unit: rate, of: (row) => row.density },
        { label: terms.failureRate, unit: rate, of: (row) => row.failureRate },
      ],
    ),
    ...tableOf({ id: 'mcf', title: words.trend.mcf, only: 'workbook' }, mcf, [
      { label: terms.operatingTime, unit, of: (row) => row.time },
      { label: terms.machines, format: 'integer', of: (row) => row.atRisk },
      { label: terms.failures, of: (row) => row },
    ]),
  ];
}

export function trendSection(page: Page): Block[] {
  const { words, result } = page;
  const aged =
    result.mcf.length > 0 && result.flow.length > 0 && (!result.clockInDoubt || page.asked.edges !== undefined);
  return sectionOf({ id: 'trend', title: words.trend.title, detail: !(page.asked.edges ?? page.asked.per) }, [
    ...(result.trend && aged ? trendFigures(page, result.trend) : []),
    ...(aged
      ? chartOf(page, { id: 'mcf-chart', title: words.trend.mcf, note: words.trend.mcfNote, half: true }, () =>
          mcfChart(page),
        )
      : []),
    ...(aged ? chartOf(page, { id: 'flow-chart', title: words.trend.flow, half: true }, () => flowChart(page)) : []),
    ...periodBlocks(page),
    ...(aged ? ageTables(page) : []),
  ]);
}
