import type { MaintenanceNotices } from '../../../base/notices/maintenance.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const maintenanceNotices = catalogue<Wording<MaintenanceNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
