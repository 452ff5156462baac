import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const fleetWords = catalogue(en.fleetWords, ru.fleetWords);
/** The calendar of a plan. */
export const planningWords = catalogue(en.planningWords, ru.planningWords);
