import type { Heading } from '../../../../tables/headers/layout.ts';
import { LEADING_ROWS, type RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import type { Stems } from '../../../../tables/word-lists.ts';

export const says = ({ text, wordings }: Heading, ...stems: Stems[]): boolean =>
  wordings.length > 0 && stems.some((has) => has(text));

/** The share of the items that pass; 0 of none. */
export function shareOf<Item>(items: readonly Item[], passes: (item: Item, index: number) => boolean): number {
  return items.filter(passes).length / (items.length || 1);
}

export function median(numbers: readonly number[]): number {
  const sorted = numbers.filter(Number.isFinite).sort((left, right) => left - right);
  return sorted[sorted.length >> 1] ?? Number.NaN;
}

/** The item of the greatest merit above 0; of equals, the first. */
export function bestOf<Item>(items: readonly Item[], merit: (item: Item) => number): Item | undefined {
  const merits = items.map(merit);
  const most = Math.max(0, ...merits);
  return most > 0 ? items[merits.indexOf(most)] : undefined;
}

export function distinctOf(draft: RoleDraft, heading: Heading): string[] {
  return [...new Set(draft.texts(heading))].filter(Boolean);
}

/** Whether a column holds amounts, and not marks or the numbers of rows and orders. */
export function holdsAmounts(heading: Heading): boolean {
  const { kind, filled, least } = profileOf(heading);
  const numeric = heading.content === 'number' || kind === 'duration' || kind === 'timeOfDay';
  return numeric && ((filled < 5 && least < 1000) || (kind !== 'serial' && kind !== 'flag'));
}

/** Whether nearly every value of one column always stands beside the same value of another. */
export function determines(draft: RoleDraft, from: Heading, to: Heading, least = 0.97): boolean {
  const [keys, values] = [draft.texts(from), draft.texts(to)];
  const first = new Map<string, string>();
  const pairs = keys.map((key, row) => [key, values[row]]).filter(([key, value]) => key && value);
  for (const [key, value] of pairs) if (!first.has(key)) first.set(key, value);
  return shareOf(pairs, ([key, value]) => first.get(key) === value) >= least;
}

/** The leading studied rows of each machine, in the order of the file. */
export function rowsOfMachines(draft: RoleDraft, machine = draft.get('machine')?.heading): number[][] {
  const names = draft.texts(machine ?? draft.layout.headings[0]).slice(0, LEADING_ROWS);
  const rows = new Map<string, number[]>();
  let name = '';
  for (const [row, written] of names.entries()) {
    name = machine ? written || name : '';
    if (!rows.get(name)?.push(row)) rows.set(name, [row]);
  }
  return [...rows.values()];
}

/** The steps from each of a machine's numbers to its next: in the order of the file, or of the numbers `by`. */
export function stepsOf(draft: RoleDraft, numbers: readonly number[], by?: readonly number[]): number[] {
  return rowsOfMachines(draft).flatMap((rows) => {
    const known = rows.filter((row) => Number.isFinite(numbers[row] + (by?.[row] ?? 0)));
    const ordered = by ? known.sort((left, right) => by[left] - by[right]) : known;
    return ordered.slice(1).map((row, i) => numbers[row] - numbers[ordered[i]]);
  });
}

/** The hours between a machine's rows, if it has one for every hour, day, week or month and not one for each event. */
export function regularStep(draft: RoleDraft): number | null {
  const start = draft.get('start');
  if (!start) return null;
  const hours = draft.hours(start);
  const all = stepsOf(draft, hours, hours);
  const steps = all.filter((step) => step > 0);
  const usual = median(steps);
  const regular = shareOf(steps, (step) => Math.abs(step - usual) <= usual * 0.11) >= 0.7;
  return regular && steps.length >= 2 && steps.length >= all.length / 4 ? usual : null;
}

/** The share of stops that would last into the next one of their machine. */
export function overlapShare(draft: RoleDraft, hours: readonly number[], machine?: Heading): number {
  const start = draft.get('start');
  const starts = start ? draft.hours(start) : [];
  const overlaps = rowsOfMachines(draft, machine).flatMap((rows) => {
    const ordered = rows
      .filter((row) => starts[row] + hours[row] > 0)
      .sort((left, right) => starts[left] - starts[right]);
    const later = ordered.slice(1).map((row, i) => [starts[row] - starts[ordered[i]], hours[ordered[i]]]);
    return later.filter(([step]) => step > 0).map(([step, length]) => length > step + (step % 24 ? 0 : 24));
  });
  return overlaps.length < 8 ? 0 : shareOf(overlaps, Boolean);
}
