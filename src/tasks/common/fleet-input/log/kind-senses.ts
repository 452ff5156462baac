import { nameKey } from '../../../../base/names.ts';
import { MOST_SLIPS } from '../../../../tables/columns/codes.ts';
import { type CodeSchema, isKnownCode, type Sense, sensesOf } from '../../../../tables/columns/meanings.ts';
import type { Binding } from '../../../../tables/headers/binding.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { YES } from '../../../../tables/word-lists.ts';
import { KIND_STEMS, HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { lengthsOf } from './dates.ts';
import { distinctOf, regularStep, says, shareOf, stepsOf } from './evidence.ts';
import { isOpaque, kindOfWords } from './kind-words.ts';
import { timeUnitOf } from './units.ts';

export type Senses = NonNullable<Binding['sense']>;

export const UNKNOWN = { meaning: undefined, sure: false };
const YESES = new Set([...YES, 't', 'x', '+', '1.0'].map(nameKey));

export const sure = (meaning: string): Sense => ({ meaning, sure: true });
export const isYes = (code: string): boolean => YESES.has(nameKey(code));
export const isDated = (draft: RoleDraft): boolean => (draft.get('start') ?? draft.get('end')) !== undefined;
export const hasLengths = (draft: RoleDraft): boolean =>
  draft.get('start') && draft.get('end') ? true : draft.get('downtime') !== undefined;

/** The dates are headed as those of failures, or the file is: only plain words can then make a row anything else. */
export function isOfFailures(draft: RoleDraft): boolean {
  const names = [draft.get('start')?.heading.text ?? '', draft.layout.grid.sheet ?? draft.setting.title];
  return names.some((name) => /fail|breakdown|отказ|поломк/i.test(name));
}

/** The share of the rows with such a code that also have a downtime, or an end after their start. */
export function shareDown(draft: RoleDraft, heading: Heading, such: (code: string) => boolean): number {
  const downtime = draft.get('downtime')?.heading;
  const [start, end] = [draft.get('start'), draft.get('end')];
  const stood = start && end && says(start.heading, STEMS.stop) ? lengthsOf(draft, start, end) : [];
  const hours = downtime && says(downtime, STEMS.down, STEMS.repair) ? draft.numbers(downtime) : stood;
  return shareOf(
    draft.texts(heading).flatMap((code, row) => (such(code) ? hours[row] > 0 : [])),
    Boolean,
  );
}

/** A column that gives the downtime with its unit, whether or not it got that role. */
export const statedDowntime = (draft: RoleDraft): Heading | undefined =>
  draft.layout.headings.find((other) => says(other, STEMS.down) && timeUnitOf(other) !== null);

/** In a record of every shift, the rows without a kind or a reason are those on which nothing stood. */
function areBlanksQuiet(draft: RoleDraft, heading: Heading): boolean {
  const downtime = statedDowntime(draft);
  const hours = downtime ? draft.numbers(downtime) : [];
  const ofBlanks = draft.texts(heading).flatMap((code, row) => (code === '' ? hours[row] : []));
  return shareOf(ofBlanks, (length) => length === 0) > 0.9;
}

/** What yes and no mean in a column of marks, by its header. */
export function markSenses(draft: RoleDraft, heading: Heading): Senses | null {
  if (areInitials(draft, heading)) return (code) => sure(/^[SP]$/.test(code) ? 'service' : 'failure');
  if (profileOf(heading).kind !== 'flag' || says(heading, STEMS.foreseen)) return null;
  const of =
    (yes: string, no: string): Senses =>
    (code) =>
      sure(isYes(code) ? yes : no);
  const worked = (): boolean =>
    draft.get('end') !== undefined || shareDown(draft, heading, (code) => !isYes(code)) > 0.5;
  const sampled = (): boolean => !isDated(draft) || (regularStep(draft) !== null && !worked());
  if (says(heading, STEMS.censored)) return isDated(draft) ? null : of('running', 'failure');
  if (says(heading, KIND_STEMS.unplanned)) return of('failure', sampled() ? 'running' : 'service');
  if (says(heading, KIND_STEMS.planned)) return of('service', 'failure');
  if (/fail|fault|broke|отказ|falha|falla/i.test(heading.text)) return of('failure', worked() ? 'service' : 'running');
  if (isDated(draft) && !hasLengths(draft)) {
    if (says(heading, KIND_STEMS.running)) return of('running', 'failure');
    if (/activ|alarm/i.test(heading.text) && alternates(draft, heading, isYes)) return of('failure', 'restored');
  }
  if ((says(heading, STEMS.down) || draft.isChosen('kind')) && sampled()) return of('failure', 'running');
  return !isDated(draft) && /event|status|delta|indicator|событи|статус/i.test(heading.text)
    ? of('failure', 'running')
    : null;
}

/** `S` and `U`, or `P` and `U`, and nothing else: scheduled or planned, and unscheduled. */
function areInitials(draft: RoleDraft, heading: Heading): boolean {
  const initials = distinctOf(draft, heading).sort().join('');
  return (initials === 'SU' || initials === 'PU') && says(heading, STEMS.kind, KIND_STEMS.planned);
}

/** Whether each machine's rows go failure, repair, failure, repair. */
function alternates(draft: RoleDraft, heading: Heading, fails: (code: string) => boolean): boolean {
  const failed = draft.texts(heading).map((code) => Number(fails(code)));
  const steps = stepsOf(draft, failed);
  return steps.length >= 5 && shareOf(steps, (step) => step !== 0) > 0.95;
}

/** `fault_start` and `fault_end`, or `DOWN` and `UP`, in a log that gives no end on the row of the start. */
export function pairSenses(draft: RoleDraft, heading: Heading): Senses | null {
  const codes = distinctOf(draft, heading);
  if (hasLengths(draft) || codes.length < 2 || codes.length > 8 || says(heading, STEMS.cause)) return null;
  // Among ages, a start and an end around failures are those of a window of observation.
  if (
    !isDated(draft) &&
    [/^(?:start|begin)$/i, /^end$/i, /^fail/i].every((word) => codes.some((code) => word.test(code)))
  )
    return null;
  const restarts = codes.some((code) => /^(?:stop|останов)\S*$/i.test(code));
  const closes = (code: string): boolean =>
    KIND_STEMS.closes(code) ||
    (/^(?:repair|ремонт)$/i.test(code) && alternates(draft, heading, (own) => /^(?:fail|отказ)/i.test(own))) ||
    (restarts && /^start\S*$/i.test(code));
  const opens = (code: string): boolean => !closes(code) && KIND_STEMS.begins(code);
  const texts = draft.texts(heading);
  const [opened, closed] = [shareOf(texts, opens), shareOf(texts, closes)];
  const ofOrders =
    codes.some((code) => /^(?:open|closed|resolved|end)$/i.test(code)) &&
    !codes.some((code) => /^(?:start|begin)$/i.test(code));
  if (ofOrders || opened + closed < 0.8 || Math.abs(opened - closed) > 0.25) return null;
  return (code, usual) => {
    if (closes(code)) return sure('restored');
    const meaning = kindOfWords(code.replace(/start\w*|begin\w*/i, ''))?.meaning;
    return opens(code) ? sure(meaning ?? 'failure') : meaning ? sure(meaning) : usual;
  };
}

const isLesser = (code: string): boolean => KIND_STEMS.defect(code) || KIND_STEMS.message(code);

/** The levels of an alarm log, such as `info`, `warning` and `critical`, where no downtime shows that warnings stop the machine. */
export function holdsLevels(draft: RoleDraft, heading: Heading): boolean {
  const codes = heading.content === 'text' ? distinctOf(draft, heading) : [];
  const graver = codes.filter((code) => !isLesser(code));
  const areLevels = graver.length > 0 && graver.length < codes.length && graver.every(KIND_STEMS.grave);
  return areLevels && isDated(draft) && shareDown(draft, heading, isLesser) < 0.5;
}

/** A message does not say that the machine works again, so it ends no stop. */
export const levelSense: Senses = (code) =>
  sure(KIND_STEMS.message(code) ? 'ignore' : KIND_STEMS.defect(code) ? 'defect' : 'failure');

export function usualSense(draft: RoleDraft, heading: Heading, code: string): Sense {
  return sensesOf(draft.columnOf('kind') as CodeSchema, heading.wordings[0], [code])[0];
}

const MOST_CLASSES = 12;

const isRepair = (code: string): boolean => /^(?:repair(?:ed)?|ремонт)$/i.test(code);
const isVague = (code: string): boolean => /^(?:other|unknown|misc|проч|друг|неизв)/i.test(code);

/**
 * The codes that are no failures by contrast. Where a short list of classes has one called just `Breakdown`, and another
 * for planned work or a pause, a class that names neither a fault nor a trade is one more pause.
 */
function pausesByContrast(draft: RoleDraft, heading: Heading): Set<string> {
  const codes = distinctOf(draft, heading);
  const isOther = (code: string): boolean => (kindOfWords(code)?.meaning ?? 'failure') !== 'failure';
  const ofClasses = codes.length <= MOST_CLASSES && codes.some(KIND_STEMS.anyFailure) && codes.some(isOther);
  // `Bearing` or `Motor` beside `Breakdown` shows that the list is not of classes after all.
  const unknown = codes.filter((code) => !kindOfWords(code) && !isOpaque(code) && !isVague(code));
  const specific = codes.filter((code) => KIND_STEMS.failure(code) && !KIND_STEMS.anyFailure(code));
  return new Set(
    ofClasses && specific.length <= 1
      ? unknown.filter((code) => !KIND_STEMS.anyFailure(code) && !STEMS.machine(code) && !STEMS.component(code))
      : [],
  );
}

/** In a column that names the kind, a code is known whole or by its stems. Any other is asked about. */
export function codeSenses(draft: RoleDraft, heading: Heading): Senses {
  const read = (code: string, usual: Sense): Sense => {
    if (usual.sure) return usual;
    if (!isDated(draft) && /^(?:start|begin|начало)/i.test(code)) return sure('entry');
    const worded = KIND_STEMS.runningState(code)
      ? { meaning: 'running' }
      : /\d/.test(code) && isOpaque(code)
        ? null
        : kindOfWords(code);
    return worded &&
      usual.meaning !== 'ignore' &&
      !(usual.meaning && usual.meaning !== worded.meaning && isKnownCode(draft.columnOf('kind') as CodeSchema, code))
      ? sure(worded.meaning)
      : usual;
  };
  const senses = new Map(
    distinctOf(draft, heading)
      .slice(0, 500)
      .map((code) => [code, read(code, usualSense(draft, heading, code))]),
  );
  const known = new Set([...senses.values()].flatMap(({ meaning, sure }) => (sure && meaning ? meaning : [])));
  const unknownShare = shareOf(draft.texts(heading), (code) => senses.get(code)?.sure === false);
  // A column that no header calls a kind, beside the lengths of stops, holds their reasons.
  const ofStops =
    says(heading, STEMS.stop) ||
    (hasLengths(draft) && known.has('failure') && !says(heading, STEMS.kind, STEMS.workKind) && !known.has('service'));
  const blanks = draft.texts(heading).filter((code) => code === '').length;
  const blankFails = blanks > MOST_SLIPS && blanks > draft.texts(heading).length / 2 && (ofStops || hasLengths(draft));
  // Beside rows that end the observation, whatever else recurs is the event that is studied.
  const recurs = known.has('end') && !known.has('failure') && !isDated(draft);
  const events = [...senses].filter(
    ([code, { meaning }]) => meaning !== 'end' && meaning !== 'entry' && !/end$/i.test(code),
  );
  const alone = new Set(events.map(([code]) => (code.length > 4 ? code.slice(0, 4) : code))).size === 1;
  const pauses = ofStops || says(heading, STEMS.cause) ? pausesByContrast(draft, heading) : null;
  // Orders are sorted into corrective and the rest: beside that class and a planned one, another word is more planned work.
  const isSorted =
    [...senses.keys()].some((code) => KIND_STEMS.unplanned(code) || KIND_STEMS.anyFailure(code) || isRepair(code)) &&
    known.has('service');
  // A code in one row of some hundreds cannot move a figure, and is not worth a question.
  const isRare = (code: string): boolean => shareOf(draft.texts(heading), (own) => own === code) < 0.003;
  const isOtherWork = (code: string): boolean =>
    isSorted &&
    !ofStops &&
    isDated(draft) &&
    unknownShare <= 0.5 &&
    (senses.size <= MOST_CLASSES || unknownShare <= 0.1) &&
    (says(heading, STEMS.workKind) || [...senses.keys()].some(KIND_STEMS.unplanned)) &&
    code !== '' &&
    (!(isOpaque(code) || isVague(code)) || isRare(code));
  // Where failures carry the downtime and repairs none, a repair only closes the failure before it.
  const isFailure = (code: string): boolean => KIND_STEMS.anyFailure(code);
  const closes = shareDown(draft, heading, isFailure) > 0.9 && shareDown(draft, heading, isRepair) === 0;
  const quiet = blanks > 0 && areBlanksQuiet(draft, heading);
  const isWork = (code: string): boolean => /action|work|job|visit|работ/i.test(code) || KIND_STEMS.planned(code);
  return (code, usual) => {
    if ((closes && isRepair(code)) || (quiet && code === '')) return sure('running');
    const sense = read(code, usual);
    if (
      recurs &&
      alone &&
      !isWork(code) &&
      ['replacement', 'failure', undefined].includes(sense.meaning) &&
      code !== '' &&
      !/end$/i.test(code)
    )
      return sure('failure');
    if (recurs && sense.meaning === 'replacement') return { meaning: 'failure', sure: false };
    // Beside a class of failures, `Tyre replacement` among the kinds of work is a planned one.
    if (
      !sense.sure &&
      known.has('failure') &&
      known.has('service') &&
      !ofStops &&
      isDated(draft) &&
      KIND_STEMS.renewal(code)
    )
      return sure('replacement');
    if (sense.sure || sense.meaning) return sense;
    if (pauses?.has(code)) return sure('reserve');
    if (pauses?.size && KIND_STEMS.anyFailure(code)) return sure('failure');
    if (known.has('failure') && isDated(draft) && KIND_STEMS.part(code)) return sure('failure');
    if (isOtherWork(code)) return sure('service');
    // A stop whose kind was never filled in is no less a stop.
    if (code === '') return { meaning: 'failure', sure: blankFails };
    if (!isDated(draft) && known.has('end') && /end$/i.test(code)) return { meaning: 'end', sure: false };
    if (recurs && senses.size === 2) return sense;
    // Several such events, with no planned work among them, are the modes of failure.
    if (
      recurs &&
      events.every(([other, { meaning }]) => !isWork(other) && (meaning ?? 'failure') === 'failure') &&
      !isOpaque(code)
    )
      return sure('failure');
    if (recurs || (ofStops && !isOpaque(code)))
      return { meaning: 'failure', sure: !recurs && (unknownShare <= 0.2 || known.has('failure')) };
    const mixed = known.has('failure') && known.has('service') && (!isOpaque(code) || isSorted || /pm/i.test(code));
    // Where the failures are known only as trades, another word is rather one more trade.
    const byTrade = [...senses].every(([other, { meaning }]) => meaning !== 'failure' || KIND_STEMS.trade(other));
    const ofWork = (says(heading, STEMS.workKind) && !byTrade) || isOpaque(code);
    if (mixed) return { meaning: ofWork ? 'service' : 'failure', sure: false };
    // Where the words that are known all name particular failures, the likeliest guess at another word is one more.
    const isClass = (other: string): boolean => isRepair(other) || isFailure(other) || KIND_STEMS.unplanned(other);
    return known.has('failure') && ![...senses.keys()].some(isClass) && !isOpaque(code) && isDated(draft)
      ? { meaning: 'failure', sure: false }
      : sense;
  };
}

/** In a column of reasons, whatever does not name planned work or a pause is a failure. */
export function reasonSenses(draft: RoleDraft, heading: Heading): Senses {
  const faults = isOfFailures(draft) || /root|fail|fault|отказ|неисправ/i.test(heading.text);
  const blames =
    faults ||
    profileOf(heading).kind === 'text' ||
    (says(heading, STEMS.description) && profileOf(heading).kind !== 'category');
  const idle = draft.get('downtime')
    ? shareDown(draft, heading, (code) => code === '') < 0.1 &&
      says(draft.get('downtime')?.heading ?? heading, STEMS.down)
    : regularStep(draft) !== null;
  const upIsDown = shareDown(draft, heading, (code) => KIND_STEMS.running(code)) > 0.5;
  const pauses = blames ? null : pausesByContrast(draft, heading);
  return (code) => {
    if (code === '') return sure(idle ? 'running' : 'failure');
    if (pauses?.has(code)) return sure('reserve');
    const worded = kindOfWords(code);
    const unsaid =
      worded?.meaning === 'running' &&
      (upIsDown || (/^(?:none|ok|normal)$/i.test(code) && !idle && says(heading, STEMS.description, STEMS.cause)));
    if (unsaid && /^no\S* (?:fail|breakdown)/i.test(code.replace('_', ' '))) return sure('service');
    // `Lunch` or `Changeover` in a comment is a pause, while `Cleaning` there may be how a failure was mended.
    const isPause =
      !faults &&
      hasLengths(draft) &&
      ['reserve', 'waiting'].includes(worded?.meaning ?? '') &&
      !says(heading, STEMS.mode);
    return sure(worded && !unsaid && (worded.firm || !blames || isPause) ? worded.meaning : 'failure');
  };
}
