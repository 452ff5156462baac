import { cellText } from '../grid.ts';
import type { ColumnSchema, TableSchema } from '../schema.ts';
import { type Binding, type Bound, isTaken, missingOf } from './binding.ts';
import { subjectOf } from './clocks.ts';
import { fits, shareOfKnownCodes } from './fit.ts';
import type { Heading, Layout } from './layout.ts';
import { RANK } from './likeness.ts';

/** Only a header can say whether 1 or "yes" is a failure or a survivor. */
const YES_OR_NO = /^(?:[\d.]+|true|false|yes|no|[ynxt+]|да|нет|истина|ложь)$/i;

/** Empty columns, clocks without dates and unknown codes give way to other columns that suit the role. */
function claimOf(offer: Binding): number {
  const { heading, column, rank } = offer;
  const guess = rank < RANK.reworded;
  if (heading.content === 'empty') return guess ? 0 : RANK.lastResort + rank / RANK.flag;
  // Under `Failure Time`, 45000 is an age rather than a spreadsheet's count of days.
  if (!fits(heading, column, column.type === 'date' ? rank < RANK.synonym : guess)) return 0;
  // Under `Breakdown` there may be a mark, or words on what broke.
  if (column.type === 'code' && rank === RANK.partial && speaks(heading) && !shareOfKnownCodes(heading, column))
    return 0;
  // A bare `Date` says less than `Outage Start`, though more than `Entry Date`.
  if (column.type === 'date' && rank < RANK.ownName && subjectOf(heading) === '')
    return RANK.partialOwnName - 1 + rank / RANK.flag;
  const weak =
    column.type === 'code'
      ? rank < RANK.ownName && !shareOfKnownCodes(heading, column)
      : column.type === 'date' && heading.content === 'clock';
  return weak && !guess ? RANK.reworded - 1 + rank / RANK.flag : rank;
}

/** Gives out the roles, the strongest claim first, and returns the ties. Guesses that tie are not taken at all. */
export function bindByHeader(offers: readonly Binding[], bound: Bound): Binding[][] {
  const all = offers.map((offer) => ({ offer, claim: claimOf(offer) })).filter(({ claim }) => claim > 0);
  const isRepeat = ({ role, column, heading }: Binding): boolean =>
    column.leftmost === true &&
    all.some(
      ({ offer, claim }) => offer.role === role && claim >= RANK.reworded && offer.heading.index < heading.index,
    );
  const claims = all.filter(({ offer }) => !isRepeat(offer));
  const cells = ({ heading }: Binding): string => heading.sample.map(cellText).join('\n');
  const ties: Binding[][] = [];
  const undecided = new Set<string>();
  for (const { offer, claim } of claims.sort((left, right) => right.claim - left.claim)) {
    if (bound.has(offer.role) || undecided.has(offer.role) || isTaken(bound, offer.heading)) continue;
    const rivals = claims
      .filter((other) => other.claim === claim && other.offer.role === offer.role)
      .map((other) => other.offer)
      .filter((other) => !isTaken(bound, other.heading) && cells(other) !== cells(offer));
    if (rivals.length > 0 && offer.rank < RANK.reworded) {
      undecided.add(offer.role);
      continue;
    }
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
export function bindMisfits(offers: readonly Binding[], schema: TableSchema, bound: Bound): void {
  for (const offer of offers) {
    const needed = missingOf(schema, bound).some((roles) => roles.includes(offer.role));
    const named = offer.rank >= (needed ? RANK.reworded : RANK.ownName + 10);
    if (named && !bound.has(offer.role) && !isTaken(bound, offer.heading)) bound.set(offer.role, offer);
  }
}

/** A header that names two roles takes the one that completes the table: an end without a start is the time itself. */
export function bindUnpaired(offers: readonly Binding[], schema: TableSchema, bound: Bound): void {
  for (const offer of offers) {
    if (missingOf(schema, bound).length === 0 || offer.rank < RANK.reworded) return;
    const holder = [...bound.values()].find(({ heading, rank }) => heading === offer.heading && rank < RANK.flag);
    if (!holder || bound.has(offer.role) || !fits(offer.heading, offer.column, true)) continue;
    const moved = new Map([...bound].filter(([role]) => role !== holder.role)).set(offer.role, offer);
    if (missingOf(schema, moved).length > 0) continue;
    bound.delete(holder.role);
    bound.set(offer.role, offer);
  }
}

export function bindByPosition({ headings }: Layout, open: readonly [string, ColumnSchema][], bound: Bound): void {
  const placed = headings.map((heading, position) => {
    const [role, column] = open.find(([, candidate]) => candidate.position === position) ?? [];
    const suits =
      column && (column.type === 'code' ? shareOfKnownCodes(heading, column) > 0 : fits(heading, column, true));
    return role && suits ? { role, column, heading, rank: RANK.reworded } : null;
  });
  if (placed.every((binding) => binding !== null)) for (const binding of placed) bound.set(binding.role, binding);
}

function speaks({ sample }: Heading): boolean {
  return !sample.some((cell) => YES_OR_NO.test(cellText(cell)));
}

/** A status under an unknown header must not go unread: every suspension would count as a failure. */
export function bindByCodes({ headings }: Layout, open: readonly [string, ColumnSchema][], bound: Bound): Binding[] {
  return open.flatMap(([role, column]) => {
    if (bound.has(role)) return [];
    const offers = headings
      .filter(
        (heading) => !isTaken(bound, heading) && shareOfKnownCodes(heading, column) >= (speaks(heading) ? 0.5 : 0.9),
      )
      .map((heading) => ({ role, column, heading, rank: RANK.partial }));
    const telling = offers.filter(({ heading }) => speaks(heading));
    if (telling.length === 1) bound.set(role, telling[0]);
    return offers;
  });
}
