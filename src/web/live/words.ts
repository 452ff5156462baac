import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** The workbench on a shared fleet. */
export const liveWords = catalogue(en.liveWords, ru.liveWords);
