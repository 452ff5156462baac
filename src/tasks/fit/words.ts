import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const fitWords = catalogue(en.fitWords, ru.fitWords);
export const effectWords = catalogue(en.effectWords, ru.effectWords);
export const comparisonWords = catalogue(en.comparisonWords, ru.comparisonWords);
export const modeWords = catalogue(en.modeWords, ru.modeWords);
