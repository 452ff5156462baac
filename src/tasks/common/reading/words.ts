import { catalogue } from '../../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** Labels and help of the options that every table-reading task has. */
export const readingOptionWords = catalogue(en.readingOptionWords, ru.readingOptionWords);
export const readingWords = catalogue(en.readingWords, ru.readingWords);
