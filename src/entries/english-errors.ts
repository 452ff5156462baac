import { InputError, type Problem } from '../base/input-error.ts';
import { camelCase } from '../base/words/format.ts';

/** Messages name flags, and a program knows `--max-time` as `maxTime`. */
function withoutFlags(message: string): string {
  return message.replace(/(?<![^\s(])--([a-z][a-z-]*)/g, (_, flag: string) => `\`${camelCase(flag)}\``);
}

/**
 * Analysis code throws codes, not words. This gives a program that calls it an error message in English. The words
 * are an argument, so that a page which imports one function need not load the messages of all.
 */
export function withEnglishErrors<Result>(describe: (problem: Problem) => string, work: () => Result): Result {
  const rethrow = (error: unknown): never => {
    if (error instanceof InputError) {
      const message = withoutFlags(error.problems.map((problem) => describe(problem)).join('\n'));
      error.stack = error.stack?.replace(error.message, () => message);
      error.message = message;
    }
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as Result) : result;
  } catch (error) {
    return rethrow(error);
  }
}
