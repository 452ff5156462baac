import { nameKey, nameMatcher } from '../../../../base/names.ts';
import { type CodeSchema, isKnownCode, type Sense, sensesOf } from '../../../../tables/columns/meanings.ts';
import type { Binding } from '../../../../tables/headers/binding.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { splitPairs } from '../../../../tables/pairs.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { YES } from '../../../../tables/word-lists.ts';
import { KIND_STEMS, HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { bestOf, determines, distinctOf, regularStep, says, shareOf } from './evidence.ts';
import { isOpaque, kindOfWords } from './kind-words.ts';

type Senses = NonNullable<Binding['sense']>;

const UNKNOWN = { meaning: undefined, sure: false };
const MOST_KINDS = 60;
const YESES = new Set([...YES, 't', 'x', '+', '1.0'].map(nameKey));
const NO_FAILURE = ['service', 'replacement', 'overhaul', 'reserve', 'waiting', 'running'];

const sure = (meaning: string): Sense => ({ meaning, sure: true });
const isYes = (code: string): boolean => YESES.has(nameKey(code));
const isDated = (draft: RoleDraft): boolean => (draft.get('start') ?? draft.get('end')) !== undefined;
const hasLengths = (draft: RoleDraft): boolean =>
  draft.get('start') && draft.get('end') ? true : draft.get('downtime') !== undefined;

/** The share of the rows with such a code that also have a downtime. */
function shareDown(draft: RoleDraft, heading: Heading, such: (code: string) => boolean): number {
  const downtime = draft.get('downtime')?.heading;
  const hours = downtime && says(downtime, STEMS.down, STEMS.repair) ? draft.numbers(downtime) : [];
  return shareOf(
    draft.texts(heading).flatMap((code, row) => (such(code) ? hours[row] > 0 : [])),
    Boolean,
  );
}

/** What yes and no mean in a column of marks, by its header. */
function markSenses(draft: RoleDraft, heading: Heading): Senses | null {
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
  if (says(heading, STEMS.down) && sampled()) return of('failure', 'running');
  return !isDated(draft) && /event|status|delta|indicator|событи|статус/i.test(heading.text)
    ? of('failure', 'running')
    : null;
}

/** `fault_start` and `fault_end`, or `DOWN` and `UP`, in a log that gives no end on the row of the start. */
function pairSenses(draft: RoleDraft, heading: Heading): Senses | null {
  const codes = distinctOf(draft, heading);
  if (hasLengths(draft) || codes.length < 2 || codes.length > 8 || says(heading, STEMS.cause)) return null;
  const restarts = codes.some((code) => /^(?:stop|останов)\S*$/i.test(code));
  const closes = (code: string): boolean => KIND_STEMS.closes(code) || (restarts && /^start\S*$/i.test(code));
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

function usualSense(draft: RoleDraft, heading: Heading, code: string): Sense {
  return sensesOf(draft.columnOf('kind') as CodeSchema, heading.wordings[0], [code])[0];
}

/** In a column that names the kind, a code is known whole or by its stems. Any other is asked about. */
function codeSenses(draft: RoleDraft, heading: Heading): Senses {
  const read = (code: string, usual: Sense): Sense => {
    if (usual.sure) return usual;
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
  const ofStops = says(heading, STEMS.stop);
  // Beside rows that end the observation, whatever else recurs is the event that is studied.
  const recurs = known.has('end') && !known.has('failure') && !isDated(draft);
  return (code, usual) => {
    const sense = read(code, usual);
    if (recurs && sense.meaning === 'replacement') return { meaning: 'failure', sure: false };
    if (sense.sure || sense.meaning) return sense;
    if (code === '') return { meaning: ofStops ? 'failure' : undefined, sure: false };
    if (recurs && senses.size === 2) return sense;
    if (recurs || (ofStops && !isOpaque(code))) return { meaning: 'failure', sure: !recurs && unknownShare <= 0.2 };
    return sense;
  };
}

/** In a column of reasons, whatever does not name planned work or a pause is a failure. */
function reasonSenses(draft: RoleDraft, heading: Heading): Senses {
  const blames =
    /root|fail|fault|отказ|неисправ/i.test(heading.text) ||
    profileOf(heading).kind === 'text' ||
    says(heading, STEMS.description);
  const idle = draft.get('downtime')
    ? shareDown(draft, heading, (code) => code === '') < 0.1 &&
      says(draft.get('downtime')?.heading ?? heading, STEMS.down)
    : regularStep(draft) !== null;
  const upIsDown = shareDown(draft, heading, (code) => KIND_STEMS.running(code)) > 0.5;
  return (code) => {
    if (code === '') return sure(idle ? 'running' : 'failure');
    const worded = kindOfWords(code);
    const unsaid =
      worded?.meaning === 'running' &&
      (upIsDown || (/^(?:none|ok|normal)$/i.test(code) && !idle && says(heading, STEMS.description, STEMS.cause)));
    return sure(worded && !unsaid && (worded.firm || !blames) ? worded.meaning : 'failure');
  };
}

/** How much of a column the senses explain, and the meanings that they find. */
function survey(draft: RoleDraft, heading: Heading, senses: Senses): { share: number; meanings: Set<string> } {
  const codes = distinctOf(draft, heading).slice(0, MOST_KINDS);
  const known = new Map(codes.map((code) => [code, senses(code, usualSense(draft, heading, code))]));
  const meanings = new Set([...known.values()].flatMap(({ meaning, sure }) => (sure && meaning ? meaning : [])));
  return { share: shareOf(draft.texts(heading).filter(Boolean), (code) => known.get(code)?.sure === true), meanings };
}

/** A column that describes the machine, such as its type, has one value for each. */
function describesMachine(draft: RoleDraft, heading: Heading): boolean {
  const machine = draft.get('machine')?.heading;
  return (
    machine !== undefined &&
    distinctOf(draft, machine).length < draft.texts(machine).length * 0.7 &&
    distinctOf(draft, heading).length > 1 &&
    determines(draft, machine, heading)
  );
}

/** The merit of a column that no header named as the kind. One value that looks like a code gives it none. */
function codeMerit(draft: RoleDraft, heading: Heading): number {
  const codes = distinctOf(draft, heading);
  if (heading.content !== 'text' || codes.length > MOST_KINDS || profileOf(heading).kind === 'flag') return 0;
  if (
    says(heading, STEMS.cause, STEMS.description, STEMS.component, STEMS.foreseen) ||
    (says(heading, STEMS.person) && !says(heading, STEMS.kind))
  )
    return 0;
  const { share, meanings } = survey(draft, heading, codeSenses(draft, heading));
  const headed = says(heading, STEMS.kind);
  if (meanings.has('running')) {
    const stateOfRow =
      shareDown(draft, heading, (code) => KIND_STEMS.running(code) || KIND_STEMS.runningState(code)) < 0.2;
    const ordered = draft.get('id') !== undefined || (draft.get('mode') !== undefined && !hasLengths(draft));
    return meanings.size > 1 && share >= 0.7 && stateOfRow && !ordered && !describesMachine(draft, heading)
      ? 2 + share
      : 0;
  }
  if (
    /status|state|статус|состояни/i.test(heading.text) &&
    isDated(draft) &&
    !(meanings.has('failure') && meanings.has('service') && share > 0.9)
  )
    return 0;
  const firm = codes.filter((code) => kindOfWords(code)?.firm && !isOpaque(code)).length > 0;
  if (share >= 0.5 && meanings.size > 1 && (headed || firm || share === 1))
    return 2 + share + Number(headed) + Number(says(heading, STEMS.workKind));
  const ofWork = /type|вид|тип/i.test(heading.text) && says(heading, STEMS.workKind) && !says(heading, STEMS.stop);
  if (ofWork && codes.length > 1 && (codes.every(isOpaque) || meanings.size > 0)) return 1;
  return share === 1 && firm && !meanings.has('failure') && headed ? 1 : 0;
}

/** The share of rows that a column of reasons takes out of the failures. */
function reasonMerit(draft: RoleDraft, heading: Heading): number {
  const stops = [STEMS.cause, STEMS.mode, STEMS.description, STEMS.stop, STEMS.kind];
  if (
    heading.content !== 'text' ||
    !says(heading, ...stops) ||
    /action|status|resol|solution|correct|remed|recommend|статус|мероприят/i.test(heading.text)
  )
    return 0;
  if (
    says(heading, STEMS.person, STEMS.foreseen, STEMS.component) ||
    (says(heading, STEMS.machine) && !says(heading, STEMS.stop, STEMS.cause))
  )
    return 0;
  const senses = reasonSenses(draft, heading);
  const meanings = new Map(
    [...new Set(draft.texts(heading))].map((code) => [code, senses(code, sure('failure')).meaning ?? '']),
  );
  const share = shareOf(draft.texts(heading), (code) => NO_FAILURE.includes(meanings.get(code) ?? ''));
  const prose = says(heading, STEMS.description) || profileOf(heading).kind === 'text';
  return share === 0 || (share === 1 && !draft.setting.purpose) || (prose && share < 0.02)
    ? 0
    : share + (prose ? 0 : 1);
}

/** A header as vague as `Type` or `Event` names the kind only if some of its cells are kinds. */
function isContradicted(draft: RoleDraft, { heading, rank }: Binding): boolean {
  if (rank < RANK.reworded) return true;
  if (rank >= RANK.ownName || heading.content === 'empty') return false;
  const { meanings, share } = survey(draft, heading, codeSenses(draft, heading));
  const codes = distinctOf(draft, heading);
  const vague =
    heading.wordings[0].title.length === 1 || says(heading, STEMS.stop) || /event|событи/i.test(heading.text);
  if (!vague || meanings.has('end') || share > 0.8) return false;
  const planned = [...meanings].some((meaning) => NO_FAILURE.includes(meaning));
  return codes.length > MOST_KINDS || (!planned && (describesMachine(draft, heading) || !codes.every(isOpaque)));
}

/** The column that holds the codes which `--means` explains. */
function explained(draft: RoleDraft, columns: readonly Heading[]): Heading | undefined {
  const patterns = splitPairs('means', draft.setting.options.means).filter(
    ([code]) => code !== '*' && code !== 'blank',
  );
  const matchers = patterns.map(([code]) => nameMatcher(code));
  return bestOf(columns, (heading) => {
    const codes = distinctOf(draft, heading).slice(0, 1000);
    return (
      matchers.filter((matches) => codes.some(matches)).length *
      (says(heading, STEMS.kind, STEMS.cause) ? 2 : Number(heading.content === 'text'))
    );
  });
}

function findKind(draft: RoleDraft): void {
  const shared = ['cause', 'mode', 'failureClass', 'description'].flatMap((role) => draft.get(role)?.heading ?? []);
  const columns = [...draft.free(), ...shared];
  const take = (heading: Heading, sense: Senses, rank: number = RANK.reworded): void =>
    draft.give('kind', heading, { sense, rank });
  const paired = draft.free().find((heading) => heading.content === 'text' && pairSenses(draft, heading));
  const marked = bestOf(draft.free(), (heading) =>
    markSenses(draft, heading) &&
    (distinctOf(draft, heading).length > 1 || says(heading, KIND_STEMS.planned) || profileOf(heading).filledShare < 1)
      ? 1 + Number(says(heading, KIND_STEMS.planned, KIND_STEMS.unplanned))
      : 0,
  );
  const coded = bestOf(columns, (heading) =>
    shared.includes(heading) && codeMerit(draft, heading) < 2.95 ? 0 : codeMerit(draft, heading),
  );
  const reason = bestOf(columns, (heading) => reasonMerit(draft, heading));
  const heading = paired ?? marked;
  const sense = heading && (pairSenses(draft, heading) ?? markSenses(draft, heading));
  if (heading && sense) take(heading, sense);
  else if (coded && !shared.includes(coded))
    take(coded, codeSenses(draft, coded), codeMerit(draft, coded) > 3 ? RANK.reworded : RANK.partial);
  else if (reason) {
    take(reason, reasonSenses(draft, reason));
    draft.notes.push({ code: 'kind-from-reasons', header: reason.text });
  } else {
    const told = explained(draft, columns);
    if (told) take(told, shared.includes(told) ? reasonSenses(draft, told) : codeSenses(draft, told));
  }
}

/** In a record of every day or shift, a row without downtime is no failure. */
function takeQuietRows(draft: RoleDraft): void {
  const downtime = draft.get('downtime')?.heading;
  if (!downtime || !says(downtime, STEMS.down) || regularStep(draft) === null) return;
  if (shareOf(draft.numbers(downtime), (hours) => !(hours > 0)) < 0.2) return;
  draft.give('kind', downtime, {
    rank: RANK.reworded,
    sense: (code) => sure(/[1-9]/.test(code) ? 'failure' : 'running'),
  });
}

/** A second column that says `planned` or `unplanned` in so many words tells planned stops from the other stops. */
function findPlannedMark(draft: RoleDraft, kind: Heading): void {
  const isPlanned = (code: string): boolean => KIND_STEMS.planned(code) && !KIND_STEMS.unplanned(code);
  const unsaid = !distinctOf(draft, kind).some(KIND_STEMS.unplanned);
  const mark = draft.free().find((heading) => {
    const codes = distinctOf(draft, heading);
    return unsaid && codes.length <= 8 && codes.some(isPlanned) && codes.some(KIND_STEMS.unplanned);
  });
  if (mark)
    draft.give('plannedMark', mark, { rank: RANK.reworded, sense: (code) => sure(isPlanned(code) ? 'yes' : 'no') });
}

/** Tells planned work from failures wherever the file says it: by a kind, a mark of yes or no, a state or a reason. */
export function reviewKind(draft: RoleDraft): void {
  const own = draft.get('kind');
  const special = own && (pairSenses(draft, own.heading) ?? markSenses(draft, own.heading));
  if (own && special) draft.refine('kind', { sense: special, rank: Math.max(own.rank, RANK.reworded) });
  else if (own && !draft.isChosen('kind') && isContradicted(draft, own)) draft.drop('kind');
  else if (own) draft.refine('kind', { sense: codeSenses(draft, own.heading) });
  if (draft.isVacant('kind') && !draft.get('failures')) findKind(draft);
  if (draft.isVacant('kind') && !draft.get('failures')) takeQuietRows(draft);
  const kind = draft.get('kind')?.heading;
  const { sense } = draft.get('kind') ?? {};
  const codes = kind ? distinctOf(draft, kind).slice(0, MOST_KINDS) : [];
  const loose = (code: string): boolean => kind !== undefined && !usualSense(draft, kind, code).sure && sense?.(code, UNKNOWN).meaning === 'failure';
  // Codes that only say which failure it was are its modes too.
  if (kind && draft.isVacant('mode') && kind !== draft.get('cause')?.heading && kind.content === 'text' && codes.filter(loose).length > 1)
    draft.give('mode', kind, { rank: RANK.reworded });
  if (kind && draft.isVacant('plannedMark')) findPlannedMark(draft, kind);
  if (
    kind &&
    draft.texts(kind).includes('') &&
    sense?.('', UNKNOWN).sure
  )
    draft.allowBlanks('kind');
}
