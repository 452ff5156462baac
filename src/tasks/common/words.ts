import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as lawsEn from './laws/en.ts';
import * as lawsRu from './laws/ru.ts';
import * as ru from './ru.ts';

/** Terms that several reports share. The Russian ones follow GOST 27.002. */
export const terms = catalogue(en.terms, ru.terms);
/** Names of distributions and of their parameters. */
export const lawWords = catalogue(lawsEn.lawWords, lawsRu.lawWords);
export const partOrderWords = catalogue(en.partOrderWords, ru.partOrderWords);
