import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { stems } from '../../../../tables/word-lists.ts';
import { HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { holdsAmounts, median, regularStep, says, shareOf, stepsOf } from './evidence.ts';
import { hasLengths } from './kind-senses.ts';

const DISTANCE = stems('odo*, mileage, пробег*');
const [FEWEST_STEPS, FEWEST_MEASURES, FEWEST_PERIODS] = [30, 3, 5];

/** With a row for each machine, day and kind, a column such as `Tickets` says how many there were. */
function findTally(draft: RoleDraft): void {
  if (!draft.get('kind') || draft.get('failures') || !draft.isVacant('count')) return;
  const tally = draft.free().find((heading) => says(heading, STEMS.counted) && profileOf(heading).kind === 'count');
  if (tally && !says(tally, STEMS.foreseen) && !hasLengths(draft) && regularStep(draft) !== null)
    draft.give('count', tally);
}

/** In a log with dates, `Quantity` is more often that of parts or of output than a number of failures. */
export function reviewCount(draft: RoleDraft): void {
  const count = draft.get('count');
  if (!count) findTally(draft);
  if (!count || !draft.get('start') || (count.heading.text === 'count' && profileOf(count.heading).whole)) return;
  const ofGoods = draft.layout.headings.some((heading) => says(heading, STEMS.goods));
  if (ofGoods || !profileOf(count.heading).whole || median(draft.numbers(count.heading)) > 3) draft.drop('count');
}

/** Rows at an even step with a mark or several measurements are readings of sensors. To take each as a failure would be absurd. */
export function askIfReadings(draft: RoleDraft): void {
  const [start, time] = [draft.get('start'), draft.get('time')];
  if (!draft.isVacant('kind') || ['end', 'downtime', 'failures'].some((role) => draft.get(role))) return;
  const numeric = draft
    .free()
    .filter((heading) => heading.content === 'number' && profileOf(heading).kind !== 'serial');
  const measures = numeric.filter((heading) => !profileOf(heading).whole);
  const times = start ? draft.hours(start) : time ? draft.numbers(time.heading) : [];
  const marks = draft
    .free()
    .filter((heading) => profileOf(heading).kind === 'flag' && profileOf(heading).values.length > 1);
  const steps = numeric.length < 2 && marks.length === 0 ? [] : stepsOf(draft, times, times);
  const usual = median(steps);
  if (steps.length < FEWEST_STEPS || shareOf(steps, (step) => Math.abs(step - usual) <= usual / 100) < 0.9) return;
  if (usual === 0 || (measures.length < FEWEST_MEASURES && !(start && usual <= 24))) return;
  const answers = marks.slice(-2).map((heading) => [draft.flag('kind', heading)]);
  draft.ask({ code: 'rows-are-readings' }, answers);
}

/** One row for each month or week, with figures and no word on what happened, is a total. Only its owner knows of what. */
export function askIfPeriods(draft: RoleDraft): void {
  const told = ['kind', 'end', 'downtime', 'failures', 'mode', 'cause', 'component', 'description', 'id'];
  const start = draft.get('start');
  if (!start || draft.questions.length > 0 || !draft.isVacant('kind') || told.some((role) => draft.get(role))) return;
  const hours = draft.hours(start);
  const steps = stepsOf(draft, hours, hours);
  if (steps.length < FEWEST_PERIODS || steps.includes(0) || (regularStep(draft) ?? 0) < 24) return;
  // Totals are not dated to the minute.
  if (steps.some((step) => step % 1 > 0)) return;
  const figures = draft
    .free()
    .filter((heading) => holdsAmounts(heading) && !says(heading, STEMS.period, STEMS.label, STEMS.cost));
  const answers = figures
    .slice(0, 2)
    .flatMap((heading) =>
      [...(profileOf(heading).whole ? ['failures'] : []), 'downtime'].map((role) => [draft.flag(role, heading)]),
    );
  if (answers.length > 0) draft.ask({ code: 'rows-are-periods' }, answers);
}

/** A distance that keeps growing on each machine is its odometer, whatever it is called. */
export function findOdometer(draft: RoleDraft): void {
  const start = draft.get('start');
  if (!start || !draft.isVacant('meter') || !draft.get('machine')) return;
  const meter = draft.free().find((heading) => {
    const unit = heading.wordings[0]?.baseUnit;
    if (heading.content !== 'number' || !(says(heading, DISTANCE) || unit === 'km' || unit === 'miles')) return false;
    const numbers = draft.numbers(heading);
    const steps = stepsOf(draft, numbers, draft.hours(start));
    const sound = draft.cells(heading).every((cell, row) => cell === null || numbers[row] >= 0);
    return sound && steps.length >= 5 && shareOf(steps, (step) => step > 0) >= 0.9;
  });
  if (meter) draft.give('meter', meter);
}
