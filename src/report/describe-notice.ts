import type { Problem } from '../base/input-error.ts';
import type { Notices } from '../base/notice.ts';
import { catalogue, type Wording } from '../base/words/catalogue.ts';
import type { Language } from '../base/words/language.ts';
import { placeWords } from '../base/words/place.ts';
import { fleetNotices } from './messages/notices/fleet.ts';
import { generalNotices } from './messages/notices/general.ts';
import { lawsNotices } from './messages/notices/laws.ts';
import { lifeNotices } from './messages/notices/life.ts';
import { maintenanceNotices } from './messages/notices/maintenance.ts';
import { planNotices } from './messages/notices/plan.ts';
import { repairableNotices } from './messages/notices/repairable.ts';
import { serviceNotices } from './messages/notices/service.ts';
import { systemsNotices } from './messages/notices/systems.ts';
import { tablesNotices } from './messages/notices/tables.ts';
import { trialsNotices } from './messages/notices/trials.ts';
import { wearNotices } from './messages/notices/wear.ts';
import { workbenchNotices } from './messages/notices/workbench.ts';

const wordingIn = ({ language }: { language: Language }): Wording<Notices> => ({
  ...generalNotices(language),
  ...tablesNotices(language),
  ...lawsNotices(language),
  ...lifeNotices(language),
  ...repairableNotices(language),
  ...trialsNotices(language),
  ...wearNotices(language),
  ...systemsNotices(language),
  ...maintenanceNotices(language),
  ...fleetNotices(language),
  ...planNotices(language),
  ...serviceNotices(language),
  ...workbenchNotices(language),
});
const wording = catalogue({ en: wordingIn, ru: wordingIn });

/** A warning, a reason or a problem as a sentence, after its place in the input where it has one. */
export function describeNotice(notice: Problem, language: Language = 'en'): string {
  // The compiler cannot see that a code and its data belong together.
  const sentence = (wording(language)[notice.code] as (data: Problem) => string)(notice);
  const place = notice.place && placeWords(language)(notice.place);
  return place ? `${place}: ${sentence}` : sentence;
}
