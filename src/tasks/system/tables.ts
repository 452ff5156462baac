import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import type { Block, TableBlock } from '../../report/document.ts';
import type { BlockSummary, SystemAnalysis, SystemPoint } from '../../systems/system-result.ts';
import { lawWords } from '../common/laws/ru.ts';
import { terms } from '../common/ru.ts';
import { parameterLabel } from '../common/stated-law.ts';
import { systemWords, wordsFor } from './ru.ts';

export function pointsTable({ points, unit }: SystemAnalysis, language: Language): TableBlock {
  const [f, t, words] = [formatFor(language), terms(language), systemWords(language)];
  const [{ meanUnavailability, unreliability }] = points;
  const isProved = unreliability.value === null;
  return {
    type: 'table',
    id: 'points',
    title: words.overTime,
    columns: [
      { label: t.time, unit: f.unit(unit) },
      ...(isProved
        ? [{ label: words.lowerBound }, { label: words.upperBound }]
        : [
            { label: 'P(t)', format: 'probability' } as const,
            { label: 'Q(t)' },
            meanUnavailability ? { label: words.meanDown } : { label: 'λ(t)', unit: f.perUnit(unit) },
          ]),
    ],
    rows: points.map((point) =>
      isProved
        ? [point.time, point.unreliability.lower, point.unreliability.upper]
        : [point.time, point.reliability, point.unreliability, point.meanUnavailability ?? point.failureRate],
    ),
  };
}

export function importanceTable(
  { unit, weakest, form }: SystemAnalysis,
  judged: SystemPoint,
  language: Language,
): TableBlock {
  const [f, words] = [formatFor(language), wordsFor({ form }, language)];
  const marked = new Set(weakest && weakest.blocks.length < judged.importance.length ? weakest.blocks : []);
  return {
    type: 'table',
    id: 'importance',
    title: words.importance(judged.time === null ? null : f.amount(judged.time, unit)),
    columns: [
      { label: words.block },
      { label: 'P', format: 'probability', detail: true },
      { label: 'Q' },
      { label: words.birnbaum, detail: form === 'tree' },
      { label: words.criticality, format: 'percent' },
      { label: words.achievement, detail: form !== 'tree' },
      { label: words.reduction, detail: form !== 'tree' },
    ],
    rows: judged.importance.map((row) => [
      row.block,
      row.reliability,
      row.unreliability,
      row.birnbaum,
      row.criticality,
      row.riskAchievement,
      row.riskReduction,
    ]),
    tones: judged.importance.map(({ block }) => (marked.has(block) ? 'bad' : null)),
    note: words.importanceNote,
    summaryRows: 5,
    primary: true,
  };
}

export function cutSetsBlock({ cutSets, form }: SystemAnalysis, language: Language): Block {
  const words = wordsFor({ form }, language);
  const reason = cutSets.reason && describeNotice(cutSets.reason, language);
  const note = reason ?? words.cutSetsNote(cutSets.count ?? 0, cutSets.smallest.length);
  if (cutSets.smallest.length === 0) return { type: 'text', text: note };
  return {
    type: 'table',
    id: 'cut-sets',
    title: words.cutSets,
    columns: [{ label: words.blocks }, { label: words.size, format: 'integer' }, { label: words.allFail }],
    rows: cutSets[form === 'tree' ? 'likeliest' : 'smallest'].map(({ blocks, probability }) => [
      blocks.join(', '),
      blocks.length,
      probability,
    ]),
    note,
  };
}

function lifeInWords(
  { source, distribution, parameters, sample }: BlockSummary,
  form: SystemAnalysis['form'],
  language: Language,
): [string, string] {
  const [f, words, laws] = [formatFor(language), wordsFor({ form }, language), lawWords(language)];
  if (source === 'fixed')
    return [
      words.fixed,
      form === 'tree' ? `Q = ${f.number(parameters.unreliability)}` : `P = ${f.probability(parameters.reliability)}`,
    ];
  if (!distribution) return [words.formula, ''];
  const sign = (name: string): string => {
    const label = parameterLabel(distribution, name, language);
    return label.slice(label.lastIndexOf(' ') + 1);
  };
  const values = Object.entries(parameters).map(
    ([name, value]) => `${name === 'mean' ? 'μ' : name === 'sd' ? 'σ' : sign(name)} = ${f.number(value)}`,
  );
  return [sample ? words.fitted(laws.names[distribution], sample) : laws.names[distribution], values.join('; ')];
}

export function blocksTable({ blocks, unit, form }: SystemAnalysis, language: Language): TableBlock {
  const [f, t, words] = [formatFor(language), terms(language), wordsFor({ form }, language)];
  const times = (
    [
      ['mean', t.meanLife],
      ['mttr', t.mttr],
      ['testInterval', words.testInterval],
    ] as const
  ).filter(([key]) => blocks.some((block) => typeof block[key] === 'number'));
  return {
    type: 'table',
    id: 'blocks',
    title: words.blocks,
    columns: [
      { label: words.block },
      { label: words.law },
      { label: words.parameters },
      ...times.map(([, label]) => ({ label, unit: f.unit(unit) })),
    ],
    rows: blocks.map((block) => [
      block.name,
      ...lifeInWords(block, form, language),
      ...times.map(([key]) => block[key] ?? null),
    ]),
  };
}
