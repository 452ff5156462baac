/** Worst first. */
export const SEVERITY_CATEGORIES = ['catastrophic', 'critical', 'marginal', 'minor'] as const;
export type SeverityCategory = (typeof SEVERITY_CATEGORIES)[number];

/** Category I is the worst in American practice, and IV in Russian. */
export const SEVERITY_ORDERS = ['i-worst', 'iv-worst'] as const;
export type SeverityOrder = (typeof SEVERITY_ORDERS)[number];

/** The score that stands for a category in an RPN. The two worst are severe by default. */
export const CATEGORY_SCORES: Readonly<Record<SeverityCategory, number>> = {
  catastrophic: 10,
  critical: 9,
  marginal: 5,
  minor: 2,
};

export interface Severity {
  readonly score: number;
  /** Where it was given as a word or a numeral. */
  readonly category: SeverityCategory | null;
}

const RUSSIAN_ENDING = '(?:[ыио]й|ая|ое|ые|ие|яя|ее)';
const wordsOf = (english: string, russianStems: string): RegExp =>
  new RegExp(`^(?:${english}|(?:${russianStems})${RUSSIAN_ENDING})$`);

const WORDS: Readonly<Record<SeverityCategory, RegExp>> = {
  catastrophic: wordsOf('catastrophic|hazardous|fatal|extreme|very high', 'катастрофическ|аварийн|очень высок'),
  critical: wordsOf('critical|severe|serious|major|high', 'критическ|критичн|тяжел|серьезн|высок|опасн|значительн'),
  marginal: wordsOf('marginal|moderate|medium|significant', 'некритическ|некритичн|граничн|умеренн|средн|существенн'),
  minor: wordsOf(
    'minor|negligible|insignificant|slight|low|very low|none',
    'незначительн|несущественн|пренебрежим|пренебрежимо мал|мал|легк|низк|очень низк',
  ),
};
const NUMERALS = ['i', 'ii', 'iii', 'iv'];
const PARTS =
  /^(?:(?:category|cat\.?|class|категория|кат\.?|класс)(?!\p{L}) ?)?(\d+(?:[.,]\d+)?|(?:iv|i{1,3})(?!\p{L}))?(.*)$/u;

/** A cell such as `7`, `critical`, `III` or `II (critical)`, split into its number, its numeral (0 to 3) and its word. */
function partsOf(cell: string | number): { score: number; numeral: number; category?: SeverityCategory; rest: string } {
  const spaced = String(cell).normalize('NFKC').trim().replace(/\s+/g, ' ');
  const text = spaced
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/^і+/, (letters) => 'i'.repeat(letters.length));
  const [, mark = '', tail = ''] = PARTS.exec(text) ?? [];
  const rest = tail.replace(/[-–—:.()]|категория|кат(?=\.|$)/g, ' ').trim();
  const category = SEVERITY_CATEGORIES.find((name) => WORDS[name].test(rest));
  return { score: Number.parseFloat(mark.replace(',', '.')), numeral: NUMERALS.indexOf(mark), category, rest };
}

/** The cell's number where it holds nothing else, otherwise `null`. */
export function bareScore(cell: string | number): number | null {
  const { score, rest } = partsOf(cell);
  return rest === '' && !Number.isNaN(score) ? score : null;
}

/** With `digitsAreCategories`, 1 to 4 stand for I to IV. A word beside a numeral settles its direction. */
export function readSeverity(
  cell: string | number,
  order: SeverityOrder | undefined,
  digitsAreCategories = false,
): Severity | 'unreadable' | 'needs-order' {
  const { score, numeral, category, rest } = partsOf(cell);
  const ofCategory = (name: SeverityCategory): Severity => ({ score: CATEGORY_SCORES[name], category: name });
  // `2 (critical)` is category II, while `8 (critical)` and `2 (minor)` are scores.
  const numbersCategory = score <= 4 && category !== 'minor';
  if (category && (Number.isNaN(score) || numbersCategory)) return ofCategory(category);
  if (/\d/.test(rest) || (rest !== '' && Number.isNaN(score))) return 'unreadable';
  const place = digitsAreCategories && !Number.isNaN(score) ? score - 1 : numeral;
  if (place < 0) return score >= 1 && score <= 10 ? { score, category: null } : 'unreadable';
  if (!order) return 'needs-order';
  return ofCategory(SEVERITY_CATEGORIES[order === 'i-worst' ? place : 3 - place]);
}
