import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const planOptionWords = catalogue(en.planOptionWords, ru.planOptionWords);
/** Dates arrive as ISO text, and names of jobs already written. */
export const planWords = catalogue(en.planWords, ru.planWords);
export const simulationWords = catalogue(en.simulationWords, ru.simulationWords);
