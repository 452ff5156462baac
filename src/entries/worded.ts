import { InputError } from '../base/input-error.ts';
import { camelCase } from '../base/words/format.ts';
import { describeNotice } from '../report/describe-notice.ts';

/** Messages name flags, and a program knows `--max-time` as `maxTime`. */
function withoutFlags(message: string): string {
  return message.replace(/(?<![^\s(])--([a-z][a-z-]*)/g, (_, flag: string) => `\`${camelCase(flag)}\``);
}

function rethrowWorded(error: unknown): never {
  if (error instanceof InputError) {
    const message = withoutFlags(error.problems.map((problem) => describeNotice(problem, 'en')).join('\n'));
    error.stack = error.stack?.replace(error.message, () => message);
    error.message = message;
  }
  throw error;
}

/** Analysis code throws codes, not words. This gives a program that calls it an error message in English. */
export function worded<Result>(work: () => Result): Result {
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrowWorded) as Result) : result;
  } catch (error) {
    return rethrowWorded(error);
  }
}
