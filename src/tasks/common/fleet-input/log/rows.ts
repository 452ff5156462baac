import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { stems } from '../../../../tables/word-lists.ts';
import { median, says, shareOf, stepsOf } from './evidence.ts';

const GOODS = stems('part*, material*, item*, spare*, price, product*, запчаст*, детал*, материал*, цена, продук*');
const [FEWEST_STEPS, FEWEST_MEASURES] = [30, 3];

/** In a log with dates, `Quantity` is more often that of parts or of output than a number of failures. */
export function reviewCount(draft: RoleDraft): void {
  const count = draft.get('count');
  if (!count || !draft.get('start') || (count.heading.text === 'count' && profileOf(count.heading).whole)) return;
  const ofGoods = draft.layout.headings.some((heading) => says(heading, GOODS));
  if (ofGoods || !profileOf(count.heading).whole || median(draft.numbers(count.heading)) > 3) draft.drop('count');
}

/** Rows at an even step with several measurements are readings of sensors. To take each as a failure would be absurd. */
export function askIfReadings(draft: RoleDraft): void {
  const [start, time] = [draft.get('start'), draft.get('time')];
  if (!draft.isVacant('kind') || ['end', 'downtime', 'failures'].some((role) => draft.get(role))) return;
  const measures = draft.free().filter((heading) => profileOf(heading).kind === 'measure' && !profileOf(heading).whole);
  const times = start ? draft.hours(start) : time ? draft.numbers(time.heading) : [];
  const steps = measures.length < FEWEST_MEASURES ? [] : stepsOf(draft, times, times);
  const usual = median(steps);
  if (steps.length < FEWEST_STEPS || shareOf(steps, (step) => Math.abs(step - usual) <= usual / 100) < 0.9) return;
  const marks = draft
    .free()
    .filter((heading) => profileOf(heading).kind === 'flag' && profileOf(heading).values.length > 1);
  const answers = marks.slice(-2).map((heading) => [draft.flag('kind', heading)]);
  draft.ask({ code: 'rows-are-readings' }, answers);
}
