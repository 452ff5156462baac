import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** What the protocols of all acceptance tests share. */
export const protocolWords = catalogue(en.protocolWords, ru.protocolWords);
