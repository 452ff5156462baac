import type { Format } from '../../base/words/format.ts';
import type { LabelRole } from '../../text/label.ts';
import type { Validation } from '../../text/learning/learner.ts';

const ROLES = { component: 'Component', mode: 'Failure mode', action: 'Action', kind: 'Kind of event' };

export const classifyWords = (f: Format) => ({
  title: 'Work orders by their text',
  roles: ROLES,
  kind: (kind: string) => kind,
  sources: { file: 'file', rule: 'rule', learned: 'learned', vocabulary: 'vocabulary', phrase: 'frequent phrase' },
  commonest: { component: 'Components', mode: 'Failure modes', action: 'Actions', kind: 'Kinds of event' },
  found: (
    role: 'component' | 'mode',
    labelled: number,
    rows: number,
    inferred: number,
    commonest: readonly { value: string; share: number }[],
  ) =>
    `A ${ROLES[role].toLowerCase()} is named for ${f.integer(labelled)} of ${f.count(rows, 'row', 'rows')}, ${inferred === labelled ? 'all' : f.integer(inferred)} of them from the text. Most common: ${f.list(commonest.map(({ value, share }) => `${value} (${f.percent(share, 2)})`))}.`,
  nothing: {
    component: 'No component was found in the text. Label some rows, or add rules for your own words.',
    mode: 'No failure mode was found in the text.',
  },
  learned: (role: LabelRole, { texts, accuracy, sureShare, sureAccuracy }: Validation) =>
    `The ${ROLES[role].toLowerCase()} was learned from ${f.count(texts, 'labelled text', 'different labelled texts')}. In cross-validation, ${f.percent(accuracy, 2)} of them got the right label${sureAccuracy === null ? ', and none was called sure' : `; ${f.percent(sureShare, 2)} were called sure, and ${f.percent(sureAccuracy, 2)} of those were right`}.`,
  unchecked:
    'Labels from the built-in vocabulary are not checked against your records. Review the largest groups, and correct them with rules.',
  grounds: {
    from: 'origin',
    sure: 'certainty',
    words: 'clue',
    yes: 'sure',
    no: 'not sure',
    inferred: (name: string) => `${name} (inferred)`,
  },
  review: 'Review',
  origin: 'Where the labels come from',
  groups: 'Phrases to review first',
  label: 'Label',
  unlabelled: 'No label',
  sure: 'Inferred and sure',
  inferred: 'From the text',
  share: 'Share',
  rows: 'Rows',
  phrase: 'Phrase',
  example: 'Example',
  scope: 'Scope',
  scopes: { anywhere: 'anywhere', group: 'group' },
  log: 'Log',
  rules: 'Rules',
});

export const ruleOptionWords = () => ({
  rules: {
    label: 'Table of rules',
    help: 'A table of your rules: a phrase, and the component, mode, action or kind that it means.',
  },
  rule: { label: 'Rules', help: 'One rule, such as "component:bucket cyl=Bucket cylinder".' },
});

export const classifyOptionWords = (f: Format) => ({
  title: classifyWords(f).title,
  summary: 'Which component, failure and action does the text of each work order describe?',
  options: {
    ...ruleOptionWords(),
    leastConfidence: {
      label: 'Least confidence',
      help: 'A learned label is left out when its chance of being right is below this.',
    },
    table: {
      label: 'Table for CSV',
      help: 'What a CSV file holds. A workbook holds both.',
      choices: { log: 'The log with its labels', rules: 'The rules' },
    },
  },
});
