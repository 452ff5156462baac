import { catalogue } from '../../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

export const systemWords = catalogue(en.systemWords, ru.systemWords);
export const drawingWords = catalogue(en.drawingWords, ru.drawingWords);
export const systemWorkingWords = catalogue(en.systemWorkingWords, ru.systemWorkingWords);
