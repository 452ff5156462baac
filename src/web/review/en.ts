import type { Format } from '../../base/words/format.ts';
import type { Review } from './groups.ts';

type Group = Review['groups'][number];

const SOURCES = {
  file: '',
  rule: '',
  learned: 'learned',
  vocabulary: 'vocabulary',
  phrase: 'frequent phrase',
};

export const reviewWords = (f: Format) => ({
  title: 'Labels from text',
  help: 'Accept or correct a phrase once, and all its rows follow. The most valuable come first.',
  label: 'Label to review',
  roles: { component: 'Component', mode: 'Failure mode', action: 'Action', kind: 'Kind of event' },
  progress: ({ from, inferred, unlabelled }: Review['summary']['kind'], rows: number) =>
    `${f.count(rows, 'row', 'rows')}: ${f.integer(from.file)} labelled in the log, ${f.integer(from.rule)} by your rules, ${f.integer(inferred - from.rule)} inferred and not reviewed, ${f.integer(unlabelled)} without a label.`,
  onThisDevice: 'The rules are kept in this browser. They do not change the stored records.',
  facts: ({ rows, cost, from, agreeing }: Group) =>
    [
      f.count(rows, 'row', 'rows'),
      cost && `cost ${f.money(cost)}`,
      from && SOURCES[from],
      agreeing < rows && `${f.integer(rows - agreeing)} labelled otherwise`,
    ]
      .filter(Boolean)
      .join(' · '),
  labelOf: (phrase: string) => `Label for ${f.quote(phrase)}`,
  unnamed: 'Type a name',
  accept: 'Accept',
  apply: 'Apply',
  noLabel: 'No label',
  more: 'Show more',
  nothingLeft: 'No phrases are left to review.',
  noText: 'The log has no column of descriptions. Choose one on the Data page.',
  rules: 'Your rules',
  rulesHelp: 'A phrase that you add here applies wherever it appears in a text.',
  phrase: 'Phrase',
  add: 'Add rule',
  anywhere: 'anywhere',
  remove: (phrase: string) => `Remove the rule for ${f.quote(phrase)}`,
  loadRules: 'Load rules',
  download: 'Download log and rules',
  file: 'Labelled log',
});
