import type { TrialsNotices } from '../../../base/notices/trials.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const trialsNotices = catalogue<Wording<TrialsNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
