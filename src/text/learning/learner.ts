import type { Term } from '../lexicon.ts';
import { type Sentence, tellingSpans } from '../sentence.ts';
import { calibrated, type HeldOut } from './calibration.ts';
import { Features, isTelling } from './features.ts';
import { type Example, LinearModel } from './linear-model.ts';

/** A learned label is sure from this chance of being right. */
export const SURE = 0.95;

/** How well the labels of a log are learned, by cross-validation over its different texts. */
export interface Validation {
  readonly texts: number;
  readonly labels: number;
  /** The share of held-out texts that got their label. */
  readonly accuracy: number;
  /** The share of them that were called sure, and the share of those that were right. */
  readonly sureShare: number;
  readonly sureAccuracy: number | null;
}

export interface Guess {
  readonly value: string;
  readonly confidence: number;
  readonly words: readonly string[];
}

export interface Learner {
  /** `null` when the labels are too few for more than the recall of their own texts. */
  readonly validation: Validation | null;
  guess(sentence: Sentence): Guess | null;
  knowsTerm(term: Term): boolean;
}

interface Lesson {
  readonly sentence: Sentence;
  readonly votes: Map<string, number>;
}

const FEWEST_TEXTS = 6;
const FOLDS = 5;
const FOLDS_OF_MANY = 3;
/** The usual cost comes first, and keeps its place in a tie. */
const COSTS = [4, 1, 0.25];
const MOST_LABELS = 200;
/** Texts times labels: the most that are learned from, and the most for which several costs are tried. */
const MOST_WORK = 100_000;
const MOST_WORK_OF_A_SEARCH = 20_000;
const MOST_TEXTS = 5000;

const wordingOf = ({ words }: Sentence): string =>
  words
    .filter(isTelling)
    .map(({ stem }) => stem)
    .join(' ');

const winnerOf = (votes: ReadonlyMap<string, number>): [string, number] =>
  [...votes].reduce((best, other) => (other[1] > best[1] ? other : best));

/** The texts of each label, the commonest label first. Where they are too many, the common labels give up the most. */
function textsByLabel(lessons: Iterable<Lesson>): [string, Sentence[]][] {
  const all = new Map<string, Sentence[]>();
  for (const { sentence, votes } of lessons) {
    const [label] = winnerOf(votes);
    const same = all.get(label);
    if (same) same.push(sentence);
    else all.set(label, [sentence]);
  }
  const kept = [...all].sort((left, right) => right[1].length - left[1].length).slice(0, MOST_LABELS);
  const total = kept.reduce((sum, [, texts]) => sum + texts.length, 0);
  const share = Math.min(MOST_TEXTS, MOST_WORK / kept.length) / total;
  return kept.map(([label, texts]) => {
    const count = Math.min(texts.length, Math.max(FOLDS, Math.ceil(share * texts.length)));
    return [label, Array.from({ length: count }, (_, i) => texts[Math.floor((i * texts.length) / count)])];
  });
}

function validationOf(trials: readonly HeldOut[], chances: readonly number[], labels: number): Validation {
  const accuracyOf = (some: readonly HeldOut[]): number => some.filter(({ right }) => right).length / some.length;
  const sure = trials.filter((_, at) => chances[at] >= SURE);
  return {
    ...{ texts: trials.length, labels, accuracy: accuracyOf(trials) },
    sureShare: sure.length / trials.length,
    sureAccuracy: sure.length > 0 ? accuracyOf(sure) : null,
  };
}

function modelOf(byLabel: readonly [string, Sentence[]][], read: (text: string) => Sentence): Learner {
  // The name of a label is one more example of it.
  const names = byLabel.map(([label]) => read(label));
  const features = new Features([...byLabel.flatMap(([, texts]) => texts), ...names]);
  const exampleOf = (sentence: Sentence, label: number): Example => ({ vector: features.vectorOf(sentence), label });
  const examples = byLabel.flatMap(([, texts], label) => texts.map((sentence) => exampleOf(sentence, label)));
  const named = names.map(exampleOf).filter(({ vector }) => vector.ids.length > 0);
  const train = (some: readonly Example[], cost: number): LinearModel =>
    new LinearModel([...some, ...named], features.size, byLabel.length, cost);
  const isLarge = examples.length * byLabel.length > MOST_WORK_OF_A_SEARCH;
  const folds = isLarge ? FOLDS_OF_MANY : FOLDS;
  const heldOut = (cost: number): HeldOut[] =>
    Array.from({ length: folds }, (_, fold) => {
      const model = train(
        examples.filter((_, at) => at % folds !== fold),
        cost,
      );
      return examples
        .filter((_, at) => at % folds === fold)
        .map(({ vector, label }) => {
          const ranking = model.rank(vector);
          return { ...ranking, right: ranking.label === label };
        });
    }).flat();
  const { cost, trials } = (isLarge ? COSTS.slice(0, 1) : COSTS)
    .map((each) => ({ cost: each, trials: heldOut(each) }))
    .map((tried) => ({ ...tried, rights: tried.trials.filter(({ right }) => right).length }))
    .reduce((best, other) => (other.rights > best.rights ? other : best));
  const chanceOf = calibrated(trials);
  const model = train(examples, cost);
  return {
    validation: validationOf(trials, trials.map(chanceOf), byLabel.length),
    knowsTerm: (term) => features.knowsTerm(term),
    guess(sentence) {
      const isKnown = tellingSpans(sentence).some(
        ({ term, words }) => (term && features.knowsTerm(term)) || words.some((word) => features.knows(word)),
      );
      if (!isKnown) return null;
      const vector = features.vectorOf(sentence);
      const ranking = model.rank(vector);
      const words = model.decidingWords(vector, ranking);
      return { value: byLabel[ranking.label][0], confidence: chanceOf(ranking), words };
    },
  };
}

/**
 * Learns a log's own labels. Texts of one wording count once, so that none is tested on its own copy. A text that was
 * labelled n times, k of them alike, gets that label again with the chance (k + p) / (n + 1), where p is the model's.
 */
export function learn(taught: Iterable<readonly [Sentence, string]>, read: (text: string) => Sentence): Learner {
  const lessons = new Map<string, Lesson>();
  const bySentence = new Map<Sentence, Lesson>();
  for (const [sentence, label] of taught) {
    let lesson = bySentence.get(sentence);
    if (!lesson) {
      const wording = wordingOf(sentence);
      if (wording === '') continue;
      lesson = lessons.get(wording) ?? { sentence, votes: new Map() };
      lessons.set(wording, lesson);
      bySentence.set(sentence, lesson);
    }
    lesson.votes.set(label, (lesson.votes.get(label) ?? 0) + 1);
  }
  const byLabel = textsByLabel(lessons.values());
  const model = lessons.size >= FEWEST_TEXTS && byLabel.length > 1 ? modelOf(byLabel, read) : null;
  return {
    validation: model?.validation ?? null,
    knowsTerm: (term) => model?.knowsTerm(term) ?? false,
    guess(sentence) {
      const guess = model?.guess(sentence) ?? null;
      const votes = lessons.get(wordingOf(sentence))?.votes;
      if (!votes || tellingSpans(sentence).length === 0) return guess;
      const [value, alike] = winnerOf(votes);
      const total = [...votes.values()].reduce((sum, count) => sum + count, 0);
      const confidence = (alike + (guess?.value === value ? guess.confidence : 0)) / (total + 1);
      const words = guess?.value === value ? guess.words : sentence.words.filter(isTelling).map(({ text }) => text);
      return { value, confidence, words };
    },
  };
}
