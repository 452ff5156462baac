import type { MaintenanceNotices } from '../../../base/notices/maintenance.ts';
import { catalogue, type Wording } from '../../../base/words/catalogue.ts';
import type { Format } from '../../../base/words/format.ts';
import { fmecaNotices } from './fmeca.ts';
import { replacementNotices } from './replacement.ts';
import { scheduleNotices } from './schedule.ts';

const wordingIn = ({ language }: Format): Wording<MaintenanceNotices> => ({
  ...scheduleNotices(language),
  ...fmecaNotices(language),
  ...replacementNotices(language),
});

export const maintenanceNotices = catalogue({ en: wordingIn, ru: wordingIn });
