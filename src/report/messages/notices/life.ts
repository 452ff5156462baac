import type { LifeNotices } from '../../../base/notices/life.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const lifeNotices = catalogue<Wording<LifeNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
