import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const sparesOptionWords = catalogue(en.sparesOptionWords, ru.sparesOptionWords);
export const sparesWords = catalogue(en.sparesWords, ru.sparesWords);
