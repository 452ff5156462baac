import type { Heading } from '../../../../tables/headers/layout.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { stems } from '../../../../tables/word-lists.ts';
import { HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { bestOf, distinctOf, holdsAmounts, median, rowsOfMachines, says, shareOf, stepsOf } from './evidence.ts';
import { UNKNOWN } from './kind-senses.ts';
import { timeUnitOf } from './units.ts';

const TIME_WORD = stems('*time*, ^t$, *hours, *hrs, days, cycles, km, miles, tiempo, tempo, время, наработк*, пробег*');
const LENGTH = stems('time, hours, hrs, minutes, duration, время, длительн*');
const WHEN = stems('at, to, until, before, при, до');
const WORK = stems('работы');
const PROVED = { rank: RANK.reworded };

/** Whether each of a machine's ages is the one before it and the gap. */
function addUp(draft: RoleDraft, gaps: Heading, ages: Heading): boolean {
  const [gap, age] = [draft.numbers(gaps), draft.numbers(ages)];
  const errors = rowsOfMachines(draft).flatMap((rows) =>
    rows.slice(1).map((row, i) => Math.abs(age[row] - age[rows[i]] - gap[row]) / gap[row]),
  );
  return errors.length >= 2 && shareOf(errors, (error) => error < 0.02) >= 0.8;
}

function addsOn(draft: RoleDraft, entry: Heading, exit: Heading): boolean {
  const [from, to] = [draft.numbers(entry), draft.numbers(exit)];
  const joins = rowsOfMachines(draft).flatMap((rows) =>
    rows.slice(1).map((row, i) => from[row] === to[rows[i]] || from[row] === from[rows[i]]),
  );
  return joins.length === 0 || shareOf(joins, Boolean) > 0.5;
}

/** `km/h` and `cycles per day` are rates, and no age. */
const isRate = ({ text }: Heading): boolean => /\p{L}\/(?:h|hr|s|min|d|day|ч|с|мин|сут)(?!\p{L})|\bper\b/iu.test(text);

/** The length of a repair, a temperature, or the minutes beside the reason of a stop. */
export function isNoAge(draft: RoleDraft, heading: Heading): boolean {
  if (says(heading, STEMS.gap, STEMS.age, STEMS.operating)) return false;
  const isOfStop = ['min', 's'].includes(timeUnitOf(heading) ?? '') && draft.get('cause') !== undefined;
  const isOfRepair = says(heading, STEMS.repair) && says(heading, LENGTH) && !says(heading, WHEN);
  return isOfStop || isOfRepair || (says(heading, STEMS.condition) && !says(heading, TIME_WORD));
}

function timeMerit(heading: Heading): number {
  if (isRate(heading) || (says(heading, STEMS.lasting) && says(heading, STEMS.stop))) return 0;
  if (says(heading, STEMS.gap) && !says(heading, STEMS.label)) return /mtbf/i.test(heading.text) ? 0 : 3;
  if (says(heading, STEMS.entry, STEMS.down, STEMS.repair, STEMS.labour, STEMS.cost, STEMS.label, STEMS.counted))
    return 0;
  if (says(heading, STEMS.age, STEMS.exit)) return 3;
  return says(heading, TIME_WORD, STEMS.operating) || heading.wordings[0]?.baseUnit ? 2 : 0;
}

function findTime(draft: RoleDraft): Heading | undefined {
  const named = draft.get('time')?.heading;
  if (named && (isRate(named) || isNoAge(draft, named))) draft.drop('time');
  const own = draft.get('time')?.heading;
  const others = draft
    .free()
    .filter((heading) => heading.content === 'number' && holdsAmounts(heading) && !isNoAge(draft, heading));
  const all = own ? [own, ...others] : others;
  const summed = all
    .slice(0, 12)
    .find((ages) =>
      all
        .slice(0, 12)
        .some(
          (gaps) =>
            gaps !== ages && !says(gaps, STEMS.label) && profileOf(gaps).values.length > 1 && addUp(draft, gaps, ages),
        ),
    );
  if (summed) draft.give('time', summed, PROVED);
  if (summed) return undefined;
  const found = own ?? bestOf(others, timeMerit);
  if (found && !own) draft.give('time', found, timeMerit(found) > 2 ? PROVED : {});
  return found;
}

/** Ages grow from row to row of a machine, and the times between its failures do not. */
function tellGapsFromAges(draft: RoleDraft, heading: Heading): void {
  const steps = stepsOf(draft, draft.numbers(heading)).filter((step) => step !== 0);
  const rising = shareOf(steps, (step) => step > 0);
  const ordered = rising >= 0.9 || rising <= 0.1;
  const asGaps = (): void => {
    draft.drop('time');
    draft.give('timeBetween', heading, PROVED);
    draft.notes.push({ code: 'gaps-added', header: heading.text });
  };
  const kind = draft.get('kind');
  // Beside the length of each repair, a time of work is the run before it.
  const isRepaired = !kind && draft.get('downtime') !== undefined;
  const isRun = isRepaired && (says(heading, WORK) || /^[tT]р/.test(heading.wordings[0]?.signed?.symbol ?? ''));
  const falls = isRepaired && steps.length < 4 && !ordered;
  if ((says(heading, STEMS.gap) || isRun || falls) && !says(heading, STEMS.age)) {
    if (steps.length < 8 || rising < 0.9) asGaps();
    else draft.notes.push({ code: 'ages-assumed', header: heading.text });
  } else if (says(heading, STEMS.age, STEMS.exit) || steps.length === 0) draft.settled.add('time');
  else if (!ordered && steps.length >= 4 && !closesEachMachine(draft, heading)) {
    const answers = [[draft.flag('timeBetween', heading)], [draft.flag('time', heading)]];
    if (heading.text === 'time' && draft.get('machine')?.heading.text === 'machine')
      draft.notes.push({ code: 'ages-assumed', header: heading.text });
    else draft.ask({ code: 'ages-or-gaps', header: heading.text }, answers);
  } else if (!kind && !draft.get('machine') && steps.length >= 4) {
    // A bare list of growing times may as well be a sample of gaps that was sorted. Ages of one machine hardly repeat.
    const answers = [[draft.flag('time', heading)], [draft.flag('timeBetween', heading)]];
    const tied = stepsOf(draft, draft.numbers(heading)).filter((step) => step === 0).length > 1;
    draft.ask({ code: 'ages-or-gaps', header: heading.text }, tied ? answers.reverse() : answers);
  } else if (!kind && steps.length < 8) draft.notes.push({ code: 'ages-assumed', header: heading.text });
}

/** Whether the greatest time of most machines has a kind that their other rows lack, as the end of observation does. */
function closesEachMachine(draft: RoleDraft, heading: Heading): boolean {
  const kind = draft.get('kind');
  if (!kind) return false;
  const [times, kinds] = [draft.numbers(heading), draft.texts(kind.heading)];
  const several = rowsOfMachines(draft).filter(({ length }) => length > 1);
  const closed = (rows: readonly number[]): boolean => {
    const greatest = Math.max(...rows.map((row) => times[row]));
    return rows.some(
      (last) => times[last] === greatest && rows.every((row) => row === last || kinds[row] !== kinds[last]),
    );
  };
  return shareOf(several, closed) > 0.7;
}

/** Finds the operating times of a log without dates. It returns the column if it may yet hold gaps and not ages. */
export function findAges(draft: RoleDraft): Heading | undefined {
  if (draft.isChosen('timeBetween') && draft.get('timeBetween')) draft.drop('time');
  if (draft.isChosen('time') || draft.get('timeBetween')) return undefined;
  const downtime = draft.get('downtime')?.heading;
  if (downtime && says(downtime, STEMS.gap)) draft.drop('downtime');
  return findTime(draft);
}

/** Settles what the operating times are, once the kinds of the rows are known. */
export function reviewAges(draft: RoleDraft, doubtful: Heading | undefined): void {
  const time = draft.get('time')?.heading;
  if (!time) return;
  const ages = draft.numbers(time);
  const { sense, heading: kinds = time } = draft.get('kind') ?? {};
  if (distinctOf(draft, kinds).some((code) => sense?.(code, UNKNOWN).meaning === 'restored')) {
    const answers = ['days', 'h', 'min', 's'].map((unit) => [draft.flag('time', time, unit)]);
    if (!(draft.get('time')?.unit ?? time.wordings[0]?.baseUnit))
      draft.ask({ code: 'unit-unclear', header: time.text, usual: median(ages) }, answers);
    return;
  }
  const entry = draft.free().find((heading) => {
    if (
      heading.content !== 'number' ||
      !holdsAmounts(heading) ||
      !says(heading, STEMS.entry) ||
      says(heading, STEMS.label)
    )
      return false;
    return shareOf(draft.numbers(heading), (age, row) => !(age > ages[row])) > 0.95;
  });
  // Spells of work follow one another or share their start. Otherwise the two are the start and the end of a stop.
  const stops = entry && !draft.get('kind') && says(time, STEMS.exit) && !addsOn(draft, entry, time);
  if (entry && stops) draft.give('time', entry);
  else if (entry && draft.isVacant('entryAge')) draft.give('entryAge', entry, PROVED);
  else if (doubtful && !draft.get('failures')) tellGapsFromAges(draft, doubtful);
}
