import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const scheduleOptionWords = catalogue(en.scheduleOptionWords, ru.scheduleOptionWords);
export const scheduleWords = catalogue(en.scheduleWords, ru.scheduleWords);
