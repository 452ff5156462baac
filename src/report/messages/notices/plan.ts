import type { PlanNotices } from '../../../base/notices/plan.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const planNotices = catalogue<Wording<PlanNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
