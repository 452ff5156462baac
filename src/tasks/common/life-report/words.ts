import { catalogue } from '../../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** The options of `fit` and `describe`. */
export const lifeOptionWords = catalogue(en.lifeOptionWords, ru.lifeOptionWords);
/** Words for a fitted life, in any report. */
export const lifeWords = catalogue(en.lifeWords, ru.lifeWords);
/** The same mathematics under the name of what was measured. */
export const measureWords = catalogue(en.measureWords, ru.measureWords);
