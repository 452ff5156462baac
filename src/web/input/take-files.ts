import { InputError } from '../../base/input-error.ts';
import { checkFileSize } from '../../tables/limits.ts';
import { CONFIG_NAME } from '../../tasks/common/reading/options.ts';
import { addressOfAnalysis, analysesIn } from '../analyses/store.ts';
import { homeWords } from '../shell/ru.ts';
import { type OptionsByTask, type StoredFile, storedFile } from '../state/project.ts';
import { navigate } from '../state/route.ts';
import { language } from '../state/settings.ts';
import { reportFailure } from '../state/store.ts';
import { changeProject, project } from '../state/work.ts';
import { deskWorker, tasksWorker } from '../worker/client.ts';

export const PROJECT_EXTENSION = 'bathtub';

/** What a dropped folder is searched for. */
const TABLE_NAME = /^[^.~].*\.(csv|tsv|txt|json|xlsx|xlsm|xls|ods)$/i;

/** A copy: the browser can no longer read a `File` once it has changed on disk. */
export async function keepFile(file: File): Promise<StoredFile> {
  try {
    checkFileSize(file.name, file.size);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { describeNotice } = await import('../../report/describe-notice.ts');
    const refusal = new Error(describeNotice(error.problems[0], language.get()));
    reportFailure(refusal);
    throw refusal;
  }
  return storedFile(file.name, await file.arrayBuffer());
}

let prepared = false;

/** Has both workers load the likeliest task while the user is still choosing a file. */
export function prepareForFiles(): void {
  if (prepared) return;
  prepared = true;
  for (const worker of [deskWorker, tasksWorker])
    worker.call('form', { task: 'analyze', language: language.get() }).catch(reportFailure);
}

export async function openProject(file: File): Promise<void> {
  const { fleet, worksheets } = await deskWorker.call('unpack', { file, language: language.get() });
  changeProject({ fleet, worksheets }, homeWords(language.get()).projectOpened(file.name));
  const [latest] = analysesIn(project.get());
  navigate(fleet ? '#/fleet' : latest ? addressOfAnalysis(latest.key) : '#/');
}

/** Parts the data from the options that the commands would find beside it. */
async function withConfig(all: readonly StoredFile[]): Promise<{ files: StoredFile[]; options: OptionsByTask }> {
  const file = all.find(({ name }) => name === CONFIG_NAME);
  const options = file
    ? await deskWorker.call('config', { file, inputs: all.map(({ name }) => name), language: language.get() })
    : {};
  return { files: all.filter((other) => other !== file), options };
}

/** Brings files to the preview, or opens a project. */
export async function takeFiles(files: readonly File[]): Promise<void> {
  try {
    if (files.every(({ name }) => name === CONFIG_NAME)) throw new Error(homeWords(language.get()).noTables);
    prepareForFiles();
    if (files[0].name.endsWith(`.${PROJECT_EXTENSION}`)) return await openProject(files[0]);
    changeProject({ draft: await withConfig(await Promise.all(files.map(keepFile))) });
    navigate('#/import');
  } catch (error) {
    reportFailure(error);
  }
}

export function takePasted(text: string): void {
  const name = homeWords(language.get()).pastedName;
  changeProject({ draft: { files: [storedFile(name, text)], pasted: true, options: {} } });
  navigate('#/import');
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const next = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const entries: FileSystemEntry[] = [];
  for (let batch = await next(); batch.length > 0; batch = await next()) entries.push(...batch);
  const tables = entries.filter(
    (entry): entry is FileSystemFileEntry =>
      entry.isFile && (TABLE_NAME.test(entry.name) || entry.name === CONFIG_NAME),
  );
  return Promise.all(tables.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))));
}

/** The files of a drop, with the tables of any folder in it. The drop can be read only while its event lasts. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const parts = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(parts)).flat();
}

const EXAMPLE_FILES = import.meta.glob<string>('../../../examples/quarry/*.{csv,yaml}', {
  query: '?raw',
  import: 'default',
});

export async function openExample(): Promise<void> {
  prepareForFiles();
  const words = homeWords(language.get());
  const loads = Object.entries(EXAMPLE_FILES).map(async ([path, load]) =>
    storedFile(path.slice(path.lastIndexOf('/') + 1), await load()),
  );
  const fleet = { name: 'quarry', ...(await withConfig(await Promise.all(loads))), reading: {}, example: true };
  changeProject({ fleet }, project.get().fleet && words.fleetReplaced);
  navigate('#/fleet');
}
