import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const initWords = catalogue(en.initWords, ru.initWords);
/** Titles and headers are among the names that the fleet's schemas know. */
export const sheetWords = catalogue(en.sheetWords, ru.sheetWords);
export const exampleWords = catalogue(en.exampleWords, ru.exampleWords);
