import type { WorkbenchNotices } from '../../../base/notices/workbench.ts';
import { catalogue, type Wording } from '../../../base/words/catalogue.ts';

export const workbenchNotices = catalogue<Wording<WorkbenchNotices>>({
  en: () => ({
    'project-malformed': ({ file }) => `${file} is not a Bathtub project, or it is damaged. Your work is unchanged.`,
    'project-too-new': ({ file, version }) =>
      `${file} was saved by a newer Bathtub (project format ${version}). Update Bathtub to open it.`,
  }),
  ru: () => ({
    'project-malformed': ({ file }) => `${file} — не проект Bathtub, или файл повреждён. Ваша работа не изменена.`,
    'project-too-new': ({ file, version }) =>
      `${file} сохранён более новой версией Bathtub (формат проекта ${version}). Чтобы открыть его, обновите Bathtub.`,
  }),
});
