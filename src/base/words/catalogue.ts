import { type Format, formatFor } from './format.ts';
import type { Language } from './language.ts';

/** The words of one topic in the language asked for. */
export type Catalogue<Words> = (language: Language) => Words;

/** A sentence for every code of a topic. */
export type Wording<Notices> = { readonly [Code in keyof Notices]: (data: Notices[Code]) => string };

/** Makes a catalogue. The English words fix its type, so a missing or extra Russian message does not compile. */
export function catalogue<Words>(words: {
  readonly en: (format: Format) => Words;
  // Naming `Words` in the parameter makes the compiler settle it first, so Russian messages need no annotations.
  readonly ru: (format: Format & { readonly words?: Words }) => NoInfer<Words>;
}): Catalogue<Words> {
  const made: Partial<Record<Language, Words>> = {};
  return (language) => {
    made[language] ??= words[language](formatFor(language));
    return made[language];
  };
}
