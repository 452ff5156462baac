import type { Block, Document, Finding } from '../../report/document.ts';
import { LABEL_ROLES, LABEL_SOURCES, type LabelRole } from '../../text/label.ts';
import type { View } from '../task.ts';
import type { OrderLog } from './read-orders.ts';
import type { Classification } from './result.ts';
import { classificationWords } from './ru.ts';
import { logTable, rulesTable } from './written-tables.ts';

type Words = ReturnType<typeof classificationWords>;

const BARS = 15;
const GROUPS_TO_REVIEW = 100;

function findingsOf({ rows, summary }: Classification, words: Words): Finding[] {
  const named = (['component', 'mode'] as const).map((role): Finding => {
    const { values, unlabelled, inferred } = summary[role];
    if (values.length === 0) return { text: words.nothing[role], tone: 'warning' };
    const commonest = values.slice(0, 3).map(({ value, rows: count }) => ({ value, share: count / rows.length }));
    return { text: words.found(role, rows.length - unlabelled, rows.length, inferred, commonest) };
  });
  const learned = LABEL_ROLES.flatMap((role) => {
    const { validation, from } = summary[role];
    return validation && from.learned > 0 ? [{ text: words.learned(role, validation) }] : [];
  });
  const isUnchecked = LABEL_ROLES.some((role) => summary[role].from.vocabulary + summary[role].from.phrase > 0);
  return [...named, ...learned, ...(isUnchecked ? [{ text: words.unchecked, tone: 'warning' as const }] : [])];
}

function valuesSection({ rows, summary }: Classification, role: LabelRole, words: Words, view: View): Block[] {
  const { values } = summary[role];
  if (values.length === 0) return [];
  const boxes = values
    .slice(0, BARS)
    .map(({ value, rows: count }) => ({ x: [0, count] as const, y: value, tip: `${value}: ${count}` }));
  const chart: Block = {
    ...{ type: 'chart', id: `pareto-${role}`, title: words.commonest[role] },
    chart: {
      kind: 'plot',
      x: { label: words.rows },
      y: { scale: 'band' },
      layers: [{ mark: 'boxes', colour: 0, boxes }],
    },
  };
  const table: Block = {
    ...{ type: 'table', id: role, title: words.commonest[role], summaryRows: 8, pageRows: BARS },
    columns: [
      { label: words.roles[role] },
      { label: words.rows, format: 'integer' },
      { label: words.share, format: 'percent' },
      { label: words.inferred, format: 'integer' },
    ],
    rows: values.map((each) => [
      role === 'kind' ? words.kind(each.value) : each.value,
      each.rows,
      each.rows / rows.length,
      each.inferred,
    ]),
  };
  const isMain = role === 'component' || role === 'mode';
  const blocks = view.charts && isMain ? [chart, table] : [table];
  return [{ type: 'section', id: `by-${role}`, title: words.commonest[role], detail: !isMain, blocks }];
}

function reviewSection({ summary, groups }: Classification, words: Words): Block {
  const sources: Block = {
    ...{ type: 'table', id: 'sources', title: words.origin },
    columns: [
      { label: words.label },
      ...[...LABEL_SOURCES.map((source) => words.sources[source]), words.unlabelled, words.sure].map((label) => ({
        label: label[0].toUpperCase() + label.slice(1),
        format: 'integer' as const,
      })),
    ],
    rows: LABEL_ROLES.map((role) => {
      const { from, unlabelled, sure } = summary[role];
      return [words.roles[role], ...LABEL_SOURCES.map((source) => from[source]), unlabelled, sure];
    }),
  };
  const open = groups.filter(({ role }) => role === 'component').slice(0, GROUPS_TO_REVIEW);
  const review: Block = {
    ...{ type: 'table', id: 'groups', title: words.groups, pageRows: BARS },
    columns: [
      { label: words.phrase },
      { label: words.roles.component },
      { label: words.rows, format: 'integer' },
      { label: words.example },
    ],
    rows: open.map(({ phrase, value, rows, examples }) => [phrase, value, rows, examples[0]]),
  };
  return {
    type: 'section',
    id: 'review',
    title: words.review,
    detail: true,
    blocks: [sources, ...(open.length > 0 ? [review] : [])],
  };
}

export function classificationDocument(
  result: Classification,
  log: OrderLog,
  table: 'log' | 'rules',
  view: View,
): Omit<Document, 'language'> {
  const words = classificationWords(view.language);
  return {
    title: words.title,
    findings: findingsOf(result, words),
    blocks: [
      ...LABEL_ROLES.flatMap((role) => valuesSection(result, role, words, view)),
      reviewSection(result, words),
      logTable(result, log, words, table === 'log'),
      rulesTable(result, words, table === 'rules'),
    ],
  };
}
