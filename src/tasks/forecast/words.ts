import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const forecastWords = catalogue(en.forecastWords, ru.forecastWords);
