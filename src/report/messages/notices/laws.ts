import type { LawsNotices } from '../../../base/notices/laws.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const lawsNotices = catalogue<Wording<LawsNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
