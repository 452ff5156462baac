import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** What the workbench adds around a document. */
export const resultWords = catalogue(en.resultWords, ru.resultWords);
