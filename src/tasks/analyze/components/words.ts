import { catalogue } from '../../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** What the fleet report finds about components. Amounts arrive written, with their units and bounds. */
export const componentSentences = catalogue(en.componentSentences, ru.componentSentences);
/** Titles, labels and notes of the sections on components. */
export const componentWords = catalogue(en.componentWords, ru.componentWords);
export const modelOptionWords = catalogue(en.modelOptionWords, ru.modelOptionWords);
/** How the model of a component was fitted. */
export const modelWords = catalogue(en.modelWords, ru.modelWords);
