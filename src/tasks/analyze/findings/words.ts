import { catalogue } from '../../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** The sentences that open the fleet report. Amounts arrive written, with their units and bounds. */
export const findingWords = catalogue(en.findingWords, ru.findingWords);
/** What is wrong and what to do about it, for each kind of action. */
export const actionWords = catalogue(en.actionWords, ru.actionWords);
