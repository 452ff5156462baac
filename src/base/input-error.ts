import type { Notice, Place, Placed } from './notice.ts';
import type { Language } from './words/language.ts';

export type { Place };

/** One thing wrong with the input. */
export type Problem = Notice & Placed;

/** Options that would settle a refusal, such as `{ dateOrder: 'dmy' }` or `{ means: ['PM01=failure'] }`. */
export type Remedy = Readonly<Record<string, string | number | true | readonly string[]>>;

/** Input that Bathtub refuses. Any other exception is a fault of Bathtub's own. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The code of the first problem. */
  readonly code: Notice['code'];
  readonly problems: readonly Problem[];
  /** Alternative ways out, likeliest first: a command to paste, or a button to press. */
  readonly remedies: readonly Remedy[];
  /** What each remedy gave when it was tried, in each language. Empty where they were not tried. */
  readonly outcomes: readonly Readonly<Record<Language, string>>[];

  constructor(
    problem: Problem | readonly Problem[],
    remedies: readonly Remedy[] = [],
    outcomes: InputError['outcomes'] = [],
  ) {
    const problems = 'code' in problem ? [problem] : problem;
    super(JSON.stringify(problems[0]));
    this.code = problems[0].code;
    this.problems = problems;
    this.remedies = remedies;
    this.outcomes = outcomes;
  }
}
