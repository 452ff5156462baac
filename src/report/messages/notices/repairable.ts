import type { RepairableNotices } from '../../../base/notices/repairable.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const repairableNotices = catalogue<Wording<RepairableNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
