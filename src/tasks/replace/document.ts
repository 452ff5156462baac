import type { Estimate } from '../../base/estimate.ts';
import type { Unit } from '../../base/unit.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Replacement } from '../../maintenance/replacement-age.ts';
import type { Layer } from '../../report/chart.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import type { ChartBlock, Document, Figure, Finding, TableBlock } from '../../report/document.ts';
import { axisLabel } from '../common/curve.ts';
import { filledColumns } from '../common/filled-columns.ts';
import { lawInWords } from '../common/stated-law.ts';
import { terms } from '../common/words.ts';
import { worked } from '../common/worked-figure.ts';
import type { View } from '../task.ts';
import { replaceWords } from './words.ts';

export interface ReplaceResult extends Replacement {
  readonly unit: Unit;
}

/** The curve rises without limit toward age 0, so it is drawn only up to this many times running to failure. */
const CURVE_CEILING = 1.8;

export function replaceFindings(result: ReplaceResult, language: Language, age?: Estimate): Finding[] {
  const [words, f] = [replaceWords(language), formatFor(language)];
  const { unit, goal, saving, nearBest, reason } = result;
  if (reason) return [{ text: `${words.runToFailure} ${describeNotice(reason, language)}` }];
  const written = age ? f.estimate(age, 'number', unit) : f.amount(result.age, unit);
  const range = words.nearBest(
    f.amount(nearBest?.from ?? null, unit, 3),
    nearBest?.to ? f.amount(nearBest.to, unit, 3) : null,
  );
  return [
    { text: words.replaceAt(written, goal, saving), tone: 'good' },
    { text: `${range} ${words.failFirst(result.unreliability)}` },
  ];
}

function rateFigures(result: ReplaceResult, language: Language): Figure[] {
  const [words, f] = [replaceWords(language), formatFor(language)];
  const { costs, downtimes, unreliability: failed, meanCycle, meanLife } = result;
  const spent = (planned: number, failure: number): string =>
    `${f.tex(planned)} \\cdot ${f.tex(1 - failed)} + ${f.tex(failure)} \\cdot ${f.tex(failed)}`;
  const [cycle, life] = [f.tex(meanCycle ?? Infinity), f.tex(meanLife ?? Infinity)];
  const figures: Figure[] = [];
  const add = (figure: Figure, formula: string, numbers: string): number =>
    figures.push(worked(figure, { formula, numbers }, f));
  if (costs) {
    const unit = words.per(f.perUnit(result.unit));
    if (result.age !== null) {
      add(
        { label: words.costRate, value: result.costRate, unit },
        'C(a) = \\frac{c_p P(a) + c_f Q(a)}{\\int_0^a P(t)\\,dt}',
        `C = \\frac{${spent(costs.planned, costs.failure)}}{${cycle}}`,
      );
    }
    add(
      { label: words.unplannedCostRate, value: result.runToFailureCostRate, unit },
      'C(\\infty) = \\frac{c_f}{T}',
      `C = \\frac{${f.tex(costs.failure)}}{${life}}`,
    );
  }
  if (downtimes) {
    const format = 'probability';
    if (result.age !== null) {
      add(
        { label: terms(language).availability, value: result.availability, format },
        'K(a) = \\frac{\\int_0^a P(t)\\,dt}{\\int_0^a P(t)\\,dt + \\tau_p P(a) + \\tau_f Q(a)}',
        `K = \\frac{${cycle}}{${cycle} + ${spent(downtimes.planned, downtimes.failure)}}`,
      );
    }
    add(
      { label: words.unplannedAvailability, value: result.runToFailureAvailability, format },
      'K(\\infty) = \\frac{T}{T + \\tau_f}',
      `K = \\frac{${life}}{${life} + ${f.tex(downtimes.failure)}}`,
    );
  }
  return figures;
}

/** What is spent per unit of operating time, in money or in downtime. */
function spending({ goal }: Replacement, point: Pick<Replacement, 'costRate' | 'availability'>): number {
  return goal === 'cost' ? (point.costRate ?? 0) : 1 / (point.availability ?? 1) - 1;
}

function unplannedSpending(result: Replacement): number {
  return spending(result, { costRate: result.runToFailureCostRate, availability: result.runToFailureAvailability });
}

export function replaceFigures(result: ReplaceResult, language: Language, age?: Estimate): Figure[] {
  const [words, f] = [replaceWords(language), formatFor(language)];
  const penalties = result.goal === 'cost' ? result.costs : result.downtimes;
  if (result.age === null || !penalties) return rateFigures(result, language);
  const [planned, failure] = [f.tex(penalties.planned), f.tex(penalties.failure)];
  const sign = result.goal === 'cost' ? 'c' : '\\tau';
  const condition = '\\lambda(a) \\int_0^a P(t)\\,dt - Q(a)';
  const steps = {
    formula: `${condition} = \\frac{${sign}_p}{${sign}_f - ${sign}_p}`,
    numbers: `${condition} = \\frac{${planned}}{${failure} - ${planned}}`,
  };
  return [
    worked(
      { label: words.age, value: age ?? result.age, unit: f.unit(result.unit) },
      { ...steps, note: words.ageNote },
      f,
    ),
    worked(
      { label: words.saving[result.goal], value: result.saving, format: 'percent' },
      {
        formula: '1 - \\frac{C(a)}{C(\\infty)}',
        numbers: `1 - \\frac{${f.tex(spending(result, result))}}{${f.tex(unplannedSpending(result))}}`,
      },
      f,
    ),
    ...rateFigures(result, language),
  ];
}

export function curveChart(result: ReplaceResult, language: Language): ChartBlock {
  const [words, f] = [replaceWords(language), formatFor(language)];
  const byCost = result.goal === 'cost';
  const height = (point: Pick<Replacement, 'costRate' | 'availability'>): number =>
    (byCost ? point.costRate : point.availability) ?? 0;
  const ceiling =
    CURVE_CEILING * Math.max(unplannedSpending(result), spending(result, result.curve[result.curve.length - 1]));
  const points = result.curve
    .filter((point) => spending(result, point) <= ceiling)
    .map((point) => ({ x: point.age, y: height(point) }));
  const layers: Layer[] = [
    { mark: 'line', colour: 0, points },
    {
      mark: 'rule',
      y: (byCost ? result.runToFailureCostRate : result.runToFailureAvailability) ?? 0,
      text: words.unplanned,
    },
  ];
  if (result.age !== null)
    layers.push({ mark: 'dots', colour: 'good', label: words.best, points: [{ x: result.age, y: height(result) }] });
  const y = {
    label: byCost ? axisLabel(words.costRate, words.per(f.perUnit(result.unit))) : terms(language).availability,
  };
  const x = {
    label: axisLabel(words.age, f.unit(result.unit)),
    domain: [0, result.curve[result.curve.length - 1].age],
  };
  return { type: 'chart', id: 'curve', title: words.curve[result.goal], chart: { kind: 'plot', x, y, layers } };
}

function curveTable({ curve, unit }: ReplaceResult, language: Language): TableBlock {
  const [words, f] = [replaceWords(language), formatFor(language)];
  const table = filledColumns(curve, [
    { label: words.age, unit: f.unit(unit), of: (point) => point.age },
    { label: words.costRate, unit: words.per(f.perUnit(unit)), of: (point) => point.costRate },
    { label: terms(language).availability, format: 'probability', of: (point) => point.availability },
  ]);
  return { type: 'table', id: 'curve-points', title: words.curvePoints, only: 'workbook', ...table };
}

export function replaceDocument(result: ReplaceResult, { language, charts }: View): Omit<Document, 'language'> {
  return {
    title: replaceWords(language).age,
    subtitle: lawInWords(result, result.unit, language),
    findings: replaceFindings(result, language),
    blocks: [
      { type: 'figures', figures: replaceFigures(result, language) },
      ...(charts ? [curveChart(result, language)] : []),
      curveTable(result, language),
    ],
  };
}
