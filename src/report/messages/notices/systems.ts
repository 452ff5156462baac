import type { SystemsNotices } from '../../../base/notices/systems.ts';
import { catalogue, type Wording } from '../../../base/words/catalogue.ts';
import type { Format } from '../../../base/words/format.ts';
import { allocationNotices } from './allocation.ts';
import { systemFigureNotices } from './system-figures.ts';
import { modelNotices } from './system-model.ts';

const wordingIn = ({ language }: Format): Wording<SystemsNotices> => ({
  ...modelNotices(language),
  ...systemFigureNotices(language),
  ...allocationNotices(language),
});

export const systemsNotices = catalogue({ en: wordingIn, ru: wordingIn });
