import type { Notice } from '../../base/notice.ts';
import type { Question } from '../remarks.ts';
import type { ColumnSchema, TableSchema } from '../schema.ts';
import { bindByCodes, bindByHeader, bindByPosition, bindMisfits, bindUnpaired } from './bind-columns.ts';
import { type Binding, type Bound, isTaken, missingOf } from './binding.ts';
import { joinClocks } from './clocks.ts';
import { fits } from './fit.ts';
import { headingNamed, type Layout } from './layout.ts';
import { expertOf } from './layout-expert.ts';
import { likeness, RANK } from './likeness.ts';
import { RoleDraft, type Setting } from './role-draft.ts';

/** Which column of a sheet has which role of a schema. */
export interface Assignment {
  readonly layout: Layout;
  readonly schema: TableSchema;
  readonly bindings: readonly Binding[];
  /** Columns whose header suits a role that they did not get, best first. */
  readonly passedOver: readonly Binding[];
  /** Columns with an equal claim to one role. */
  readonly ties: readonly (readonly Binding[])[];
  /** For each need that is not met, the roles that would meet it. */
  readonly missing: readonly (readonly string[])[];
  readonly notes: readonly Notice[];
  /** The sheets that the table is joined of, if several. */
  readonly parts?: readonly Assignment[];
  /** What the cells left open. The table can be read all the same, so that one refusal names all that is open. */
  readonly questions: readonly Question[];
  readonly chosen: Chosen;
  readonly setting?: Setting;
}

/** Columns that the user chose, by role; `null` switches the role off. */
export type Chosen = ReadonlyMap<string, Pick<Binding, 'heading' | 'unit'> | null>;

function offersFor({ headings }: Layout, role: string, column: ColumnSchema): Binding[] {
  return headings.flatMap((heading) => {
    const rank = Math.max(0, ...heading.wordings.map((wording, tier) => likeness(wording, role, column) - tier));
    return rank > 0 ? { role, column, heading, rank } : [];
  });
}

/** Drops the roles that yield to others, and returns their columns as passed over for those. */
function applyPrecedence(bound: Bound): Binding[] {
  return [...bound.values()].flatMap((binding) => {
    const rival = binding.column.yieldsTo?.map((role) => bound.get(role)).find((other) => other !== undefined);
    if (!rival || !bound.has(binding.role)) return [];
    const flagged = binding.rank === RANK.flag;
    if (flagged && (rival.rank === RANK.flag || rival.column.required)) return [];
    const weakRival =
      rival.heading.content === 'empty' ||
      (rival.rank < RANK.reworded && binding.rank >= RANK.ownName && binding.column.type === 'duration');
    const [winner, loser] =
      flagged || (weakRival && rival.rank < RANK.flag && !rival.column.required) ? [binding, rival] : [rival, binding];
    bound.delete(loser.role);
    return [{ ...loser, role: winner.role }];
  });
}

function notesOf(bound: Bound, passedOver: readonly Binding[]): Notice[] {
  const guessed = [...bound.values()].filter(({ rank, column }) => rank < RANK.reworded && column.type !== 'text');
  const yielded = ({ column }: Binding): boolean => column.yieldsTo?.some((role) => bound.has(role)) ?? false;
  const unread = passedOver.filter(
    (offer) =>
      !bound.has(offer.role) &&
      !yielded(offer) &&
      offer.column.type !== 'text' &&
      offer.heading.content !== 'empty' &&
      (offer.rank >= RANK.reworded || fits(offer.heading, offer.column, true)),
  );
  return [
    ...guessed.map(({ role, heading }): Notice => ({ code: 'column-guessed', role, header: heading.text })),
    ...[...new Set(unread.map(({ role }) => role))].map((role): Notice => {
      const headers = new Set(unread.filter((offer) => offer.role === role).map(({ heading }) => heading.text));
      return { code: 'column-unread', role, headers: [...headers] };
    }),
  ];
}

/**
 * A flag beats the role's own name, which beats a synonym, which beats a header that only contains one. With a
 * `setting`, the schema's expert then revises that by the cells.
 */
export function assignRoles(layout: Layout, schema: TableSchema, chosen: Chosen, setting?: Setting): Assignment {
  const columns = Object.entries(schema.columns);
  const open = columns.filter(([role, column]) => !chosen.has(role) && column.header === undefined);
  const bound: Bound = new Map();
  for (const [role, column] of columns) {
    const choice = chosen.get(role);
    if (choice) bound.set(role, { role, column, ...choice, rank: RANK.flag });
  }
  const offers = columns
    .filter(([role, column]) => chosen.get(role) !== null && column.header === undefined && !column.byCells)
    .flatMap(([role, column]) => offersFor(layout, role, column))
    .sort((left, right) => right.rank - left.rank);
  if (layout.headerRow === null && bound.size === 0) bindByPosition(layout, open, bound);
  const ties = bindByHeader(offers, bound);
  joinClocks(layout, Object.keys(schema.columns), offers, bound);
  bindMisfits(offers, schema, bound);
  bindUnpaired(offers, schema, bound);
  offers.push(
    ...bindByCodes(
      layout,
      open.filter(([, column]) => !column.byCells),
      bound,
    ),
  );
  const yielded = applyPrecedence(bound);
  const rivals = [...yielded, ...offers.filter((offer) => !yielded.some(({ heading }) => heading === offer.heading))];
  const draft = setting && expertOf(schema) && new RoleDraft(layout, setting, schema, bound, chosen, rivals);
  const whole = draft && expertOf(schema)?.review(draft);
  const passedOver = (draft?.offers ?? rivals).filter(({ heading }) => !isTaken(bound, heading));
  for (const [role, column] of columns) {
    if (column.header === undefined) continue;
    const heading = headingNamed(layout, column.header) ?? bound.get(column.header)?.heading;
    if (heading) bound.set(role, { role, column, heading, rank: RANK.flag });
  }
  return {
    layout,
    schema,
    bindings: columns.flatMap(([role]) => bound.get(role) ?? []),
    passedOver,
    ties: ties.filter(
      ([first, ...others]) =>
        bound.get(first.role)?.heading === first.heading &&
        !draft?.settled.has(first.role) &&
        others.some(({ heading }) => !isTaken(bound, heading)),
    ),
    missing: whole ? [] : missingOf(schema, bound),
    notes: [
      ...(draft?.notes ?? []),
      ...notesOf(
        bound,
        passedOver.filter(({ heading }) => !isTaken(bound, heading)),
      ),
    ],
    questions: draft?.questions ?? [],
    chosen,
    setting,
  };
}
