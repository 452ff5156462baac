export const LANGUAGES = ['en', 'ru'] as const;

/** A language that Bathtub speaks. */
export type Language = (typeof LANGUAGES)[number];

/** The language of a locale name such as `ru_RU.UTF-8` or `en-GB`; English for any that Bathtub does not speak. */
export function languageOfLocale(locale: string | undefined): Language {
  return /^ru(?![a-z])/i.test(locale ?? '') ? 'ru' : 'en';
}
