import type { Labelling } from './classify.ts';
import type { LabelRole, LabelSource } from './label.ts';

/** The rows that share a phrase, and that neither the file nor a rule has settled. One rule settles them all. */
export interface ReviewGroup {
  readonly role: LabelRole;
  readonly phrase: string;
  /** What most of its rows were given, and from where. */
  readonly value: string | null;
  readonly from: LabelSource | null;
  readonly rows: number;
  /** Those that have `value`, and those that have no sure label. */
  readonly agreeing: number;
  readonly unsure: number;
  readonly cost: number | null;
  readonly examples: readonly string[];
}

const EXAMPLES = 3;

function commonest<Item>(items: readonly Item[]): Item {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}

/** The first texts that differ in their letters. */
function examplesOf(texts: readonly string[]): string[] {
  const examples = new Map<string, string>();
  for (let at = 0; at < texts.length && examples.size < EXAMPLES; at++) {
    const letters = texts[at].toLowerCase().replace(/\P{L}/gu, '');
    if (!examples.has(letters)) examples.set(letters, texts[at]);
  }
  return [...examples.values()];
}

/** The groups of one role, the most valuable first: by their share of the rows plus their share of the cost. */
export function reviewGroups(
  role: LabelRole,
  { labels, groupOf, isRuled }: Labelling,
  description: readonly (string | null)[],
  costs?: Float64Array,
): ReviewGroup[] {
  const members = new Map<string, { rows: number[]; phrases: string[] }>();
  labels.forEach((label, row) => {
    const group = label?.from === 'file' || isRuled(row) ? null : groupOf(row);
    if (!group) return;
    const same = members.get(group.key) ?? { rows: [], phrases: [] };
    members.set(group.key, same);
    same.rows.push(row);
    same.phrases.push(group.phrase);
  });
  const costOf = (rows: readonly number[]): number => rows.reduce((sum, row) => sum + (costs?.[row] || 0), 0);
  const groups = [...members.values()].map(({ rows, phrases }): ReviewGroup => {
    const value = commonest(rows.map((row) => labels[row]?.value ?? null));
    const agreeing = rows.filter((row) => (labels[row]?.value ?? null) === value);
    return {
      ...{ role, phrase: commonest(phrases), value },
      from: commonest(agreeing.map((row) => labels[row]?.from ?? null)),
      ...{ rows: rows.length, agreeing: agreeing.length },
      unsure: rows.filter((row) => !labels[row]?.sure).length,
      cost: costs ? costOf(rows) : null,
      examples: examplesOf(rows.map((row) => description[row] ?? '')),
    };
  });
  const allCost = groups.reduce((sum, { cost }) => sum + Math.abs(cost ?? 0), 0) || 1;
  const worth = ({ rows, cost }: ReviewGroup): number => rows / labels.length + Math.abs(cost ?? 0) / allCost;
  return groups.sort((left, right) => worth(right) - worth(left));
}
