import type { TablesNotices } from '../../../base/notices/tables.ts';
import { catalogue, type Wording } from '../../catalogue.ts';

export const tablesNotices = catalogue<Wording<TablesNotices>>({
  en: () => ({}),
  ru: () => ({}),
});
