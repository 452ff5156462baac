import type { FleetNotices } from '../../../base/notices/fleet.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const fleetNotices = catalogue<Wording<FleetNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
