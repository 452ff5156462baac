import type { ServiceNotices } from '../../../base/notices/service.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const serviceNotices = catalogue<Wording<ServiceNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
