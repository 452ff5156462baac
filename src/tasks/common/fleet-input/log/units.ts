import { inHours, unitNamed } from '../../../../tables/cells/units.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { median, overlapShare, rowsOfMachines, shareOf } from './evidence.ts';

const UNITS = ['h', 'min', 's', 'days'];
const FEWEST_STOPS = 8;

/** The unit of time in a header, wherever it stands: `Min Delay`, `downtime_minutes_total`, `Duration (m)`. */
export function timeUnitOf({ wordings: [wording] }: Heading): string | null {
  if (!wording) return null;
  if (inHours(1, wording.baseUnit) > 0) return wording.unit;
  const foreign = wording.words.map((word) =>
    /^(?:minut|menit$|dk$|dakika)|分钟/.test(word)
      ? 'min'
      : /^(?:hora|stunde|heure|ore$|saat$)|小时/.test(word)
        ? 'h'
        : word,
  );
  const units = foreign.filter((word) => word.length > 1 || word === 'h').map(unitNamed);
  return wording.remark === 'm' ? 'min' : (units.find((unit) => unit !== null && UNITS.includes(unit)) ?? null);
}

/** The cells give their own unit, as `1:30` and `2 h` do. */
const statesUnit = (heading: Heading): boolean =>
  heading.content === 'clock' ||
  heading.split !== undefined ||
  heading.sample.some((cell) => typeof cell === 'string' && /\p{L}$/u.test(cell));

/** The unit in which a column equals the end minus the start, if it does in one. */
export function agreeingUnit(draft: RoleDraft, heading: Heading, lengths: readonly number[]): string | undefined {
  const pairs = draft
    .numbers(heading)
    .flatMap((value, row) => (value > 0 && lengths[row] > 0 ? [[value, lengths[row]]] : []));
  return UNITS.find((unit) => {
    const agrees = ([value, hours]: number[]): boolean =>
      Math.abs(inHours(value, unit) - hours) <= Math.max(0.03 * hours, Math.min(inHours(1, unit), hours / 2), 1 / 60);
    // Stamps are often cut to the minute, so any small number agrees with stops of a few seconds.
    const telling = pairs.filter(([, hours]) => hours > 2 / 60);
    return shareOf(pairs, agrees) >= 0.8 && (telling.length === 0 || shareOf(telling, agrees) >= 0.5);
  });
}

/** The hours of all stops over the hours between each machine's first and last. Above 1 they cannot all have happened. */
function shareOfCalendar(draft: RoleDraft, hours: readonly number[]): number {
  const start = draft.get('start');
  const starts = start ? draft.hours(start) : [];
  let [stood, passed] = [0, 0];
  for (const own of rowsOfMachines(draft)) {
    const rows = own.filter((row) => starts[row] + hours[row] > 0);
    if (rows.length < FEWEST_STOPS) continue;
    const moments = rows.map((row) => starts[row]);
    // A few orders that stayed open for months prove nothing about the unit.
    stood += rows.length * median(rows.map((row) => hours[row]));
    passed += Math.max(...moments) - Math.min(...moments) + 24;
  }
  return stood / (passed || 1);
}

/** Hours are the usual unit, but many plants count whole minutes and do not say so. The calendar may prove it. */
export function settleUnit(draft: RoleDraft): void {
  const { heading, unit } = draft.get('downtime') ?? {};
  if (!heading || heading.content === 'empty' || unit) return;
  const written = timeUnitOf(heading);
  if (written && !heading.wordings[0]?.baseUnit && heading.content === 'number')
    draft.refine('downtime', { unit: written });
  if (written || statesUnit(heading) || heading.wordings[0]?.unit) return;
  const ours = heading.text === 'downtime';
  const assumed = { code: 'hours-assumed', header: heading.text } as const;
  const numbers = draft.numbers(heading);
  const positive = numbers.filter((number) => number > 0);
  const usual = median(positive);
  const whole = shareOf(positive, Number.isInteger) > 0.95;
  const crowding = (per: number): number => {
    const hours = numbers.map((number) => number / per);
    return Math.max(overlapShare(draft, hours) / (ours ? 0.6 : 0.3), shareOfCalendar(draft, hours) / (ours ? 2 : 0.7));
  };
  const impossible = usual >= 3 && crowding(1) > 1;
  const rounded = shareOf(positive, (number) => number % 5 === 0) >= 0.8;
  const unlikely = !ours && positive.length >= FEWEST_STOPS && (rounded || usual > 100 || (usual >= 20 && whole));
  if (draft.isChosen('downtime') || !(impossible || unlikely)) {
    if (!ours) draft.notes.push(assumed);
  } else if (impossible && whole && !ours && usual <= 120 && crowding(60) < 1) {
    draft.refine('downtime', { unit: 'min' });
    draft.notes.push({ code: 'minutes-assumed', header: heading.text });
  } else {
    const units = crowding(60) > 1 || usual > 1500 ? ['s', 'min', 'h'] : ['min', 'h', 'days'];
    const answers = units.map((one) => [draft.flag('downtime', heading, one)]);
    draft.ask({ code: 'unit-unclear', header: heading.text, usual }, answers);
  }
}
