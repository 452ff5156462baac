import type { Notice } from '../../base/notice.ts';
import type { Classified } from '../../text/classify.ts';
import {
  LABEL_ROLES,
  LABEL_SOURCES,
  type LabelRole,
  type LabelSource,
  type RowLabels,
  type Rule,
} from '../../text/label.ts';
import type { Validation } from '../../text/learning/learner.ts';
import { type ReviewGroup, reviewGroups } from '../../text/review.ts';
import type { OrderLog } from './read-orders.ts';

export interface RoleSummary {
  /** Rows by the source of their label. */
  readonly from: Readonly<Record<LabelSource, number>>;
  readonly unlabelled: number;
  /** Rows whose label was inferred, and those of them where it is sure. */
  readonly inferred: number;
  readonly sure: number;
  /** The commonest first. */
  readonly values: readonly { readonly value: string; readonly rows: number; readonly inferred: number }[];
  readonly validation: Validation | null;
}

export interface Classification {
  /** One for each row of the log, with its number as a spreadsheet shows it. */
  readonly rows: readonly ({ readonly row: number } & RowLabels)[];
  readonly summary: Readonly<Record<LabelRole, RoleSummary>>;
  readonly groups: readonly ReviewGroup[];
  readonly rules: readonly Rule[];
  readonly warnings: readonly Notice[];
}

function summaryOf({ labels = [], validation = null }: Partial<Classified['roles']['kind']> = {}): RoleSummary {
  const from = Object.fromEntries(LABEL_SOURCES.map((source) => [source, 0])) as Record<LabelSource, number>;
  const values = new Map<string, { value: string; rows: number; inferred: number }>();
  let [labelled, sure] = [0, 0];
  for (const label of labels) {
    if (!label) continue;
    const own = values.get(label.value) ?? { value: label.value, rows: 0, inferred: 0 };
    values.set(label.value, own);
    from[label.from]++;
    labelled++;
    own.rows++;
    if (label.from === 'file') continue;
    own.inferred++;
    sure += Number(label.sure);
  }
  return {
    ...{ from, unlabelled: labels.length - labelled, inferred: labelled - from.file, sure, validation },
    values: [...values.values()].sort((left, right) => right.rows - left.rows),
  };
}

export function classificationOf(
  log: OrderLog,
  { roles, unusedRules }: Classified,
  rules: readonly Rule[],
): Classification {
  const { component, mode, action, kind } = roles;
  const summary = {
    ...{ component: summaryOf(component), mode: summaryOf(mode) },
    ...{ action: summaryOf(action), kind: summaryOf(kind) },
  };
  const untaught = LABEL_ROLES.filter((role) => {
    const { from, validation } = summary[role];
    return from.file > 0 && from.file < log.rowNumbers.length && !validation;
  });
  const phrases = unusedRules.filter(({ scope }) => scope === 'anywhere').map(({ phrase }) => phrase);
  return {
    rows: log.rowNumbers.map((row, at) => ({
      row,
      component: component?.labels[at] ?? null,
      mode: mode?.labels[at] ?? null,
      action: action?.labels[at] ?? null,
      kind: kind?.labels[at] ?? null,
    })),
    summary,
    groups: LABEL_ROLES.flatMap((role) =>
      roles[role] ? reviewGroups(role, roles[role], log.description, log.costs) : [],
    ),
    rules,
    warnings: [
      ...untaught.map((role) => ({ code: 'labels-too-few', role }) as const),
      ...(phrases.length > 0 ? [{ code: 'rules-unused', phrases: [...new Set(phrases)] } as const] : []),
    ],
  };
}
