import type { Notice } from '../../base/notice.ts';
import { cellText } from '../grid.ts';
import type { ColumnSchema, TableSchema } from '../schema.ts';
import { joinClocks } from './clocks.ts';
import { fits, shareOfKnownCodes } from './fit.ts';
import { type Heading, headingNamed, type Layout } from './layout.ts';
import { likeness, RANK } from './likeness.ts';

/** A column that has, or could have, a role. */
export interface Binding {
  readonly role: string;
  readonly column: ColumnSchema;
  readonly heading: Heading;
  readonly rank: number;
  /** The time of day, when it stands in a column of its own. */
  readonly clock?: Heading;
  /** The role whose date it shares. An earlier time than that role's is on the next day. */
  readonly follows?: string;
}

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
}

/** Columns that the user chose, by role; `null` switches the role off. */
export type Chosen = ReadonlyMap<string, Heading | null>;

type Bound = Map<string, Binding>;

function rankOf({ wordings }: Heading, role: string, column: ColumnSchema): number {
  return Math.max(0, ...wordings.map((wording, tier) => likeness(wording, role, column) - tier));
}

/** Empty columns, clocks without dates and unknown codes give way to other columns that suit the role. */
function claimOf(offer: Binding): number {
  const { heading, column, rank } = offer;
  const guess = rank < RANK.reworded;
  if (heading.content === 'empty') return guess ? 0 : RANK.lastResort + rank / RANK.flag;
  if (!fits(heading, column, guess)) return 0;
  const weak =
    column.type === 'code'
      ? rank < RANK.ownName && !shareOfKnownCodes(heading, column)
      : column.type === 'date' && heading.content === 'clock';
  return weak && !guess ? RANK.reworded - 1 + rank / RANK.flag : rank;
}

function missingOf(schema: TableSchema, bound: Bound): (readonly string[])[] {
  const required = Object.entries(schema.columns).flatMap(([role, column]) => (column.required ? [[role]] : []));
  return [...required, ...(schema.oneOf ?? [])].filter((roles) => !roles.some((role) => bound.has(role)));
}

function isTaken(bound: Bound, heading: Heading): boolean {
  return [...bound.values()].some((binding) => binding.heading === heading || binding.clock === heading);
}

/** Gives out the roles, the strongest claim first, and returns the ties. Guesses that tie are not taken at all. */
function bindByHeader(offers: readonly Binding[], bound: Bound): Binding[][] {
  const claims = offers.map((offer) => ({ offer, claim: claimOf(offer) })).filter(({ claim }) => claim > 0);
  const cells = ({ heading }: Binding): string => heading.sample.map(cellText).join('\n');
  const ties: Binding[][] = [];
  for (const { offer, claim } of claims.sort((left, right) => right.claim - left.claim)) {
    if (bound.has(offer.role) || isTaken(bound, offer.heading)) continue;
    const rivals = claims
      .filter((other) => other.claim === claim && other.offer.role === offer.role)
      .map((other) => other.offer)
      .filter((other) => !isTaken(bound, other.heading) && cells(other) !== cells(offer));
    if (rivals.length > 0 && offer.rank < RANK.reworded) continue;
    const labels = offer.column.type === 'text' || offer.column.type === 'name';
    const tied = rivals.filter(
      ({ heading }) => offer.column.type !== 'text' && (!labels || heading.text === offer.heading.text),
    );
    if (tied.length > 0) ties.push([offer, ...tied]);
    bound.set(offer.role, offer);
  }
  return ties;
}

/** A column whose cells do not fit is still read if the table needs it, so that the refusal can name the cells. */
function bindMisfits(offers: readonly Binding[], schema: TableSchema, bound: Bound): void {
  for (const offer of offers) {
    const needed = missingOf(schema, bound).some((roles) => roles.includes(offer.role));
    const named = offer.rank >= (needed ? RANK.reworded : RANK.ownName + 10);
    if (named && !bound.has(offer.role) && !isTaken(bound, offer.heading)) bound.set(offer.role, offer);
  }
}

function bindByPosition({ headings }: Layout, open: readonly [string, ColumnSchema][], bound: Bound): void {
  const placed = headings.map((heading, position) => {
    const [role, column] = open.find(([, candidate]) => candidate.position === position) ?? [];
    return role && column && fits(heading, column, true) ? { role, column, heading, rank: RANK.reworded } : null;
  });
  if (placed.every((binding) => binding !== null)) for (const binding of placed) bound.set(binding.role, binding);
}

/** A status under an unknown header must not go unread: every suspension would count as a failure. */
function bindByCodes({ headings }: Layout, open: readonly [string, ColumnSchema][], bound: Bound): Binding[] {
  return open.flatMap(([role, column]) => {
    if (bound.has(role)) return [];
    const offers = headings
      .filter((heading) => !isTaken(bound, heading) && shareOfKnownCodes(heading, column) >= 0.9)
      .map((heading) => ({ role, column, heading, rank: RANK.partial }));
    // Only a header can say whether 1 or "yes" is a failure or a survivor.
    const telling = offers.filter(
      ({ heading }) =>
        !heading.sample.some((cell) => /^(?:\d+|true|false|yes|no|[ynt+]|да|нет|истина|ложь)$/i.test(cellText(cell))),
    );
    if (telling.length === 1) bound.set(role, telling[0]);
    return offers;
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

/** A flag beats the role's own name, which beats a synonym, which beats a header that only contains one. */
export function assignRoles(layout: Layout, schema: TableSchema, chosen: Chosen): Assignment {
  const columns = Object.entries(schema.columns);
  const open = columns.filter(([role, column]) => !chosen.has(role) && column.header === undefined);
  const bound: Bound = new Map();
  for (const [role, column] of columns) {
    const heading = chosen.get(role);
    if (heading) bound.set(role, { role, column, heading, rank: RANK.flag });
  }
  const offers = columns
    .filter(([role, column]) => chosen.get(role) !== null && column.header === undefined)
    .flatMap(([role, column]) =>
      layout.headings.map((heading) => ({ role, column, heading, rank: rankOf(heading, role, column) })),
    )
    .filter(({ rank }) => rank > 0)
    .sort((left, right) => right.rank - left.rank);
  if (layout.headerRow === null && bound.size === 0) bindByPosition(layout, open, bound);
  const ties = bindByHeader(offers, bound);
  joinClocks(layout, offers, bound);
  bindMisfits(offers, schema, bound);
  offers.push(...bindByCodes(layout, open, bound));
  const yielded = applyPrecedence(bound);
  const passedOver = [
    ...yielded,
    ...offers.filter((offer) => !yielded.some(({ heading }) => heading === offer.heading)),
  ].filter(({ heading }) => !isTaken(bound, heading));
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
      ([first, ...rivals]) => bound.has(first.role) && rivals.some(({ heading }) => !isTaken(bound, heading)),
    ),
    missing: missingOf(schema, bound),
    notes: notesOf(
      bound,
      passedOver.filter(({ heading }) => !isTaken(bound, heading)),
    ),
  };
}
