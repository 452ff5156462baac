import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const fmecaOptionWords = catalogue(en.fmecaOptionWords, ru.fmecaOptionWords);
export const fmecaWords = catalogue(en.fmecaWords, ru.fmecaWords);
