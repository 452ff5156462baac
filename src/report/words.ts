import { catalogue } from '../base/words/catalogue.ts';
import * as en from './en.ts';
import * as ru from './ru.ts';

/** Words that the renderers add around a document's own. */
export const layoutWords = catalogue(en.layoutWords, ru.layoutWords);
