import { nameKey } from '../base/names.ts';
import { LABEL_ROLES, type Label, type LabelRole, type Rule } from './label.ts';
import { type Learner, learn, SURE, type Validation } from './learning/learner.ts';
import { ruleFinder } from './rules.ts';
import { isRuledOut, readSentences, type Sentence, textOf } from './sentence.ts';
import { keyOf, type Subject, type Subjects, subjectsOf } from './subjects.ts';

type Texts = readonly (string | null)[];

/** A log's columns of one length. */
export interface Orders {
  readonly description: Texts;
  /** What was done, where a second column says so. */
  readonly work?: Texts;
  readonly given: Readonly<Partial<Record<LabelRole, Texts>>>;
}

/** One order as the vocabulary reads it. */
export interface ReadOrder extends Subjects {
  readonly sentence: Sentence;
}

export interface ClassifyOptions {
  readonly roles?: readonly LabelRole[];
  readonly rules: readonly Rule[];
  /** A learned label with a smaller chance of being right is not given. */
  readonly leastConfidence: number;
  kindOf(order: ReadOrder): Label | null;
}

/** The phrase by which a row is reviewed together with others. */
export interface Grouping {
  readonly key: string;
  readonly phrase: string;
}

export interface Labelling {
  /** By row. */
  readonly labels: readonly (Label | null)[];
  readonly validation: Validation | null;
  groupOf(row: number): Grouping | null;
  /** A rule gave the row its label, or kept it without one. */
  isRuled(row: number): boolean;
}

export interface Classified {
  readonly roles: Readonly<Partial<Record<LabelRole, Labelling>>>;
  readonly unusedRules: readonly Rule[];
}

/** Below this chance, a label that is learned for a part or a fault of which the log has no example yields to the vocabulary. */
const LIKELY = 0.5;
const MOST_WORDS_OF_A_GROUP = 2;

function distinct<Key>(keys: readonly Key[]): { values: Key[]; indexes: number[] } {
  const seen = new Map<Key, number>();
  const indexes = keys.map((key) => {
    if (!seen.has(key)) seen.set(key, seen.size);
    return seen.get(key) ?? 0;
  });
  return { values: [...seen.keys()], indexes };
}

/** The different orders of a log. The part and the fault are sought first in the description, and the action in the work done. */
function readOrders({ description, work }: Orders): {
  orders: ReadOrder[];
  indexes: number[];
  read(text: string): Sentence;
} {
  const texts = distinct([...description, ...(work ?? [])].map((text) => text ?? ''));
  const { sentences, read } = readSentences(texts.values);
  const subjects = subjectsOf(sentences);
  if (!work) return { orders: subjects.map((own, at) => ({ ...own, sentence: sentences[at] })), ...texts, read };
  const count = texts.values.length;
  const pairs = distinct(
    description.map((_, row) => texts.indexes[row] * count + texts.indexes[description.length + row]),
  );
  const orders = pairs.values.map((pair) => {
    const [first, second] = [Math.floor(pair / count), pair % count];
    const parts = [sentences[first], read(','), sentences[second]];
    const [said, done] = [subjects[first], subjects[second]];
    const isVague = !said.component?.term || (said.component.term.vague && said.component.spans.length === 1);
    const isMended = ['replace', 'repair'].includes(done.action?.term?.names.en ?? '');
    const part = isVague && isMended && done.component?.term ? { ...done.component, sure: false } : null;
    return {
      sentence: { words: parts.flatMap(({ words }) => words), spans: parts.flatMap(({ spans }) => spans) },
      component: part ?? said.component,
      mode: said.mode ?? (done.mode && { ...done.mode, sure: false }),
      action: done.action ?? said.action,
    };
  });
  return { orders, indexes: pairs.indexes, read };
}

const subjectOf = (order: ReadOrder, role: LabelRole): Subject | null =>
  role === 'kind' ? (order.mode ?? order.action) : order[role];

/** A text is grouped by the words that name its subject, or else by its first unknown ones. */
function grouper(role: LabelRole, read: (text: string) => Sentence) {
  const byPhrase = new Map<string, Grouping>();
  const ofPhrase = (phrase: string): Grouping => {
    const grouping = byPhrase.get(phrase) ?? { phrase, key: keyOf(read(phrase).spans) };
    byPhrase.set(phrase, grouping);
    return grouping;
  };
  const ofOrder = (order: ReadOrder): Grouping | null => {
    const spans =
      subjectOf(order, role)?.spans ??
      order.sentence.spans.filter(({ type }) => type === 'unknown').slice(0, MOST_WORDS_OF_A_GROUP);
    return spans.length > 0 ? ofPhrase(textOf(spans)) : null;
  };
  return { ofPhrase, ofOrder };
}

/** The vocabulary's label, in the log's own name where one of its labels means the same. */
function vocabularyLabeller(given: Texts, read: (text: string) => Sentence): (subject: Subject) => Label {
  const ownNames = new Map([...new Set(given)].flatMap((name) => (name ? [[keyOf(read(name).spans), name]] : [])));
  return ({ spans, term, name, sure }) => ({
    value: ownNames.get(keyOf(spans)) ?? ownNames.get(term?.names.en ?? '') ?? ownNames.get(term?.family ?? '') ?? name,
    from: term ? 'vocabulary' : 'phrase',
    sure: sure && ownNames.size === 0,
    confidence: null,
    words: textOf(spans).split(' '),
  });
}

function learnedLabel(learner: Learner, order: ReadOrder, role: LabelRole, least: number): Label | 'unsure' | null {
  const guess = learner.guess(order.sentence);
  if (!guess) return null;
  const term = subjectOf(order, role)?.term;
  if (term && guess.confidence < LIKELY && !learner.knowsTerm(term)) return null;
  const ruledOut = role === 'mode' ? order.sentence.spans.filter(isRuledOut) : [];
  const isDenied = (word: string): boolean => ruledOut.some(({ words }) => words.some(({ text }) => text === word));
  if (guess.words.some(isDenied) && !ruledOut.some((span) => span.term === term)) return null;
  // Rounding down keeps the last digits of one engine's arithmetic out of the result.
  const confidence = Math.floor(guess.confidence * 1000) / 1000;
  if (confidence < least) return 'unsure';
  return { value: guess.value, from: 'learned', sure: confidence >= SURE, confidence, words: guess.words };
}

/** A label for each row and role: the file's own, else that of a rule, else a learned one, else the vocabulary's. */
export function classifyOrders(log: Orders, options: ClassifyOptions): Classified {
  const { orders, indexes, read } = readOrders(log);
  const used = new Set<Rule>();
  const roles = options.roles ?? LABEL_ROLES;

  const labelling = (role: LabelRole): Labelling => {
    const given = log.given[role] ?? [];
    const rules = options.rules.filter((rule) => rule.role === role);
    const groups = grouper(role, read);
    const ofGroups = new Map(
      rules.filter(({ scope }) => scope === 'group').map((rule) => [groups.ofPhrase(rule.phrase).key, rule]),
    );
    const anywhere = ruleFinder(
      rules.filter(({ scope }) => scope === 'anywhere'),
      read,
    );
    const learner = learn(
      given.flatMap((value, row) => (value === null ? [] : [[orders[indexes[row]].sentence, value] as const])),
      read,
    );
    const fromVocabulary = vocabularyLabeller(given, read);
    const spelt = new Map([...new Set(given)].map((name) => [nameKey(name ?? ''), name]));
    const ruleOf = (order: ReadOrder): Rule | undefined =>
      anywhere(order.sentence) ?? (ofGroups.size > 0 ? ofGroups.get(groups.ofOrder(order)?.key ?? '') : undefined);

    const isPlanned = (order: ReadOrder): boolean => {
      const kind = order.mode ? null : options.kindOf(order);
      return kind?.sure === true && kind.value !== 'failure';
    };
    // Planned work has no failure mode to learn, unless this log gives it one.
    const skipsPlanned =
      role === 'mode' && !given.some((value, row) => value !== null && isPlanned(orders[indexes[row]]));
    const hasNames = given.some(Boolean);

    const ruled = new Set<ReadOrder>();
    const infer = (order: ReadOrder): Label | null => {
      const rule = ruleOf(order);
      if (rule) {
        used.add(rule);
        ruled.add(order);
        const value = rule.value && (spelt.get(nameKey(rule.value)) ?? rule.value);
        return value ? { value, from: 'rule', sure: true, confidence: null, words: rule.phrase.split(' ') } : null;
      }
      const isLearned = hasNames && !(skipsPlanned && isPlanned(order));
      const learned = isLearned ? learnedLabel(learner, order, role, options.leastConfidence) : null;
      if (learned) return learned === 'unsure' ? null : learned;
      // The file's own kinds have names that those of the vocabulary would not fit among.
      if (role === 'kind') return hasNames ? null : options.kindOf(order);
      return order[role] && fromVocabulary(order[role]);
    };
    const inferred = new Array<Label | null | undefined>(orders.length);
    const ofFile = new Map<string, Label>();
    const labels = indexes.map((index, row) => {
      const value = given[row] ?? null;
      if (value !== null && !ofFile.has(value))
        ofFile.set(value, { value, from: 'file', sure: true, confidence: null, words: [] });
      if (value !== null) return ofFile.get(value) ?? null;
      if (inferred[index] === undefined) inferred[index] = infer(orders[index]);
      return inferred[index];
    });
    return {
      labels,
      validation: learner.validation,
      groupOf: (row) => groups.ofOrder(orders[indexes[row]]),
      isRuled: (row) => ruled.has(orders[indexes[row]]),
    };
  };

  return {
    roles: Object.fromEntries(roles.map((role) => [role, labelling(role)])),
    unusedRules: options.rules.filter((rule) => roles.includes(rule.role) && !used.has(rule)),
  };
}
