import type { TableBlock, TableColumn, Value } from '../../report/document.ts';
import { type Cell, cellText } from '../../tables/grid.ts';
import { LABEL_ROLES, type Label, type LabelRole } from '../../text/label.ts';
import type { classifyWords } from './en.ts';
import type { OrderLog } from './read-orders.ts';
import type { Classification } from './result.ts';
import { NO_LABEL } from './rule-text.ts';

type Words = ReturnType<typeof classifyWords>;
type Column = TableColumn & { of(at: number): Value };

export const groundHeader = (words: Words, role: LabelRole, ground: string): string =>
  `${words.roles[role]}: ${ground}`;

const asWritten = (cell: Cell): Value => (cell === null || typeof cell === 'number' ? cell : cellText(cell));

/** The log as it was, with its empty labels filled, a column for each label that it lacked, and the grounds of each. */
export function logTable({ rows }: Classification, log: OrderLog, words: Words, primary: boolean): TableBlock {
  // A kind in the file changes the number of failures, so one that is not sure stays a failure, as in `analyze`.
  const written = (at: number, role: LabelRole): Label | null =>
    role === 'kind' && !rows[at].kind?.sure ? null : rows[at][role];
  const isInferred = (role: LabelRole): boolean => rows.some((_, at) => (written(at, role)?.from ?? 'file') !== 'file');
  const grounds = (role: LabelRole): Column[] => {
    const column = (ground: string, of: (label: Label) => Value): Column => {
      const label = groundHeader(words, role, ground);
      // A label that an earlier run wrote into the file keeps its grounds.
      const earlier = log.columns.find(({ header }) => header === label);
      return {
        label,
        of: (at) => {
          const own = written(at, role);
          return own?.from === 'file' && earlier ? asWritten(earlier.cell(at)) : own && of(own);
        },
      };
    };
    return [
      column(words.grounds.from, ({ from }) => words.sources[from]),
      column(words.grounds.sure, ({ sure, confidence }) => confidence ?? words.grounds[sure ? 'yes' : 'no']),
      column(words.grounds.words, (label) => label.words.join(' ')),
    ];
  };
  const inferred = LABEL_ROLES.filter(isInferred);
  const added = inferred.flatMap((role): Column[] => {
    const name = words.roles[role];
    const isTaken = log.columns.some(({ header }) => header.toLowerCase() === name.toLowerCase());
    const own = {
      label: isTaken ? words.grounds.inferred(name) : name,
      of: (at: number) =>
        role === 'kind' ? words.kind(written(at, role)?.value ?? 'failure') : (written(at, role)?.value ?? null),
    };
    return [...(log.given[role] ? [] : [own]), ...grounds(role)];
  });
  const kept = log.columns
    .filter(({ header }) => !added.some(({ label }) => label === header))
    .map(({ header, role, cell }): Column => {
      const filled = inferred.find((each) => each === role);
      const of = (at: number): Value => {
        const label = filled && written(at, filled);
        return label && label.from !== 'file' ? label.value : asWritten(cell(at));
      };
      return { label: header, format: 'exact', of };
    });
  const columns = [...kept, ...added];
  return {
    ...{ type: 'table', id: 'log', title: words.log, only: 'workbook', primary },
    columns: columns.map(({ label, format }) => ({ label, format })),
    rows: rows.map((_, at) => columns.map(({ of }) => of(at))),
  };
}

/** The user's rules, and then one for each group that they leave. A group whose rows differ gets no value. */
export function rulesTable({ rules, groups }: Classification, words: Words, primary: boolean): TableBlock {
  const valuesOf = (own: LabelRole, value: string | null): Value[] =>
    LABEL_ROLES.map((role) => (role === own ? value : null));
  const proposed = groups.filter(({ role, rows }) => role !== 'kind' && rows > 1);
  return {
    ...{ type: 'table', id: 'rules', title: words.rules, only: 'workbook', primary },
    columns: [
      ...[words.phrase, ...LABEL_ROLES.map((role) => words.roles[role]), words.scope].map((label) => ({ label })),
      { label: words.rows, format: 'integer' },
      { label: words.example },
    ],
    rows: [
      ...rules.map(({ phrase, role, value, scope }) => [
        ...[phrase, ...valuesOf(role, value ?? NO_LABEL), words.scopes[scope], null, null],
      ]),
      ...proposed.map(({ phrase, role, value, rows, agreeing, examples }) => [
        ...[phrase, ...valuesOf(role, agreeing === rows ? value : null), words.scopes.group, rows, examples[0]],
      ]),
    ],
  };
}
