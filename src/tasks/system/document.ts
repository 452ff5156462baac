import type { Estimate } from '../../base/estimate.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import type { Block, Document, Figure, Working } from '../../report/document.ts';
import { labelOf } from '../../systems/model/diagram.ts';
import type { SystemFigures } from '../../systems/system-figures.ts';
import type { SystemAnalysis, SystemPoint } from '../../systems/system-result.ts';
import { terms } from '../common/ru.ts';
import type { View } from '../task.ts';
import { curveBlocks, diagramBlocks } from './charts.ts';
import { systemFindings } from './findings.ts';
import { wordsFor } from './ru.ts';
import { blocksTable, cutSetsBlock, importanceTable, pointsTable } from './tables.ts';
import { SystemWorkings } from './workings.ts';

function headline(result: SystemAnalysis, judged: SystemPoint, workings: SystemWorkings, language: Language): Figure[] {
  const [f, t] = [formatFor(language), terms(language)];
  const figure = (label: string, value: Estimate, working: () => Working, more: Partial<Figure> = {}): Figure =>
    value.value === null ? { label, value } : { label, value, working: working(), ...more };
  const note = judged.time === null ? undefined : wordsFor(result, language).at(f.amount(judged.time, result.unit));
  const unit = f.unit(result.unit);
  const words = wordsFor(result, language);
  const { unreliability, meanUnavailability: average } = judged;
  if (unreliability.value === null) {
    return [
      { label: words.lowerBound, value: unreliability.lower, note },
      { label: words.upperBound, value: unreliability.upper, note },
    ];
  }
  // Without an element there is nothing to work out.
  if (judged.importance.length === 0) return [{ label: words.down, value: unreliability }];
  const down = (): Figure =>
    figure(words.down, unreliability, () => ({ ...workings.unreliability(judged), title: words.down }), { note });
  const averaged = (value: Estimate, over: string): Figure =>
    figure(words.meanDown, value, () => workings.average(words.meanDown, '\\bar{Q}', 'Q', f.number(value.value)), {
      note: over,
    });
  const isKnown = ({ value }: Figure): boolean => (value as Estimate).value !== null;
  if (average) {
    // A figure without a value shows its reason in place of a note.
    const longRun =
      result.unavailability.value === null
        ? { label: `${words.meanDown} ${words.longRun}`, value: result.unavailability }
        : averaged(result.unavailability, words.longRun);
    const availability = figure(t.availability, result.availability, () => workings.availability(), {
      format: 'probability',
    });
    return [
      down(),
      averaged(average, words.upTo(f.amount(judged.time, result.unit))),
      longRun,
      ...[availability].filter(isKnown),
    ];
  }
  const chances = () => [
    figure(t.reliability, judged.reliability, () => workings.reliability(judged), { format: 'probability', note }),
    figure(t.unreliability, judged.unreliability, () => workings.unreliability(judged), { note }),
  ];
  if (judged.failureRate.reason?.code === 'system-timeless')
    return result.form === 'tree' ? [down()] : [...chances(), { label: t.meanLife, value: result.mean }];
  const steadyTimes = result.availability.value === null ? [] : (['mtbf', 'mttr'] as const);
  const overTime = [
    figure(t.failureRate, judged.failureRate, () => workings.failureRate(judged), {
      unit: f.perUnit(result.unit),
      note,
    }),
    figure(t.meanLife, result.mean, () => workings.mean(), { unit }),
    ...result.gammaLife.map((life) => figure(t.gammaLife(life.gamma), life, () => workings.gammaLife(life), { unit })),
    figure(t.availability, result.availability, () => workings.availability(), { format: 'probability' }),
    ...steadyTimes.map((which) => figure(t[which], result[which], () => workings.steadyTime(which), { unit })),
  ];
  return result.form === 'tree' ? [down(), ...overTime.filter(isKnown)] : [...chances(), ...overTime];
}

export function systemDocument(result: SystemAnalysis, figures: SystemFigures, view: View): Omit<Document, 'language'> {
  const { language, charts } = view;
  const words = wordsFor(result, language);
  const judged = result.points.find(({ time }) => time === result.judgedAt) ?? result.points[0];
  const workings = new SystemWorkings(result, figures, language);
  const steps = [figures.hasStandby && workings.standby(), result.weakest && workings.criticality(judged)];
  const assumptions: Block = {
    type: 'list',
    items: result.assumptions.map((notice) => describeNotice(notice, language)),
  };
  const groups = figures.life.circuit.elements.filter(({ type }) => type === 'standby').map(labelOf);
  const subtitle = [
    result.name,
    words.blockCount(result.blocks.length),
    (result.bounds || judged.uncertainty) && terms(language).bounds(result.confidence),
  ];
  return {
    title: words.title,
    subtitle: subtitle.filter(Boolean).join(' · '),
    findings: systemFindings(result, judged, groups, language),
    blocks: [
      { type: 'figures', figures: headline(result, judged, workings, language) },
      ...(charts
        ? [...diagramBlocks(result, judged, figures, language), ...curveBlocks(result, figures, language)]
        : []),
      ...(result.points.length > 1 ? [pointsTable(result, language)] : []),
      ...(judged.importance.length > 0 ? [importanceTable(result, judged, language)] : []),
      ...steps.flatMap((step): Block[] => (step ? [{ type: 'working', ...step }] : [])),
      ...(figures.written.commonCauses?.length ? [] : [{ type: 'text', text: words.independent } as const]),
      {
        type: 'section',
        id: 'model',
        title: words.model,
        detail: true,
        blocks: [cutSetsBlock(result, language), blocksTable(result, language)],
      },
      { type: 'section', id: 'assumptions', title: words.assumptions, detail: true, blocks: [assumptions] },
    ],
  };
}
