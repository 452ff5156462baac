import { InputError, type Remedy } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Table } from '../../tables/table.ts';
import type { Bounded, Headline } from './headline.ts';
import type { DoubtNotices, Guessed, MayBe } from './notices.ts';
import { attempt, search, type Trials, type Tried, withOffers } from './offers.ts';

/** Each trial costs a run of the command, and more warnings than this would not be read. */
const MOST_SUSPECTS = 3;
/** A figure without bounds has moved when it changes by this share. */
const NOTABLE_CHANGE = 0.1;

/**
 * An unread column whose cells could be those of a role that decides the result, or one that was read by a guess; and the
 * options that would read it the other way.
 */
export interface Suspect {
  readonly column: string;
  readonly mayBe: MayBe;
  readonly guessed?: Guessed;
  /** The options that keep the present reading. With them, a suspect that matters is a question and not a warning. */
  readonly otherwise?: Remedy;
  readonly options: DoubtNotices['unread-column-matters']['options'];
}

/** The suspects among the unread columns of one kind of table, the likeliest first. */
export type FindSuspects = (table: Table) => Suspect[];

/** Warnings that could overturn the result. The report opens with them. */
export const opensResult = ({ code }: Notice): boolean =>
  [
    'unread-column-matters',
    'guess-matters',
    'life-one-means-suspended',
    'life-gaps-trend',
    'life-times-cumulative',
    'life-modes-differ',
    'keys-need-simulation',
    'draft-waiting-replaced',
    'simulation-stopped',
    'simulation-unrepaired',
  ].includes(code);

function isBeyond(base: Bounded | undefined, other: number | null | undefined): boolean {
  if (other === null || other === undefined) return false;
  if (base?.value === null || base === undefined) return true;
  const { value, lower, upper } = base;
  if (lower === null && upper === null) return Math.abs(other - value) > NOTABLE_CHANGE * value;
  return other < (lower ?? -Infinity) || other > (upper ?? Infinity);
}

/** Whether an estimate leaves its bounds, or a count changes by much. */
function hasMoved(base: Headline, other: Headline): boolean {
  const estimates = new Map(Object.entries(base.estimates));
  if (Object.entries(other.estimates).some(([name, figure]) => isBeyond(estimates.get(name), figure?.value)))
    return true;
  const counts = new Map(Object.entries(base.counts));
  const byCounts = estimates.size === 0 || other.counts.failures === 0;
  const names = ['machines', 'series', ...(byCounts ? (['failures', 'survivors'] as const) : [])] as const;
  return names.some(
    (name) => Math.abs((other.counts[name] ?? 0) - (counts.get(name) ?? 0)) > NOTABLE_CHANGE * (counts.get(name) ?? 0),
  );
}

const openingOf = ({ outcome }: Tried): string | undefined =>
  outcome.document({ language: 'en', charts: false }).findings[0]?.text;

const isTried = (tried: Tried | InputError | null): tried is Tried => tried !== null && !(tried instanceof InputError);

/**
 * Reads each suspect as what it may be, and warns of or asks about those that move the result. A command without a headline is judged
 * by the first sentence of its report. A long file is compared with itself on a sample.
 */
export async function unreadThatMatter(suspects: readonly Suspect[], trials: Trials): Promise<Notice[]> {
  // Stops that last years are no result to compare with, so the other dates are offered whatever they give.
  const starts = trials.task.trial ? suspects.filter(({ mayBe, otherwise }) => mayBe === 'start' && otherwise) : [];
  if (starts.length > 0) {
    const remedies = [...starts.map(({ options }) => options), { column: ['end=none'] }];
    const { offers } = await search(trials, remedies);
    if (offers.length > 0) throw new InputError({ code: 'stops-last-years' }, remedies);
  }
  const base = suspects.length > 0 ? await attempt(trials, {}, 'sample') : null;
  if (!isTried(base)) return [];
  const { trial } = trials.task;
  const warnings = new Map<string, Notice>();
  for (const suspect of suspects.slice(0, MOST_SUSPECTS)) {
    const tried = warnings.has(suspect.column) ? null : await attempt(trials, suspect.options, 'sample');
    if (!isTried(tried)) continue;
    const { result, input = [] } = tried.outcome;
    if (trial?.isPlausible?.(result, input, suspect.options) === false) continue;
    const gives = trial && { ...trial.headline(result), sampled: tried.sampled };
    const moved = gives ? hasMoved(trial.headline(base.outcome.result), gives) : openingOf(base) !== openingOf(tried);
    if (!moved) continue;
    const { otherwise, guessed, ...doubt } = suspect;
    const { column, options } = doubt;
    if (guessed) {
      if (gives) warnings.set(column, { code: 'guess-matters', column, guessed, options, gives });
      continue;
    }
    if (otherwise && gives) {
      const question = { code: 'unread-column-unclear', column, mayBe: doubt.mayBe } as const;
      throw new InputError(question, [doubt.options, otherwise]);
    }
    warnings.set(suspect.column, { code: 'unread-column-matters', ...doubt, ...(gives && { gives }) });
  }
  return [...warnings.values()];
}

/** Questions on what the file means. Bad cells, the order of dates and the choice of a sheet are always left to the user. */
const DOUBTS: readonly string[] = [
  'codes-unknown',
  'column-ambiguous',
  'machine-unclear',
  'unit-unclear',
  'unread-column-unclear',
];

/**
 * The answer to a refusal's questions, if they need not be asked: its rivals were tried, and each is implausible or leaves
 * the figures within their bounds. Otherwise it throws the refusal, with the offers that work.
 */
export async function evidentAnswer(refusal: InputError, trials: Trials): Promise<Remedy> {
  const found = await search(trials, refusal.remedies);
  const { trial } = trials.task;
  const [best, ...rivals] = found.offers;
  const agrees = ({ outcome }: Tried): boolean =>
    trial !== undefined &&
    !hasMoved(trial.headline(best.outcome.result), trial.headline(outcome.result)) &&
    !hasMoved(trial.headline(outcome.result), trial.headline(best.outcome.result));
  const isEvident =
    best !== undefined &&
    refusal.remedies.length > 1 &&
    found.complete &&
    found.ends.length === 0 &&
    [...refusal.problems, ...best.problems].every(({ code }) => DOUBTS.includes(code)) &&
    trial?.mayAssume?.(best.outcome.input ?? [], best.remedy) &&
    rivals.every(agrees);
  if (isEvident) return best.remedy;
  throw withOffers(refusal, found, trials.task);
}
