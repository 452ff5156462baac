import type { TablesNotices } from '../../../base/notices/tables.ts';
import { catalogue, type Wording } from '../../../base/words/catalogue.ts';
import type { Format } from '../../../base/words/format.ts';
import { fileNotices } from './table-files.ts';
import { readingNotices } from './table-reading.ts';
import { rowNotices } from './table-rows.ts';

const wordingIn = ({ language }: Format): Wording<TablesNotices> => ({
  ...fileNotices(language),
  ...rowNotices(language),
  ...readingNotices(language),
});

export const tablesNotices = catalogue({ en: wordingIn, ru: wordingIn });
