import { InputError } from '../base/input-error.ts';
import { describeNotice } from '../report/describe-notice.ts';

function rethrowWorded(error: unknown): never {
  if (error instanceof InputError) {
    const message = error.problems.map((problem) => describeNotice(problem, 'en')).join('\n');
    error.stack = error.stack?.replace(error.message, () => message);
    error.message = message;
  }
  throw error;
}

/** Analysis code throws codes, not words. This gives a program that calls it an error message in English. */
export function withMessages<Call extends (...values: never[]) => unknown>(call: Call): Call {
  return ((...values) => {
    try {
      // A request that is left out is refused as an empty one is, for the first thing that it lacks.
      const [request, ...rest] = values.map((value) => value ?? undefined);
      const result = call(...([request ?? {}, ...rest] as never[]));
      return result instanceof Promise ? result.catch(rethrowWorded) : result;
    } catch (error) {
      return rethrowWorded(error);
    }
  }) as Call;
}
