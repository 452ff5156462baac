import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** The frame around every page of the workbench. */
export const shellWords = catalogue(en.shellWords, ru.shellWords);
/** The first screen. */
export const homeWords = catalogue(en.homeWords, ru.homeWords);
