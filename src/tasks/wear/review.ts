import { groupBy } from '../../base/group-by.ts';
import type { Heading } from '../../tables/headers/layout.ts';
import { RANK } from '../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../tables/headers/role-draft.ts';
import { profileOf } from '../../tables/profile.ts';
import type { Table } from '../../tables/table.ts';
import type { Suspect } from '../asking/accounting.ts';
import { HEADERS } from '../common/life-input/vocabulary.ts';
import { namesTime, namesWear, WEAR_HEADERS } from './vocabulary.ts';

const SERIES_ROLES = ['machine', 'component', 'parameter'] as const;
/** Of the steps from one reading to the next, this share must go one way for a column to run with time. */
const STEADY = 0.9;

/** The studied rows of each series, as the roles so far and one further column divide them. */
function seriesOf(draft: RoleDraft, further?: Heading): number[][] {
  const names = [...SERIES_ROLES.flatMap((role) => draft.get(role)?.heading ?? []), ...(further ? [further] : [])].map(
    (heading) => draft.texts(heading),
  );
  const rows = draft.texts(draft.layout.headings[0]).keys();
  return groupBy(rows, (row) => names.map((texts) => texts[row]));
}

/** The shares of steps within the series on which a column rises, falls and stays. */
function courseOf(
  numbers: readonly number[],
  series: readonly number[][],
): { rises: number; falls: number; stays: number } {
  const steps = series
    .flatMap((rows) => rows.slice(1).map((row, index) => Math.sign(numbers[row] - numbers[rows[index]])))
    .filter((step) => !Number.isNaN(step));
  const share = (sign: number): number => steps.filter((step) => step === sign).length / (steps.length || 1);
  return { rises: share(1), falls: share(-1), stays: share(0) };
}

/** Whether a column could name series: each of its values has several rows. */
function couldName(draft: RoleDraft, heading: Heading): boolean {
  const texts = draft.texts(heading);
  const names = new Set(texts);
  return names.size > 1 && names.size <= texts.length / 2 && heading.content !== 'date';
}

/** Where times repeat or turn back within a series, the column that sorts those rows out names the unit. */
function findUnits(draft: RoleDraft): void {
  const time = (draft.get('time') ?? draft.get('at'))?.heading;
  const vacant = SERIES_ROLES.find((role) => draft.isVacant(role));
  if (!time || !vacant) return;
  const times = draft.get('time') ? draft.numbers(time) : draft.hours({ heading: time });
  const faultsIn = (rows: readonly number[]): number => {
    const steps = rows.slice(1).map((row, index) => times[row] - times[rows[index]]);
    const turns = Math.min(...[1, -1].map((sign) => steps.filter((step) => sign * step > 0).length));
    return rows.length - new Set(rows.map((row) => times[row])).size + turns;
  };
  const repeats = (further?: Heading): number =>
    seriesOf(draft, further).reduce((sum, rows) => sum + faultsIn(rows), 0);
  const now = repeats();
  const isLabel = (heading: Heading): boolean => HEADERS.label(heading.text) || HEADERS.unit(heading.text);
  const [best] = draft
    .free()
    .filter(
      (heading) =>
        couldName(draft, heading) &&
        (heading.content === 'text' || profileOf(heading).whole || HEADERS.stress(heading.text)),
    )
    .map((heading) => ({ heading, left: repeats(heading) }))
    .filter(({ heading, left }) =>
      now > 0 && left === 0
        ? true
        : now > times.length / 10
          ? left < 0.8 * now
          : vacant === 'machine' && isLabel(heading) && !HEADERS.count(heading.text),
    )
    .sort((one, other) => one.left - other.left || Number(isLabel(other.heading)) - Number(isLabel(one.heading)));
  if (!best) return;
  draft.give(vacant, best.heading, best.left === 0 ? { rank: RANK.reworded } : {});
  if (best.left > 0) findUnits(draft);
}

/** Where each row has its own initial value, a text that differs in every row names the part. */
function findNames(draft: RoleDraft): void {
  const [initial, time] = [draft.get('initial')?.heading, draft.get('time')?.heading];
  if (!initial || !time || !SERIES_ROLES.every((role) => draft.isVacant(role))) return;
  // One initial value and a rising time are the readings of one part.
  if (profileOf(initial).values.length === 1 && courseOf(draft.numbers(time), seriesOf(draft)).rises === 1) return;
  const names = draft.free().find((heading) => {
    const texts = draft.texts(heading);
    return heading === draft.layout.headings[0] && heading.content === 'text' && new Set(texts).size === texts.length;
  });
  if (names) draft.give('component', names);
}

/** Time rises through each series. Of several such columns, it is the one so called, or the one whose values recur. */
function findTime(draft: RoleDraft): void {
  if (!draft.isVacant('time') || draft.get('at')) return;
  const numeric = draft
    .free()
    .filter(
      (heading) =>
        heading.content === 'number' && profileOf(heading).least >= 0 && profileOf(heading).values.length > 1,
    );
  const named = numeric.filter(({ text, wordings }) => namesTime(text) || wordings[0]?.baseUnit);
  const divisions = [undefined, ...draft.free().filter((heading) => couldName(draft, heading))].map((heading) =>
    seriesOf(draft, heading),
  );
  const rising = (named.length > 0 ? named : numeric.filter(({ text }) => !HEADERS.label(text))).filter(
    (heading) =>
      named.length === 1 || divisions.some((series) => courseOf(draft.numbers(heading), series).rises >= STEADY),
  );
  const distinct = (heading: Heading): number => new Set(draft.texts(heading)).size;
  const [first, second] = rising
    .filter((heading) => profileOf(heading).kind !== 'serial' || named.length > 0)
    .sort((left, right) => distinct(left) - distinct(right));
  if (first && (!second || distinct(first) < 0.7 * distinct(second)))
    draft.give('time', first, named.length === 1 ? { rank: RANK.reworded } : {});
  // A column that numbers the rows may count the cycles, and is a likelier time than one that does not rise.
  else
    draft.offers.unshift(
      ...rising.map((heading) => ({ role: 'time', column: draft.columnOf('time'), heading, rank: RANK.partial })),
    );
}

/**
 * The reading is the one column left that changes within a series: a stress or a load stays as it is. Of several, it is
 * the one that names wear. Otherwise they are offered, the steadiest first.
 */
function findValue(draft: RoleDraft): void {
  if (!draft.isVacant('value')) return;
  const series = seriesOf(draft);
  const candidates = draft
    .free()
    .filter((heading) => {
      const isIndex = profileOf(heading).kind === 'serial' || HEADERS.label(heading.text) || namesTime(heading.text);
      return heading.content === 'number' && (namesWear(heading.text) || !isIndex);
    })
    .map((heading) => ({ heading, ...courseOf(draft.numbers(heading), series) }))
    .filter(({ stays }) => stays < 0.75)
    .sort((one, other) => Math.abs(other.rises - other.falls) - Math.abs(one.rises - one.falls));
  const named = candidates.filter(({ heading }) => namesWear(heading.text));
  const likely = (named.length > 0 ? named : candidates).map(({ heading }) => heading);
  if (likely.length === 1) draft.give('value', likely[0]);
  else
    draft.offers.unshift(
      ...likely.map((heading) => ({ role: 'value', column: draft.columnOf('value'), heading, rank: RANK.partial })),
    );
}

/** Wear without a unit is a share, if the limit has one and a reading in that unit stands beside it. */
function preferLikeLimit(draft: RoleDraft): void {
  const unitOf = (heading: Heading | undefined): string | undefined => heading?.text.split(', ')[1];
  const [value, unit] = [draft.get('value')?.heading, unitOf(draft.get('limit')?.heading)];
  if (!value || !unit || unitOf(value) || !WEAR_HEADERS.amount(value.text)) return;
  const reading = draft.free().find((heading) => unitOf(heading) === unit && /замер|reading/i.test(heading.text));
  if (reading) draft.give('value', reading);
}

/** Revises the roles in a table of wear readings by its cells. */
export function reviewWear(draft: RoleDraft): boolean {
  findTime(draft);
  findUnits(draft);
  findNames(draft);
  preferLikeLimit(draft);
  findValue(draft);
  return false;
}

/** Unread columns that change just where time starts again, and so may name the units. */
export function wearSuspects(table: Table): Suspect[] {
  const time = (table.columns.time ?? table.columns.at)?.values as Float64Array;
  const vacant = SERIES_ROLES.find((role) => !table.columns[role]);
  if (!vacant) return [];
  const names = SERIES_ROLES.flatMap((role) => (table.columns[role] ? [table.columns[role].values] : []));
  const restarts = [...time.keys()].filter(
    (row) => time[row] <= time[row - 1] && names.every((values) => values[row] === values[row - 1]),
  );
  if (restarts.length === 0) return [];
  return table.unread().flatMap(({ header, reference, profile, texts }) => {
    if (profile.values.length > profile.filled / 2) return [];
    const cells = texts();
    const changes = restarts.filter((row) => cells[row] !== cells[row - 1]).length;
    return changes > restarts.length / 2
      ? { column: header, mayBe: 'unit', options: { column: [`${vacant}=${reference}`] } }
      : [];
  });
}
