import type { Unit } from '../../base/unit.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Spares } from '../../maintenance/spares/spares.ts';
import type { ChartBlock, Document, Figure, Finding, TableBlock } from '../../report/document.ts';
import { lawInWords } from '../common/stated-law.ts';
import { worked } from '../common/worked-figure.ts';
import type { View } from '../task.ts';
import { sparesWords } from './words.ts';

export interface SparesResult extends Spares {
  readonly unit: Unit;
}

const NEIGHBOURS = 3;

export function sparesFindings(result: SparesResult, language: Language): Finding[] {
  const [words, f] = [sparesWords(language), formatFor(language)];
  const { stock, units, time, unit, serviceLevel, expected, levels } = result;
  const fewer = levels.find((level) => level.stock === stock - 1);
  return [
    { text: words.keep(stock, units, f.amount(time, unit), serviceLevel), tone: 'good' },
    { text: `${words.expect(expected)} ${fewer ? words.fewer(fewer.serviceLevel) : ''}`.trim() },
  ];
}

export function sparesFigures(result: Spares, language: Language): Figure[] {
  const [words, f] = [sparesWords(language), formatFor(language)];
  const { method, units, time, expected, sd, stock, serviceLevel, requiredLevel, parameters } = result;
  const [mean, size] = [f.tex(expected), f.tex(stock, 12)];
  const count =
    method === 'poisson'
      ? {
          formula: 'a = N \\lambda t',
          numbers: `a = ${f.tex(units)} \\cdot ${f.tex(parameters.rate)} \\cdot ${f.tex(time)}`,
        }
      : {
          formula: 'a = N \\cdot M(t)',
          numbers: `a = ${f.tex(units)} \\cdot ${f.tex(expected / units)}`,
          note: words.renewalNote,
        };
  const level = {
    poisson: {
      formula: 'P(D \\le s) = \\sum_{k=0}^{s} \\frac{a^k}{k!} e^{-a}',
      numbers: `\\sum_{k=0}^{${size}} \\frac{(${mean})^k}{k!} e^{-${mean}}`,
    },
    renewal: {
      formula: 'D = \\sum_{i=1}^{N} n_i, \\quad P(n_i \\ge k) = F^{*k}(t)',
      numbers: `P(D \\le ${size})`,
      note: words.convolutionNote,
    },
    normal: {
      formula: 'P(D \\le s) = \\Phi\\left(\\frac{s + 1/2 - a}{\\sigma}\\right)',
      numbers: `\\Phi\\left(\\frac{${size} + 1/2 - ${f.tex(expected, 10)}}{${f.tex(sd)}}\\right)`,
    },
  }[method];
  return [
    worked(
      { label: words.stock, value: stock, format: 'integer' },
      {
        formula: 's = \\min \\{ s : P(D \\le s) \\ge p \\}',
        numbers: `P(D \\le ${size}) = ${f.tex(serviceLevel)} \\ge ${f.tex(requiredLevel)}`,
      },
      f,
    ),
    worked({ label: words.level, value: serviceLevel, format: 'percent', note: words.methods[method] }, level, f),
    worked({ label: words.expected, value: expected, note: words.spread(sd) }, count, f),
  ];
}

function levelsTable({ levels, stock }: Spares, language: Language): TableBlock {
  const words = sparesWords(language);
  const place = levels.findIndex((level) => level.stock === stock);
  const near = levels.slice(Math.max(0, place - NEIGHBOURS), place + NEIGHBOURS + 1);
  return {
    type: 'table',
    id: 'levels',
    title: words.levels,
    columns: [
      { label: words.stock, format: 'integer' },
      { label: words.level, format: 'percent' },
    ],
    rows: near.map((level) => [level.stock, level.serviceLevel]),
    tones: near.map((level) => (level.stock === stock ? 'good' : null)),
  };
}

export function levelsChart({ levels, stock, serviceLevel, requiredLevel }: Spares, language: Language): ChartBlock {
  const words = sparesWords(language);
  return {
    type: 'chart',
    id: 'level-by-stock',
    title: words.levels,
    chart: {
      kind: 'plot',
      x: { label: words.stock, format: 'integer' },
      y: { label: words.level, format: 'percent', domain: [0, 1] },
      layers: [
        {
          mark: 'line',
          colour: 0,
          step: true,
          points: levels.map((level) => ({ x: level.stock, y: level.serviceLevel })),
        },
        { mark: 'rule', y: requiredLevel, text: words.required },
        { mark: 'dots', colour: 'good', points: [{ x: stock, y: serviceLevel }] },
      ],
    },
  };
}

export function sparesDocument(result: SparesResult, { language, charts }: View): Omit<Document, 'language'> {
  return {
    title: sparesWords(language).title,
    subtitle: lawInWords(result, result.unit, language),
    findings: sparesFindings(result, language),
    blocks: [
      { type: 'figures', figures: sparesFigures(result, language) },
      ...(charts ? [levelsChart(result, language)] : []),
      levelsTable(result, language),
    ],
  };
}
