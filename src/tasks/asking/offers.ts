import { InputError, type Problem, type Remedy } from '../../base/input-error.ts';
import type { Language } from '../../base/words/language.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import type { Reading } from '../../tables/table.ts';
import type { Outcome, Task, TaskResult } from '../task.ts';
import { headlineText } from './headline.ts';
import type { Sheets } from './sheets.ts';

const MOST_OFFERS = 3;
const MOST_TRIALS = 20;
/** Trials of a whole long file, for offers that a sample of it could not bear. */
const MOST_LONG_TRIALS = 1;
/** Questions that one offer may answer, one after another. */
const MOST_STEPS = 4;
/** The share of bad rows beyond which the reading is at fault, and not the rows: as asked, and after a guess. */
const MOST_BAD = { asked: 0.5, guessed: 0.2 };

/** Runs the request again with further options. */
export interface Trials {
  readonly task: Task;
  readonly sheets: Sheets;
  run(remedy: Remedy, rows: 'whole' | 'sample'): Promise<Outcome<TaskResult>>;
  /** As `run`, but it also raises the questions that the unread columns of that reading leave open. */
  audit(remedy: Remedy, rows: 'whole' | 'sample'): Promise<Outcome<TaskResult>>;
}

/** An answer to the first question, and to those that it led to. */
interface Candidate {
  readonly remedy: Remedy;
  /** Its place among the answers to each of them. */
  readonly places: readonly number[];
  /** The later questions. */
  readonly problems: readonly Problem[];
}

export interface Tried {
  readonly outcome: Outcome<TaskResult>;
  readonly sampled: boolean;
}

export type Offer = Candidate & Tried;

/** The plausible answers, the best first, and the problems at which the others ended. */
interface Found {
  readonly offers: readonly Offer[];
  readonly ends: readonly (readonly Problem[])[];
  /** Every answer was followed to its end. */
  readonly complete: boolean;
}

const keyOf = (pair: string): string => pair.split('=')[0];

/** Both answers as one. The later wins, and stands before a wildcard of the earlier. */
export function joined(earlier: Remedy, later: Remedy): Remedy {
  const pairs = Object.entries(later).flatMap(([name, added]) => {
    const old = earlier[name];
    if (typeof old !== 'object' || typeof added !== 'object' || !added[0]?.includes('=')) return [];
    const all = [...old.filter((pair) => !added.map(keyOf).includes(keyOf(pair))), ...added];
    return [[name, all.toSorted((left, right) => Number(keyOf(left) === '*') - Number(keyOf(right) === '*'))]];
  });
  return { ...earlier, ...later, ...Object.fromEntries(pairs) };
}

/** Rows that are lost because they cannot be read: the reason of each such row names its cell. */
export const badRowsOf = ({ leftOut }: Reading): Reading['leftOut'] =>
  leftOut.filter(({ reason }) => reason.place?.row !== undefined);

const countOf = (groups: Reading['leftOut']): number => groups.reduce((sum, { count }) => sum + count, 0);

function isPlausible({ task }: Trials, { outcome: { result, input = [] }, remedy, places }: Offer): boolean {
  const most = places.length > 1 ? MOST_BAD.guessed : MOST_BAD.asked;
  const losesTooMuch = input.some((reading) => {
    const bad = countOf(badRowsOf(reading));
    return bad > 1 && bad > most * (bad + reading.rows);
  });
  return !(remedy.skipBadRows && losesTooMuch) && (task.trial?.isPlausible?.(result, input, remedy) ?? true);
}

/** What a trial gave, in a line: the command's headline, or else the first sentence of its report. */
export function outcomeOf(task: Task, { outcome, sampled }: Tried): Record<Language, string> {
  const lost = (outcome.input ?? []).flatMap((reading) => [
    ...badRowsOf(reading),
    ...reading.leftOut.filter(({ reason }) => reason.code === 'row-ignored'),
  ]);
  const textIn = (language: Language): string => {
    if (task.trial)
      return headlineText(task.trial.headline(outcome.result), { leftOut: countOf(lost), sampled }, language);
    const { findings, title } = outcome.document({ language, charts: false });
    return findings[0]?.text.replace(/\.$/, '') ?? title;
  };
  return { en: textIn('en'), ru: textIn('ru') };
}

/** The outcome of a trial, or its refusal. A fault in a reading that nobody asked for must not hide the question. */
export async function attempt(
  trials: Trials,
  remedy: Remedy,
  rows: 'whole' | 'sample',
): Promise<Tried | InputError | null> {
  try {
    return { outcome: await trials.run(remedy, rows), sampled: rows === 'sample' && trials.sheets.areLong };
  } catch (error) {
    return error instanceof InputError ? error : null;
  }
}

/** The likeliest answers first; a second thought on a later question comes after one on the first. */
const doubtOf = ({ places }: Candidate): number => places.reduce((sum, place, step) => sum + place * (1 + step / 2), 0);

/** Answers to two questions may have picked one column. */
function readsTwice({ column }: Remedy): boolean {
  const headers = [column ?? []].flat().map((pair) => String(pair).replace(/^[^=]*=/, ''));
  return headers.some((header, place) => header !== 'none' && headers.indexOf(header) < place);
}

/** Tries the answers, the likeliest first, and follows each through the questions that it leads to. */
export async function search(plain: Trials, remedies: readonly Remedy[]): Promise<Found> {
  const trials = { ...plain, run: plain.audit };
  const waiting: Candidate[] = remedies.map((remedy, place) => ({ remedy, places: [place], problems: [] }));
  const seen = new Set<string>();
  const [offers, ends]: [Offer[], Problem[][]] = [[], []];
  let longTrials = 0;
  while (waiting.length > 0 && offers.length < MOST_OFFERS && seen.size < MOST_TRIALS) {
    const [candidate] = waiting.sort((left, right) => doubtOf(left) - doubtOf(right)).splice(0, 1);
    const { remedy, places } = candidate;
    const key = JSON.stringify(Object.entries(remedy).sort());
    if (seen.has(key) || readsTwice(remedy)) continue;
    seen.add(key);
    let tried = await attempt(trials, remedy, 'sample');
    const isStuck = tried instanceof InputError && tried.remedies.length === 0;
    if (isStuck && trials.sheets.areLong && longTrials++ < MOST_LONG_TRIALS)
      tried = await attempt(trials, remedy, 'whole');
    if (tried instanceof InputError) {
      const problems = [...candidate.problems, ...tried.problems];
      if (tried.remedies.length === 0) ends.push(problems);
      if (places.length === MOST_STEPS) continue;
      for (const [place, later] of tried.remedies.entries())
        waiting.push({ remedy: joined(remedy, later), places: [...places, place], problems });
    } else if (tried && isPlausible(trials, { ...candidate, ...tried })) {
      // No answer helps where the likeliest shows that the records are for another command.
      const misplaced = tried.outcome.result.warnings.filter((one) => 'mayBe' in one && one.mayBe === 'repeated-unit');
      if (misplaced.length > 0 && offers.length === 0) return { offers, ends: [misplaced], complete: false };
      const result = JSON.stringify(tried.outcome.result);
      if (!offers.some(({ outcome }) => JSON.stringify(outcome.result) === result))
        offers.push({ ...candidate, ...tried });
    }
  }
  return { offers, ends, complete: waiting.length === 0 };
}

/**
 * The refusal with only such remedies as work, three at most, and what each gives. It also asks the questions that the
 * best of them would have met next. If none works, it names whatever stands in the way of them all.
 */
export function withOffers(refusal: InputError, { offers, ends }: Found, task: Task): InputError {
  if (refusal.remedies.length === 0) return refusal;
  const isCommon = ({ code }: Problem): boolean => ends.every((end) => end.some((other) => other.code === code));
  const further = offers[0]?.problems ?? ends[0]?.filter(isCommon) ?? [];
  const problems = new Map([...refusal.problems, ...further].map((problem) => [describeNotice(problem), problem]));
  return new InputError(
    [...problems.values()],
    offers.map(({ remedy }) => remedy),
    offers.map((offer) => outcomeOf(task, offer)),
  );
}
