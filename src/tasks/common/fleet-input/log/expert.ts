import { EVENT_KINDS } from '../../../../fleet/input/event-log.ts';
import { isMissing } from '../../../../tables/grid.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import type { LayoutExpert } from '../../../../tables/headers/layout-expert.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { KIND_STEMS, TITLE_STEMS } from '../vocabulary.ts';
import { unfoldLog } from './across-page.ts';
import { findAges, isNoAge, reviewAges } from './ages.ts';
import { findPeriod, holdsYears, reviewDates } from './dates.ts';
import { findDescription } from './descriptions.ts';
import { reviewDurations } from './durations.ts';
import { holdsAmounts } from './evidence.ts';
import { forgiveSlips } from './export.ts';
import { reviewKind } from './kind.ts';
import { reviewLabels } from './labels.ts';
import { reviewMachine, settleMachine } from './machine.ts';
import { askIfPeriods, askIfReadings, findOdometer, reviewCount } from './rows.ts';
import { reviewTotals } from './totals.ts';
import { settleUnit } from './units.ts';

const TIMES = ['start', 'end', 'time', 'timeBetween'];
const OWN_FIELDS = [
  'timeBetween',
  'entryAge',
  'serviceTime',
  'waitingTime',
  'reserveTime',
  'calendarTime',
  'plannedJobs',
  'price',
];

/** Rows that a program sends under our own field names mean what they say, however few they are. */
function takeAsNamed(draft: RoleDraft): boolean {
  const { grid, headings } = draft.layout;
  const named = (role: string) => headings.find(({ text }) => text.replace(/ \(.*\)$/, '') === role);
  if (grid.format !== 'rows' || !['machine', 'start', 'time'].some(named)) return false;
  const totals = ['failures', ...OWN_FIELDS.slice(2)].some(named) && !named('kind');
  for (const role of [...OWN_FIELDS, 'downtime', ...(totals ? ['time'] : [])]) {
    const heading = named(role);
    if (heading && !draft.get(role)) draft.give(role, heading, { rank: RANK.ownName });
  }
  return true;
}

/** In a log written with our own header and kinds, a row without a kind is a failure, as it is in the library's rows. */
function readEmptyKinds(draft: RoleDraft): void {
  const [kind, when] = [draft.get('kind'), draft.get('start') ?? draft.get('time')];
  const { means, skipBadRows } = draft.setting.options;
  if (kind?.heading.text !== 'kind' || !when || means?.length || skipBadRows) return;
  const own = new Set<string>(['', ...EVENT_KINDS]);
  if (!draft.texts(kind.heading).every((code) => own.has(code))) return;
  const { grid, firstRow } = draft.layout;
  let count = 0;
  for (let row = firstRow; row < grid.length; row++)
    count += Number(isMissing(grid.cell(row, kind.heading.index)) && !isMissing(grid.cell(row, when.heading.index)));
  if (count === 0) return;
  draft.refine('kind', { sense: (code, usual) => (code ? usual : { meaning: 'failure', sure: true }) });
  draft.allowBlanks('kind');
  draft.notes.push({ code: 'kinds-empty', count });
}

/** Of a log in which no column could be a date or an age, none is offered as one. True if it was refused. */
function refuseTimeless(draft: RoleDraft): boolean {
  const couldTime = (heading: Heading): boolean =>
    heading.content === 'date' ||
    (holdsAmounts(heading) && !isNoAge(draft, heading)) ||
    /date|дата/i.test(heading.text);
  const isLog = ['machine', 'cause', 'kind'].some((role) => draft.get(role));
  const hasOthers = draft.get('downtime') !== undefined || draft.free().some((heading) => isNoAge(draft, heading));
  if (!isLog || !hasOthers || draft.free().some(couldTime)) return false;
  draft.ask({ code: 'log-without-times' }, []);
  return true;
}

/** Each step sees the roles that those before it have settled, and the columns that they left. */
function review(draft: RoleDraft): boolean {
  if (takeAsNamed(draft)) {
    readEmptyKinds(draft);
    return draft.get('machine') !== undefined && draft.get('timeBetween') !== undefined;
  }
  // Cells that look like codes prove nothing before the machine has its column, and dates are no ages.
  if (draft.guessed('kind')) draft.drop('kind');
  const time = draft.get('time')?.heading;
  if (time && (time.content === 'date' || holdsYears(time))) draft.drop('time');
  reviewDates(draft);
  reviewMachine(draft);
  const totals = reviewTotals(draft);
  if (!totals) {
    const undated = !draft.get('time') && !draft.get('end') && draft.get('start')?.heading.content !== 'date';
    const period = undated && !draft.get('start')?.clock ? findPeriod(draft) : undefined;
    if (period) draft.give('start', period);
    const dated = draft.get('start') !== undefined || (draft.get('end') !== undefined && !draft.get('time'));
    const doubtful = dated ? undefined : findAges(draft);
    reviewDurations(draft);
    reviewKind(draft);
    readEmptyKinds(draft);
    if (!dated) reviewAges(draft, doubtful);
    reviewCount(draft);
    findOdometer(draft);
    askIfReadings(draft);
  }
  if (!TIMES.some((role) => draft.get(role))) return refuseTimeless(draft);
  reviewLabels(draft);
  if (!totals) findDescription(draft);
  if (!totals) askIfPeriods(draft);
  // How long the stops can be depends on how many machines share them.
  if (settleMachine(draft) && !totals) settleUnit(draft);
  if (draft.setting.purpose === 'beside' && draft.isVacant('kind')) draft.supply('kind', 'service');
  if (!totals && draft.get('start')) forgiveSlips(draft);
  return true;
}

function purposeOf(title: string): 'main' | 'beside' | 'digest' | null {
  if (TITLE_STEMS.digest(title)) return 'digest';
  return TITLE_STEMS.failures(title) ? 'main' : TITLE_STEMS.work(title) ? 'beside' : null;
}

export const LOG_EXPERT: LayoutExpert = {
  review,
  unfold: unfoldLog,
  purposeOf,
  isSubject: (title) => KIND_STEMS.trade(title) || TITLE_STEMS.subject(title),
  registerOf: (title) => (TITLE_STEMS.machines(title) ? 'machines' : null),
};
