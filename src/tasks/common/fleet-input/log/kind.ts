import { nameMatcher } from '../../../../base/names.ts';
import type { Binding } from '../../../../tables/headers/binding.ts';
import type { Heading } from '../../../../tables/headers/layout.ts';
import { RANK } from '../../../../tables/headers/likeness.ts';
import type { RoleDraft } from '../../../../tables/headers/role-draft.ts';
import { splitPairs } from '../../../../tables/pairs.ts';
import { profileOf } from '../../../../tables/profile.ts';
import { KIND_STEMS, HEADER_STEMS as STEMS } from '../vocabulary.ts';
import { explainBlanks, findPlannedMark, isPlanned, weighAgainstMark } from './beside-kind.ts';
import { bestOf, determines, distinctOf, regularStep, rowsOfMachines, says, shareOf } from './evidence.ts';
import { readsExport } from './export.ts';
import {
  codeSenses,
  hasLengths,
  holdsLevels,
  isDated,
  isOfFailures,
  isYes,
  levelSense,
  markSenses,
  pairSenses,
  reasonSenses,
  type Senses,
  shareDown,
  sure,
  UNKNOWN,
  usualSense,
} from './kind-senses.ts';
import { isOpaque, kindOfWords } from './kind-words.ts';

const MOST_KINDS = 60;
const MOST_WORDS_OF_A_CODE = 6;
const NO_FAILURE = ['service', 'replacement', 'overhaul', 'reserve', 'waiting', 'running'];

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

/** Observation of a machine ends once, at its greatest age. A `Suspension` that recurs, or that failures follow, is a part. */
function endsOnce(draft: RoleDraft, heading: Heading): boolean {
  const time = draft.get('time')?.heading;
  if (!time || !draft.get('machine')) return true;
  const [ages, codes] = [draft.numbers(time), draft.texts(heading)];
  const isPart = (row: number): boolean =>
    KIND_STEMS.part(codes[row]) && usualSense(draft, heading, codes[row]).meaning === 'end';
  const histories = rowsOfMachines(draft).filter((rows) => rows.length > 1 && rows.some(isPart));
  const goesOn = (rows: readonly number[]): boolean =>
    rows.some((end) => isPart(end) && rows.some((row) => row !== end && (isPart(row) || ages[row] > ages[end])));
  return says(time, STEMS.gap) || shareOf(histories, goesOn) < 0.1;
}

/** The merit of a column that no header named as the kind. One value that looks like a code gives it none. */
function codeMerit(draft: RoleDraft, heading: Heading): number {
  const codes = distinctOf(draft, heading);
  if (heading.content !== 'text' || codes.length > MOST_KINDS || profileOf(heading).kind === 'flag') return 0;
  if (shareOf(codes, (code) => code.split(' ').length > MOST_WORDS_OF_A_CODE) > 0.5) return 0;
  if (
    says(heading, STEMS.cause, STEMS.description, STEMS.component, STEMS.foreseen, STEMS.handling) ||
    (says(heading, STEMS.person) && !says(heading, STEMS.kind))
  )
    return 0;
  const { share, meanings } = survey(draft, heading, codeSenses(draft, heading));
  const headed = says(heading, STEMS.kind);
  if (meanings.has('end') && !isDated(draft)) return endsOnce(draft, heading) ? 3 : 0;
  if (says(heading, STEMS.mode) && !headed && share < 1) return 0;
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
  if (isOfFailures(draft) && !says(heading, STEMS.workKind) && !codes.some(isPlanned)) return 0;
  const firm = codes.filter((code) => kindOfWords(code)?.firm && !isOpaque(code)).length > 0;
  if (share >= 0.5 && meanings.size > 1 && (headed || firm || share >= 0.8))
    return 2 + share + Number(headed) + Number(says(heading, STEMS.workKind));
  const ofWork = /typ|tipo|вид|тип/i.test(heading.text) && says(heading, STEMS.workKind) && !says(heading, STEMS.stop);
  const likely = new Set(codes.map((code) => usualSense(draft, heading, code).meaning));
  if (headed && codes.every(isOpaque) && likely.has('failure') && likely.has('service')) return 1;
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
    says(heading, STEMS.foreseen, STEMS.component, STEMS.handling) ||
    (says(heading, STEMS.person) && !says(heading, STEMS.description)) ||
    (says(heading, STEMS.machine) && !says(heading, STEMS.stop, STEMS.cause))
  )
    return 0;
  // Under a header as vague as `Category` or `State`, one word that looks like planned work proves nothing.
  const vague = !says(heading, STEMS.cause, STEMS.mode, STEMS.description, STEMS.stop, STEMS.workKind);
  if (vague && (distinctOf(draft, heading).filter(kindOfWords).length < 2 || describesMachine(draft, heading)))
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
  if (rank >= RANK.ownName || heading.content === 'empty') return false;
  const { meanings, share } = survey(draft, heading, codeSenses(draft, heading));
  const codes = distinctOf(draft, heading);
  const vague =
    heading.wordings[0].title.length === 1 || says(heading, STEMS.stop) || /event|событи/i.test(heading.text);
  if (!vague || meanings.has('end') || share > 0.8) return false;
  // Bare numbers say less than a column of reasons in words beside them.
  const worded = [...draft.free(), ...['cause', 'mode'].flatMap((role) => draft.get(role)?.heading ?? [])];
  if (
    heading.content === 'number' &&
    !draft.setting.options.means?.length &&
    worded.some((other) => reasonMerit(draft, other) > 1.3)
  )
    return true;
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
      ? 1 + Number(says(heading, KIND_STEMS.planned, KIND_STEMS.unplanned)) + Number(/breakdown/i.test(heading.text))
      : 0,
  );
  const coded = bestOf(columns, (heading) =>
    shared.includes(heading) && codeMerit(draft, heading) < 2.95 ? 0 : codeMerit(draft, heading),
  );
  const reason = bestOf(columns, (heading) => reasonMerit(draft, heading));
  const level = draft.free().find((heading) => holdsLevels(draft, heading));
  const heading = paired ?? marked;
  const sense = heading && (pairSenses(draft, heading) ?? markSenses(draft, heading));
  if (heading && sense) take(heading, sense);
  else if (coded && !shared.includes(coded) && coded !== level)
    take(coded, codeSenses(draft, coded), codeMerit(draft, coded) > 3 ? RANK.reworded : RANK.partial);
  else if (level) take(level, levelSense, RANK.partial);
  else if (reason) {
    take(reason, reasonSenses(draft, reason));
    draft.notes.push({ code: 'kind-from-reasons', header: reason.text });
  } else {
    const told = explained(draft, columns);
    if (told) take(told, shared.includes(told) ? reasonSenses(draft, told) : codeSenses(draft, told));
  }
}

/** In a record of every day or shift, or one that names no faults, a row without downtime is no failure. */
function takeQuietRows(draft: RoleDraft): void {
  const downtime = draft.get('downtime')?.heading;
  const described =
    ['mode', 'cause', 'component', 'description', 'failureClass', 'id'].some((role) => draft.get(role)) ||
    draft
      .free()
      .some(
        (heading) =>
          says(heading, STEMS.mode, STEMS.cause, STEMS.order, STEMS.description) && !says(heading, STEMS.down),
      );
  if (!downtime || !says(downtime, STEMS.down)) return;
  const foreign = readsExport(draft);
  if (regularStep(draft) === null && (described || !foreign)) return;
  if (shareOf(draft.numbers(downtime), (hours) => !(hours > 0)) < 0.2) return;
  draft.give('kind', downtime, {
    rank: RANK.reworded,
    sense: (code) => sure(/[1-9]/.test(code) ? 'failure' : 'running'),
  });
}

/** Names the words of a short list that the vocabulary does not have, with the side on which they were counted. */
function noteAssumed(draft: RoleDraft, kind: Heading, sense: Senses): void {
  if (kind.content !== 'text' || profileOf(kind).kind !== 'category' || !isDated(draft)) return;
  if (pairSenses(draft, kind)) return;
  const unknown = distinctOf(draft, kind).filter(
    (code) => code.length > 1 && !kindOfWords(code) && !usualSense(draft, kind, code).sure && sense(code, UNKNOWN).sure,
  );
  for (const asFailures of [true, false]) {
    const meanings = asFailures ? ['failure'] : ['service', 'replacement', 'reserve'];
    const codes = unknown.filter((code) => meanings.includes(sense(code, UNKNOWN).meaning ?? ''));
    if (codes.length > 0) draft.notes.push({ code: 'codes-assumed', header: kind.text, codes, asFailures });
  }
}

/** Tells planned work from failures wherever the file says it: by a kind, a mark of yes or no, a state or a reason. */
export function reviewKind(draft: RoleDraft): void {
  const own = draft.get('kind');
  const levels =
    own &&
    !hasLengths(draft) &&
    holdsLevels(draft, own.heading) &&
    distinctOf(draft, own.heading).some(KIND_STEMS.message);
  const special = levels ? levelSense : own && (pairSenses(draft, own.heading) ?? markSenses(draft, own.heading));
  if (own && special) draft.refine('kind', { sense: special, rank: Math.max(own.rank, RANK.reworded) });
  else if (own && !draft.isChosen('kind') && isContradicted(draft, own)) draft.drop('kind');
  else if (own) {
    draft.refine('kind', { sense: codeSenses(draft, own.heading) });
    if (own.rank < RANK.ownName) weighAgainstMark(draft, own.heading);
  }
  if (draft.isVacant('kind') && (!draft.get('failures') || draft.guessed('failures'))) findKind(draft);
  // What was counted is failures only where the kind says so.
  if (draft.get('kind') && draft.guessed('failures')) draft.drop('failures');
  if (draft.isVacant('kind') && !draft.get('failures')) takeQuietRows(draft);
  const kind = draft.get('kind')?.heading;
  const { sense } = draft.get('kind') ?? {};
  const codes = kind ? distinctOf(draft, kind).slice(0, MOST_KINDS) : [];
  const loose = (code: string): boolean =>
    kind !== undefined && !usualSense(draft, kind, code).sure && sense?.(code, UNKNOWN).meaning === 'failure';
  const studied =
    isDated(draft) || !kind
      ? []
      : codes.filter((code) => sense?.(code, usualSense(draft, kind, code)).meaning === 'failure');
  if (
    kind?.content === 'text' &&
    !draft.setting.options.means?.length &&
    studied.length > 0 &&
    studied.every((code) => usualSense(draft, kind, code).meaning !== 'failure' && !kindOfWords(code))
  )
    draft.notes.push({ code: 'kind-recurring', codes: studied.slice(0, 5) });
  if (kind && sense && !draft.setting.options.means?.length) noteAssumed(draft, kind, sense);
  // Codes that only say which failure it was are its modes too.
  if (
    kind &&
    draft.isVacant('mode') &&
    kind !== draft.get('cause')?.heading &&
    kind.content === 'text' &&
    codes.filter(loose).length > 1
  )
    draft.give('mode', kind, { rank: RANK.reworded });
  if (kind && draft.isVacant('plannedMark') && !(profileOf(kind).kind === 'flag' && says(kind, STEMS.mode)))
    findPlannedMark(draft, kind);
  draft.refine('plannedMark', { sense: (code) => sure(isYes(code) || isPlanned(code) ? 'yes' : 'no') });
  const found = draft.get('kind');
  if (found && readsExport(draft)) explainBlanks(draft, found);
  if (kind && draft.texts(kind).includes('') && draft.get('kind')?.sense?.('', UNKNOWN).sure) draft.allowBlanks('kind');
}
