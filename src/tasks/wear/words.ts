import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const wearOptionWords = catalogue(en.wearOptionWords, ru.wearOptionWords);
/** Amounts arrive already written, with their units and bounds. */
export const wearWords = catalogue(en.wearWords, ru.wearWords);
export const shortTestWords = catalogue(en.shortTestWords, ru.shortTestWords);
