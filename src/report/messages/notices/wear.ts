import type { WearNotices } from '../../../base/notices/wear.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const wearNotices = catalogue<Wording<WearNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
