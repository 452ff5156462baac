import type { Catalogue } from '../../base/words/catalogue.ts';
import { type Format, formatFor } from '../../base/words/format.ts';
import { LANGUAGES, type Language, languageOfLocale } from '../../base/words/language.ts';
import { createStore, type Store, useStore } from './store.ts';

export type Theme = 'light' | 'dark';

/** A choice that outlives the tab where the browser lets it; some browsers refuse storage outright. */
function setting<Choice extends string>(name: string, choices: readonly Choice[], usual: Choice): Store<Choice> {
  const key = `bathtub.${name}`;
  const store = createStore(usual);
  try {
    store.set(choices.find((choice) => choice === localStorage.getItem(key)) ?? usual);
    store.subscribe(() => localStorage.setItem(key, store.get()));
  } catch {
    // The choice then lasts until the tab is closed.
  }
  return store;
}

export const language = setting('language', LANGUAGES, languageOfLocale(navigator.language));

export const theme = setting<Theme>(
  'theme',
  ['light', 'dark'],
  matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
);

const FORMATS: Record<Language, Format> = { en: formatFor('en'), ru: formatFor('ru') };

export function useLanguage(): Language {
  return useStore(language);
}

export function useFormat(): Format {
  return FORMATS[useLanguage()];
}

export function useWords<Words>(catalogue: Catalogue<Words>): Words {
  return catalogue(useLanguage());
}
