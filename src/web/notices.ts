import type { Wording } from '../base/words/catalogue.ts';

export interface WorkbenchNotices {
  'project-malformed': { file: string };
  'project-too-new': { file: string; version: number };
}

export const en = (): Wording<WorkbenchNotices> => ({
  'project-malformed': ({ file }) => `${file} is not a Bathtub project, or it is damaged. Your work is unchanged.`,
  'project-too-new': ({ file, version }) =>
    `${file} was saved by a newer Bathtub (project format ${version}). Update Bathtub to open it.`,
});

export const ru = (): Wording<WorkbenchNotices> => ({
  'project-malformed': ({ file }) => `${file} — не проект Bathtub, или файл повреждён. Ваша работа не изменена.`,
  'project-too-new': ({ file, version }) =>
    `${file} сохранён более новой версией Bathtub (формат проекта ${version}). Чтобы открыть его, обновите Bathtub.`,
});
