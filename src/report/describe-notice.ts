import * as general from '../base/general-notices.ts';
import type { Problem } from '../base/input-error.ts';
import type { Notices } from '../base/notice.ts';
import { catalogue, type Wording } from '../base/words/catalogue.ts';
import type { Language } from '../base/words/language.ts';
import { wordNotice } from '../base/words/place.ts';
import { flagsInRussian } from '../base/words/russian-keys.ts';
import * as laws from '../distributions/notices.ts';
import * as log from '../fleet/input/notices.ts';
import * as fleet from '../fleet/notices.ts';
import * as records from '../fleet/quality/notices.ts';
import * as forecast from '../life/forecast/notices.ts';
import * as life from '../life/notices.ts';
import * as fmeca from '../maintenance/fmeca/notices.ts';
import * as replacement from '../maintenance/notices.ts';
import * as plan from '../maintenance/plan/notices.ts';
import * as supply from '../maintenance/plan/supply-notices.ts';
import * as workshop from '../maintenance/plan/workshop-notices.ts';
import * as policy from '../maintenance/policy/notices.ts';
import * as schedule from '../maintenance/schedule/notices.ts';
import * as repairable from '../repairable/notices.ts';
import * as access from '../server/access/notices.ts';
import * as alerts from '../server/alerts/notices.ts';
import * as service from '../server/notices.ts';
import * as store from '../server/store/notices.ts';
import * as allocation from '../systems/allocation/notices.ts';
import * as model from '../systems/model/notices.ts';
import * as systemFigure from '../systems/notices.ts';
import * as openPsa from '../systems/open-psa/notices.ts';
import * as simulation from '../systems/simulation/notices.ts';
import * as file from '../tables/file-notices.ts';
import * as reading from '../tables/reading-notices.ts';
import * as row from '../tables/row-notices.ts';
import * as doubts from '../tasks/asking/notices.ts';
import * as text from '../text/notices.ts';
import * as acceptance from '../trials/acceptance-notices.ts';
import * as estimation from '../trials/estimation-notices.ts';
import * as wear from '../wear/notices.ts';
import * as workbench from '../web/notices.ts';

const wording = catalogue<Wording<Notices>>(
  (f) => ({
    ...general.en(f),
    ...laws.en(f),
    ...life.en(f),
    ...forecast.en(f),
    ...repairable.en(f),
    ...acceptance.en(f),
    ...estimation.en(f),
    ...wear.en(f),
    ...model.en(f),
    ...systemFigure.en(f),
    ...openPsa.en(f),
    ...simulation.en(f),
    ...allocation.en(f),
    ...schedule.en(f),
    ...fmeca.en(f),
    ...replacement.en(f),
    ...policy.en(f),
    ...plan.en(f),
    ...supply.en(f),
    ...workshop.en(f),
    ...fleet.en(f),
    ...log.en(f),
    ...records.en(f),
    ...file.en(f),
    ...row.en(f),
    ...reading.en(f),
    ...doubts.en(f),
    ...text.en(f),
    ...service.en(f),
    ...access.en(f),
    ...store.en(f),
    ...alerts.en(f),
    ...workbench.en(),
  }),
  (f) => ({
    ...general.ru(f),
    ...laws.ru(f),
    ...life.ru(f),
    ...forecast.ru(f),
    ...repairable.ru(f),
    ...acceptance.ru(f),
    ...estimation.ru(f),
    ...wear.ru(f),
    ...model.ru(f),
    ...systemFigure.ru(f),
    ...openPsa.ru(f),
    ...simulation.ru(f),
    ...allocation.ru(f),
    ...schedule.ru(f),
    ...fmeca.ru(f),
    ...replacement.ru(f),
    ...policy.ru(f),
    ...plan.ru(f),
    ...supply.ru(f),
    ...workshop.ru(f),
    ...fleet.ru(f),
    ...log.ru(f),
    ...records.ru(f),
    ...file.ru(f),
    ...row.ru(f),
    ...reading.ru(f),
    ...doubts.ru(f),
    ...text.ru(f),
    ...service.ru(f),
    ...access.ru(f),
    ...store.ru(f),
    ...alerts.ru(f),
    ...workbench.ru(),
  }),
);

/** A warning, a reason or a problem as a sentence, after its place in the input where it has one. */
export function describeNotice(notice: Problem, language: Language = 'en'): string {
  const sentence = wordNotice(wording(language), notice, language);
  return language === 'ru' ? flagsInRussian(sentence) : sentence;
}
