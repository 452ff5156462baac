import type { Unit } from '../../base/unit.ts';
import type { LawFigures, LifeFigures } from '../../distributions/evaluate-law.ts';
import type { Block, Figure, Working } from '../../report/document.ts';
import { formatFor } from '../../report/format.ts';
import type { Language } from '../../report/language.ts';
import { distWords } from '../../report/messages/dist.ts';
import { terms } from '../../report/messages/terms.ts';
import { lawFormula } from '../law-formulas.ts';
import { worked } from '../worked-figure.ts';

const tex = String.raw;

export type DistResult = LawFigures & { readonly unit: Unit };

export function lawFigures(result: DistResult, language: Language): Figure[] {
  const [words, names, f] = [distWords(language), terms(language), formatFor(language)];
  const time = (label: string, value: number | null, working: Pick<Working, 'formula' | 'numbers'>): Figure =>
    value === null ? { label, value } : worked({ label, value, unit: f.unit(result.unit) }, working, f);
  const figures = [
    time(names.meanLife, result.mean, lawFormula(result, 'mean', f)),
    time(names.sd, result.sd, lawFormula(result, 'sd', f)),
    time(words.median, result.median, lawFormula(result, 'life', f, { gamma: 50 })),
    ...result.gammaLife.map(({ gamma, value }) =>
      time(names.gammaLife(gamma), value, lawFormula(result, 'life', f, { gamma })),
    ),
  ];
  if (!result.rho) return figures;
  const numbers = `(${f.tex(result.parameters.scale)})^{-${f.tex(result.parameters.shape)}}`;
  return [
    ...figures,
    worked({ label: words.rho, value: result.rho }, { formula: tex`\rho = \eta^{-\beta}`, numbers }, f),
  ];
}

export function remainingFigures(
  result: DistResult,
  left: NonNullable<DistResult['remaining']>,
  language: Language,
): Figure[] {
  const [words, f] = [distWords(language), formatFor(language)];
  const [age, reached, unit] = [f.tex(left.age), f.tex(left.reached), f.unit(result.unit)];
  return [
    worked(
      { label: words.reached, value: left.reached, format: 'percent' },
      lawFormula(result, 'reliability', f, { time: left.age }),
      f,
    ),
    worked(
      { label: words.meanLeft, value: left.mean, unit },
      {
        formula: tex`\bar T(a) = \frac{1}{P(a)}\int_a^\infty P(t)\,dt`,
        numbers: tex`\frac{1}{${reached}}\int_{${age}}^\infty P(t)\,dt`,
        note: words.integrated,
      },
      f,
    ),
    ...left.gammaLife.map(({ gamma, value }) =>
      worked(
        { label: words.gammaLeft(gamma), value, unit },
        {
          formula: tex`T_\gamma(a) = P^{-1}\left(\frac{\gamma}{100}\,P(a)\right) - a`,
          numbers: tex`P^{-1}(${f.tex(gamma / 100, 8)}\cdot ${reached}) - ${age}`,
          note: words.solved,
        },
        f,
      ),
    ),
  ];
}

/** How one row of the table of P, Q, f and λ comes about. */
export function pointWorkings(result: DistResult, point: LifeFigures['points'][number], language: Language): Block[] {
  const [names, f] = [terms(language), formatFor(language)];
  const step = (key: Exclude<keyof typeof point, 'time'>, formula: Pick<Working, 'formula' | 'numbers'>): Block => ({
    type: 'working',
    title: `${names[key]}, t = ${f.amount(point.time, result.unit)}`,
    ...formula,
    result: key.endsWith('reliability')
      ? f.probability(point[key])
      : `${f.number(point[key])} ${f.perUnit(result.unit)}`.trim(),
  });
  return [
    step('reliability', lawFormula(result, 'reliability', f, point)),
    step('density', lawFormula(result, 'density', f, point)),
    step('failureRate', {
      formula: tex`\lambda(t) = \frac{f(t)}{P(t)}`,
      numbers: point.reliability > 0 ? tex`\frac{${f.tex(point.density)}}{${f.tex(point.reliability)}}` : undefined,
    }),
  ];
}
