import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const allocationWords = catalogue(en.allocationWords, ru.allocationWords);
export const allocateOptionWords = catalogue(en.allocateOptionWords, ru.allocateOptionWords);
export const allocationFindingWords = catalogue(en.allocationFindingWords, ru.allocationFindingWords);
