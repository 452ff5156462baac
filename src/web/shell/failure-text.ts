import { language } from '../state/settings.ts';
import { shellWords } from './ru.ts';

/** How Chromium, Firefox and Safari say that a request or a piece of code did not arrive. */
const UNREACHED =
  /Failed to fetch|NetworkError|^Load failed|network error|dynamically imported module|module script failed|Unable to preload|worker did not start/;

export const isUnreached = (message: string): boolean => UNREACHED.test(message);

/** An error's message as the user should read it. */
export function failureText(message: string): string {
  return isUnreached(message) ? shellWords(language.get()).unreached : message;
}
