import { inHours, unitNamed } from '../../../../tables/cells/units.ts';
import type { Binding } from '../../../../tables/headers/binding.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { KIND_STEMS, HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { lengthsOf } from './dates.ts';
import { bestOf, holdsAmounts, median, rowsOfMachines, says, shareOf } from './evidence.ts';

const UNITS = ['h', 'min', 's', 'days'];

/** The unit of time in a header, wherever it stands: `Min Delay`, `downtime_minutes_total`, `Duration (m)`. */
export function timeUnitOf({ wordings: [wording] }: Heading): string | null {
  if (!wording) return null;
  if (inHours(1, wording.baseUnit) > 0) return wording.unit;
  const foreign = wording.words.map((word) =>
    /^(?:minut|menit$)/.test(word) ? 'min' : /^(?:hora|stunde|heure)/.test(word) ? 'h' : word,
  );
  const units = foreign.filter((word) => word.length > 1 || word === 'h').map(unitNamed);
  return wording.remark === 'm' ? 'min' : (units.find((unit) => unit !== null && UNITS.includes(unit)) ?? null);
}

/** The cells give their own unit, as `1:30` and `2 h` do. */
const statesUnit = (heading: Heading): boolean =>
  heading.content === 'clock' ||
  heading.split !== undefined ||
  heading.sample.some((cell) => typeof cell === 'string' && /\p{L}$/u.test(cell));

function meritOf(heading: Heading): number {
  const other = [
    STEMS.notHours,
    STEMS.labour,
    STEMS.response,
    STEMS.gap,
    STEMS.counted,
    STEMS.available,
    STEMS.calendar,
  ];
  const timed = timeUnitOf(heading) !== null || heading.content === 'clock';
  if (!holdsAmounts(heading) || says(heading, ...other)) return 0;
  if (says(heading, KIND_STEMS.planned) && !says(heading, KIND_STEMS.unplanned)) return 0;
  if (says(heading, STEMS.down))
    return timed || /time|просто/i.test(heading.text) || heading.wordings[0].title.length === 1 ? 5 + Number(timed) : 0;
  if (says(heading, STEMS.operating, STEMS.age, STEMS.period)) return 0;
  if (says(heading, STEMS.lasting)) return 4;
  if (says(heading, STEMS.repair)) return timed || /time|ttr|ti?emp|время/i.test(heading.text) ? 3 : 0;
  const { measure = ['?'] } = heading.wordings[0] ?? {};
  const bare = measure.every((word) => /^(?:total|time|in|of)$/.test(word));
  const { kind, greatest } = profileOf(heading);
  const unit = timeUnitOf(heading);
  return bare && kind !== 'counter' && (unit === 'min' || unit === 's' || (unit === 'h' && greatest < 200)) ? 2 : 0;
}

/** The unit in which a column equals the end minus the start, if it does in one. */
function agreeingUnit(draft: RoleDraft, heading: Heading, lengths: readonly number[]): string | undefined {
  const pairs = draft
    .numbers(heading)
    .flatMap((value, row) => (value > 0 && lengths[row] > 0 ? [[value, lengths[row]]] : []));
  return UNITS.find((unit) => {
    const agrees = ([value, hours]: number[]): boolean =>
      Math.abs(inHours(value, unit) - hours) <= Math.max(0.03 * hours, Math.min(inHours(1, unit), hours / 2), 1 / 60);
    return shareOf(pairs, agrees) >= 0.8;
  });
}

/** Whether a start and an end have dates alone, which cannot show a stop of a few hours. */
function inWholeDays(lengths: readonly number[]): boolean {
  return lengths.every((hours) => !(hours % 24));
}

/** The share of stops that would last into the machine's next one. */
function overlapShare(draft: RoleDraft, hours: readonly number[]): number {
  const start = draft.get('start');
  const starts = start ? draft.hours(start) : [];
  const overlaps = rowsOfMachines(draft).flatMap((rows) => {
    const ordered = rows
      .filter((row) => starts[row] + hours[row] > 0)
      .sort((left, right) => starts[left] - starts[right]);
    const later = ordered.slice(1).map((row, i) => [starts[row] - starts[ordered[i]], hours[ordered[i]]]);
    return later.filter(([step]) => step > 0).map(([step, length]) => length > step + (step % 24 ? 0 : 24));
  });
  return overlaps.length < 8 ? 0 : shareOf(overlaps, Boolean);
}

/** Hours are the usual unit, but many plants count whole minutes and do not say so. */
function settleUnit(draft: RoleDraft, { heading, unit }: Binding): void {
  const written = unit ?? timeUnitOf(heading);
  if (written && !unit && !heading.wordings[0]?.baseUnit && heading.content === 'number')
    draft.refine('downtime', { unit: written });
  if (written || statesUnit(heading) || heading.wordings[0]?.unit) return;
  const numbers = draft.numbers(heading);
  const positive = numbers.filter((number) => number > 0);
  const usual = median(positive);
  const ours = heading.text === 'downtime';
  const rounded = shareOf(positive, (number) => number % 5 === 0) >= 0.8;
  const looksLikeMinutes =
    positive.length >= 8 && (rounded || usual > 100 || (usual >= 20 && positive.every(Number.isInteger)));
  if (draft.isChosen('downtime') && ours) return;
  if ((usual >= 5 && overlapShare(draft, numbers) > (ours ? 0.6 : 0.3)) || (looksLikeMinutes && !ours)) {
    const inSeconds =
      overlapShare(
        draft,
        numbers.map((number) => number / 60),
      ) > 0.3 || usual > 1500;
    const units = inSeconds ? ['s', 'min', 'h'] : ['min', 'h', 'days'];
    if (draft.isChosen('downtime')) draft.notes.push({ code: 'hours-assumed', header: heading.text });
    else
      draft.ask(
        { code: 'unit-unclear', header: heading.text, usual },
        units.map((one) => [draft.flag('downtime', heading, one)]),
      );
  } else if (!ours) draft.notes.push({ code: 'hours-assumed', header: heading.text });
}

/** The end and the downtime are weighed against each other. On a row that has both, the end wins. */
function weighAgainstEnd(draft: RoleDraft, start: Binding, end: Binding, named: Heading | undefined): void {
  const lengths = lengthsOf(draft, start, end);
  const candidates = [...(named ? [named] : []), ...draft.free().filter(holdsAmounts)];
  const agreeing = candidates.find((heading) => agreeingUnit(draft, heading, lengths));
  if (agreeing && draft.guessed('end')) draft.refine('end', { rank: RANK.reworded });
  const heading = named ?? agreeing;
  if (!heading) return;
  const unit = agreeingUnit(draft, heading, lengths);
  const numbers = draft.numbers(heading);
  const take = (): void =>
    draft.give('downtime', heading, { rank: RANK.reworded, ...(unit && heading.content === 'number' && { unit }) });
  const coarse = inWholeDays(lengths) && unit !== 'days' && numbers.some((number) => number % 24 > 0);
  const late = !unit && (draft.guessed('end') || (says(end.heading, STEMS.clerical) && says(heading, STEMS.down)));
  if ((coarse || late) && !draft.isChosen('end') && profileOf(heading).filledShare > 0.3) {
    draft.drop('end');
    take();
    draft.notes.push({ code: 'downtime-preferred', header: heading.text, end: end.heading.text });
  } else if (numbers.some((number, row) => number > 0 && Number.isNaN(lengths[row]))) take();
  else {
    draft.drop('downtime');
    const compared = numbers.some((number, row) => number > 0 && lengths[row] > 0);
    if (!unit && compared)
      draft.notes.push({ code: 'durations-differ', header: heading.text, end: (end.clock ?? end.heading).text });
  }
}

/** Finds the length of each stop, and its unit. */
export function reviewDurations(draft: RoleDraft): void {
  const own = draft.get('downtime')?.heading;
  if (
    own &&
    (own.content === 'text'
      ? profileOf(own).kind === 'category' || profileOf(own).kind === 'flag'
      : profileOf(own).kind === 'serial' && profileOf(own).least > 1000)
  )
    draft.drop('downtime');
  const [start, end] = [draft.get('start'), draft.get('end')];
  if (!draft.isChosen('downtime')) {
    const kept = draft.get('downtime')?.heading;
    const yielded = draft.offers.find(
      ({ column, rank, heading }) =>
        column.type === 'duration' &&
        rank >= RANK.reworded &&
        draft.free().includes(heading) &&
        holdsAmounts(heading) &&
        profileOf(heading).kind !== 'serial',
    );
    const best = bestOf(draft.free(), meritOf);
    const named = kept ?? yielded?.heading;
    // `Total downtime` says more than `Duration` or `Repair time`.
    const heading = best && (!named || (meritOf(best) >= 5 && !says(named, STEMS.down))) ? best : named;
    if (start && end) weighAgainstEnd(draft, start, end, heading);
    else if (heading && heading !== kept && (start || end || meritOf(heading) > 2))
      draft.give('downtime', heading, heading === named || meritOf(heading) >= 5 ? { rank: RANK.reworded } : {});
  }
  const downtime = draft.get('downtime');
  if (downtime && downtime.heading.content !== 'empty') settleUnit(draft, downtime);
}
