import type { LifeFigures } from '../../distributions/evaluate-law.ts';
import type { Block, Document, Finding, TableBlock } from '../../report/document.ts';
import { formatFor } from '../../report/format.ts';
import type { Language } from '../../report/language.ts';
import { distWords } from '../../report/messages/dist.ts';
import { terms } from '../../report/messages/terms.ts';
import { lawInWords } from '../stated-law.ts';
import type { View } from '../task.ts';
import { distCharts } from './charts.ts';
import { type DistResult, lawFigures, pointWorkings, remainingFigures } from './figures.ts';

const WORKED_POINTS = 3;

function findingsOf(result: DistResult, language: Language, timesAsked: boolean): Finding[] {
  const [words, f] = [distWords(language), formatFor(language)];
  const time = (value: number | null): string => f.amount(value, result.unit);
  const { remaining: left, gammaLife, points, rateCourse } = result;
  const survival = [
    ...gammaLife.slice(0, 1).map(({ gamma, value }) => words.survive(gamma, time(value))),
    ...points.slice(0, timesAsked && !left ? 1 : 0).map((point) => words.atTime(time(point.time), point.unreliability)),
  ];
  const aged = left?.gammaLife
    .slice(0, 1)
    .map(({ gamma, value }) =>
      words.aged(time(left.age), left.mean === null ? null : time(left.mean), gamma, time(value)),
    );
  return [
    ...(aged ?? []),
    [words.life(result.mean === null ? null : time(result.mean), time(result.median)), ...survival].join(' '),
    words.course[rateCourse.shape](time(rateCourse.turnsAt)),
  ].map((text) => ({ text }));
}

function pointsTable({ unit }: DistResult, { points }: LifeFigures, language: Language, further: boolean): TableBlock {
  const [words, names, f] = [distWords(language), terms(language), formatFor(language)];
  return {
    type: 'table',
    id: further ? 'remaining-points' : 'points',
    title: further ? words.furtherPoints : words.points,
    columns: [
      { label: further ? words.furtherTime : names.time, unit: f.unit(unit) },
      { label: 'P(t)', format: 'probability' },
      { label: 'Q(t)', format: 'probability' },
      { label: 'f(t)', unit: f.perUnit(unit) },
      { label: 'λ(t)', unit: f.perUnit(unit) },
    ],
    rows: points.map((point) => [point.time, point.reliability, point.unreliability, point.density, point.failureRate]),
  };
}

function remainingSection(result: DistResult, language: Language): Block[] {
  const left = result.remaining;
  if (!left) return [];
  const title = distWords(language).remaining(formatFor(language).amount(left.age, result.unit));
  const figures = remainingFigures(result, left, language);
  const blocks: Block[] = [{ type: 'figures', figures }, pointsTable(result, left, language, true)];
  return [{ type: 'section', id: 'remaining', title, blocks }];
}

export function distDocument(
  result: DistResult,
  { language, charts }: View,
  timesAsked: boolean,
): Omit<Document, 'language'> {
  return {
    title: distWords(language).title,
    subtitle: lawInWords(result, result.unit, language),
    findings: findingsOf(result, language, timesAsked),
    blocks: [
      { type: 'figures', figures: lawFigures(result, language) },
      pointsTable(result, result, language, false),
      ...result.points
        .slice(0, timesAsked ? WORKED_POINTS : 1)
        .flatMap((point) => pointWorkings(result, point, language)),
      ...(charts ? distCharts(result, language) : []),
      ...remainingSection(result, language),
    ],
  };
}
