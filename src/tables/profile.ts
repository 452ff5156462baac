import { nameKey } from '../base/names.ts';
import { type Content, contentOf } from './cells/content.ts';
import { writtenTime } from './cells/date.ts';
import { numberIn } from './cells/loose.ts';
import { type Cell, cellText } from './grid.ts';
import type { Wording } from './headers/wording.ts';
import { NO, YES } from './word-lists.ts';

const FEWEST_TO_TELL = 3;
const MOST_CATEGORIES = 30;
const WORDS_OF_A_SENTENCE = 4;
const FLAGS = new Set([...YES, ...NO, 't', 'f', 'x', '+', '1.0', '0.0'].map(nameKey));

/**
 * What the cells of a column are, whatever its header says.
 * - `serial`: whole numbers that never repeat and only number the rows or the orders;
 * - `counter`: numbers that never fall from row to row; `count`: small whole numbers; `measure`: any other numbers;
 * - `flag`: yes or no, 1 or 0; `category`: a few words that repeat; `identifier`: many short names; `text`: sentences.
 */
export type ColumnKind =
  | ('empty' | 'date' | 'timeOfDay' | 'duration')
  | ('serial' | 'counter' | 'count' | 'measure')
  | ('flag' | 'category' | 'identifier' | 'text');

/** A column as a sample of its cells shows it. */
export interface Profile {
  readonly kind: ColumnKind;
  /** The cells that are not missing, and their share of the sample. */
  readonly filled: number;
  readonly filledShare: number;
  /** The different values, the most frequent first. A constant column has one. */
  readonly values: readonly { readonly text: string; readonly count: number }[];
  /** Each sampled row's number, or NaN. The samples of one table's columns are of the same rows. */
  readonly numbers: readonly number[];
  readonly whole: boolean;
  /** NaN in a column without numbers. */
  readonly least: number;
  readonly greatest: number;
}

/** A column that got no role, for a task to judge whether it matters. Its values are in step with the table's rows. */
export interface UnreadColumn {
  readonly header: string;
  /** What to write after `--column ROLE=` to get this very column. */
  readonly reference: string;
  /** The header's words and unit; absent where the column has no header. */
  readonly wording: Wording | undefined;
  readonly profile: Profile;
  /** `some` are the indexes of the only rows wanted. */
  texts(some?: readonly number[]): (string | null)[];
  /** Read at a glance; NaN where a cell holds no number. */
  numbers(some?: readonly number[]): Float64Array;
}

/** What a profile is made from: the sampled cells in the order of the rows, with `null` for a missing one. */
interface Sampled {
  readonly cells: readonly Cell[];
  readonly content: Content;
}

type Measured = Omit<Profile, 'kind'>;

function isOrdered(numbers: readonly number[], sign: 1 | -1): boolean {
  return numbers.every((number, i) => i === 0 || sign * (number - numbers[i - 1]) >= 0);
}

function numericKind({ numbers, values, filled, whole, least, greatest }: Measured): ColumnKind {
  const present = numbers.filter(Number.isFinite);
  const telling = filled >= FEWEST_TO_TELL && values.length > 1;
  if (telling && whole && values.length === filled) {
    const stepsByOne = present.filter((number, i) => Math.abs(number - present[i - 1]) === 1).length >= filled / 2;
    // Orders are numbered from some large number on: they differ by far less than their size.
    if (stepsByOne || (least >= 10_000 && greatest - least < least / 10)) return 'serial';
  }
  if (telling && values.length > filled / 2 && isOrdered(present, 1)) return 'counter';
  return whole && least >= 0 && (greatest <= 100 || values.length <= filled / 4) ? 'count' : 'measure';
}

function wordyKind({ values, filled }: Measured): ColumnKind {
  if (values.length <= MOST_CATEGORIES && values.length <= Math.max(1, filled * 0.75)) return 'category';
  const sentences = values.filter(({ text }) => text.split(' ').length >= WORDS_OF_A_SENTENCE).length;
  return sentences > values.length / 3 ? 'text' : 'identifier';
}

function isTimeOfDay(cell: Cell): boolean {
  if (typeof cell === 'string') return writtenTime(cell) !== null;
  return typeof cell === 'object' && cell?.kind === 'duration' && cell.value <= 24;
}

/** Times of day are spread over the day, while most stops are short. */
function clockKind(cells: readonly Cell[]): ColumnKind {
  const clocks = cells.filter((cell) => contentOf(cell) === 'clock');
  const late = clocks.filter((cell) => numberIn(cell) >= 6 || /[ap]\.?m/i.test(cellText(cell))).length;
  return clocks.filter(isTimeOfDay).length >= 0.9 * clocks.length && late >= clocks.length / 2
    ? 'timeOfDay'
    : 'duration';
}

function kindOf({ cells, content }: Sampled, measured: Measured): ColumnKind {
  if (content === 'empty' || content === 'date') return content;
  if (content === 'clock') return clockKind(cells);
  if (measured.values.every(({ text }) => FLAGS.has(nameKey(text)))) return 'flag';
  return content === 'number' ? numericKind(measured) : wordyKind(measured);
}

const profiles = new WeakMap<readonly Cell[], Profile>();

export function profileOf(column: Sampled): Profile {
  const { cells, content } = column;
  const known = profiles.get(cells);
  if (known) return known;
  const counts = new Map<string, number>();
  for (const text of cells.map(cellText)) if (text !== '') counts.set(text, (counts.get(text) ?? 0) + 1);
  const numbers = cells.map((cell) => (content === 'number' || content === 'clock' ? numberIn(cell) : Number.NaN));
  const present = numbers.filter(Number.isFinite);
  const filled = cells.filter((cell) => cell !== null).length;
  const measured = {
    filled,
    filledShare: filled / (cells.length || 1),
    values: [...counts].map(([text, count]) => ({ text, count })).sort((left, right) => right.count - left.count),
    numbers,
    whole: present.length > 0 && present.every(Number.isInteger),
    least: present.length > 0 ? Math.min(...present) : Number.NaN,
    greatest: present.length > 0 ? Math.max(...present) : Number.NaN,
  };
  const profile = { kind: kindOf(column, measured), ...measured };
  profiles.set(cells, profile);
  return profile;
}
