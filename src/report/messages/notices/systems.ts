import type { SystemsNotices } from '../../../base/notices/systems.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const systemsNotices = catalogue<Wording<SystemsNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
