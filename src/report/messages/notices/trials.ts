import type { TrialsNotices } from '../../../base/notices/trials.ts';
import type { Catalogue, Wording } from '../../../base/words/catalogue.ts';
import { acceptanceNotices } from './trials-acceptance.ts';
import { estimationNotices } from './trials-estimation.ts';

export const trialsNotices: Catalogue<Wording<TrialsNotices>> = (language) => ({
  ...acceptanceNotices(language),
  ...estimationNotices(language),
});
