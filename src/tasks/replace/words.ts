import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const replaceOptionWords = catalogue(en.replaceOptionWords, ru.replaceOptionWords);
export const replaceWords = catalogue(en.replaceWords, ru.replaceWords);
