import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import { firstNames } from '../../base/words/first-names.ts';
import { formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import { type FittedReplacement, isUndecided } from '../../maintenance/fitted-replacement.ts';
import type { Replacement } from '../../maintenance/replacement-age.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import type { Block, Document, Finding, TableBlock } from '../../report/document.ts';
import { filledColumns } from '../common/filled-columns.ts';
import { componentName } from '../common/part-tables.ts';
import { lawInWords } from '../common/stated-law.ts';
import { terms } from '../common/words.ts';
import type { View } from '../task.ts';
import { curveChart, replaceFigures, replaceFindings } from './document.ts';
import { replaceWords } from './words.ts';

interface PartReplacement extends FittedReplacement {
  /** Empty for a table of lives. */
  readonly component: string;
  readonly models: readonly string[];
  readonly failures: number;
  readonly assignedLife: number | null;
  readonly costsFrom: 'options' | 'components' | 'log' | null;
}

export interface RecordedReplacements {
  readonly goal: Replacement['goal'];
  readonly unit: Unit;
  readonly confidence: number;
  readonly components: readonly PartReplacement[];
  readonly warnings: readonly Notice[];
}

const MOST_SECTIONS = 12;

function byGreatestSaving(left: PartReplacement, right: PartReplacement): number {
  return (right.policy?.saving ?? 0) - (left.policy?.saving ?? 0);
}

function findingsOf({ components, unit, goal }: RecordedReplacements, language: Language): Finding[] {
  const [words, f] = [replaceWords(language), formatFor(language)];
  const [first] = components;
  if (first.component === '') {
    if (first.policy) return replaceFindings({ ...first.policy, unit }, language, first.age);
    const reason = first.age.reason ? describeNotice(first.age.reason, language) : '';
    return [{ text: isUndecided(first.age.reason) ? reason : `${words.runToFailure} ${reason}` }];
  }
  const planned = components.filter(({ age }) => age.value !== null).sort(byGreatestSaving);
  const advice = planned.map((part) =>
    words.partAt(componentName(part), f.amount(part.age.value, unit, 3), part.policy?.saving ?? 0),
  );
  const unplanned = components
    .filter((part) => part.age.value === null && !isUndecided(part.age.reason))
    .map(componentName);
  const undecided = components.filter(({ age }) => isUndecided(age.reason)).map(componentName);
  const doubtful = planned.filter(({ age }) => age.upper === null).map(componentName);
  const capped = planned
    .filter(({ age, assignedLife }) => (age.value ?? 0) > (assignedLife ?? Infinity))
    .map(componentName);
  const findings: (Finding | false)[] = [
    advice.length > 0 && { text: words.pays(goal, firstNames(f, advice)), tone: 'good' },
    doubtful.length > 0 && { text: words.doubtful(firstNames(f, doubtful)), tone: 'warning' },
    capped.length > 0 && { text: words.capped(firstNames(f, capped)), tone: 'warning' },
    unplanned.length > 0 && { text: words.runThese(firstNames(f, unplanned)) },
    undecided.length > 0 && { text: words.undecided(firstNames(f, undecided)) },
  ];
  return findings.filter((finding) => finding !== false);
}

function partsTable({ components, unit, goal, confidence }: RecordedReplacements, language: Language): TableBlock {
  const [words, names, f] = [replaceWords(language), terms(language), formatFor(language)];
  const table = filledColumns(components.toSorted(byGreatestSaving), [
    { label: names.component, of: componentName },
    { label: names.failures, format: 'integer', of: (part) => part.failures },
    { label: words.age, unit: f.unit(unit), of: ({ age }) => (age.value === null ? null : age) },
    {
      label: words.saving[goal],
      format: 'percent',
      of: ({ age, policy }) => (age.value === null ? null : (policy?.saving ?? null)),
    },
    { label: words.assignedLife, unit: f.unit(unit), detail: true, of: (part) => part.assignedLife },
    {
      label: words.remark,
      detail: true,
      of: ({ age, costsFrom }) =>
        age.reason
          ? describeNotice(age.reason, language)
          : goal === 'availability' || costsFrom === 'log'
            ? words.fromLog
            : '',
    },
  ]);
  return { type: 'table', id: 'components', title: words.byComponent, note: names.bounds(confidence), ...table };
}

export function recordsDocument(result: RecordedReplacements, { language, charts }: View): Omit<Document, 'language'> {
  const { components, unit } = result;
  const blocksOf = ({ policy, age }: PartReplacement): Block[] =>
    policy
      ? [
          { type: 'text', text: lawInWords(policy, unit, language) },
          { type: 'figures', figures: replaceFigures({ ...policy, unit }, language, age) },
          ...(charts ? [curveChart({ ...policy, unit }, language)] : []),
        ]
      : [];
  const sections = components
    .filter(({ policy }) => policy)
    .slice(0, MOST_SECTIONS)
    .map((part, index): Block => {
      const blocks = blocksOf(part).map((block) =>
        block.type === 'chart' ? { ...block, id: `curve-${index + 1}` } : block,
      );
      return { type: 'section', id: `component-${index + 1}`, title: componentName(part), detail: true, blocks };
    });
  return {
    title: replaceWords(language).age,
    findings: findingsOf(result, language),
    blocks: [partsTable(result, language), ...(components[0].component === '' ? blocksOf(components[0]) : sections)],
  };
}
