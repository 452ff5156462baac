import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const analyzeTaskWords = catalogue(en.analyzeTaskWords, ru.analyzeTaskWords);
/** Titles, labels and notes of the fleet report's later sections: stops, repairs, cost, durability and records. */
export const analyzeDetailWords = catalogue(en.analyzeDetailWords, ru.analyzeDetailWords);
/** Titles, labels and notes of the fleet report. */
export const analyzeWords = catalogue(en.analyzeWords, ru.analyzeWords);
/** The signs, in TeX, and the notes of the fleet report's workings. */
export const analyzeWorkings = catalogue(en.analyzeWorkings, ru.analyzeWorkings);
/** Names of a fleet's indicators, states, kinds of event and classes of failure. */
export const fleetTerms = catalogue(en.fleetTerms, ru.fleetTerms);
