import type { LawsNotices } from '../../../base/notices/laws.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const lawsNotices = catalogue<Wording<LawsNotices>>({
  en: (f) => ({
    'law-parameter-missing': ({ distribution, name, parameters }) =>
      `${f.flag(name)} is needed: the ${distribution} law is stated by ${f.list(parameters.map(f.flag))}.`,
    'law-parameter-foreign': ({ distribution, name, parameters }) =>
      `The ${distribution} law has no ${f.flag(name)}. It is stated by ${f.list(parameters.map(f.flag))}.`,
  }),
  ru: (f) => ({
    'law-parameter-missing': ({ distribution, name, parameters }) =>
      `Укажите ${f.flag(name)}: закон ${distribution} задаётся через ${f.list(parameters.map(f.flag))}.`,
    'law-parameter-foreign': ({ distribution, name, parameters }) =>
      `У закона ${distribution} нет параметра ${f.flag(name)}. Он задаётся через ${f.list(parameters.map(f.flag))}.`,
  }),
});
