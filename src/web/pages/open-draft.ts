import { openNewAnalysis } from '../analyses/store.ts';
import { MOST_GRID_ROWS } from '../input/cells.ts';
import { splitReading } from '../input/options.ts';
import { uploadTable } from '../live/changes.ts';
import { liveWords } from '../live/ru.ts';
import { homeWords } from '../shell/ru.ts';
import { type Draft, isFleetOf, reopened } from '../state/project.ts';
import { navigate } from '../state/route.ts';
import { language } from '../state/settings.ts';
import { toast } from '../state/store.ts';
import { changeProject, project } from '../state/work.ts';
import { deskWorker } from '../worker/client.ts';
import type { Field } from '../worker/form.ts';
import type { FileJob, TableLayout } from '../worker/preview.ts';
import { sheetOfCells, stemOf } from './worksheet.ts';

/** Makes the files the fleet, or the data of a calculator. The draft stays, so that Back returns to its preview. */
export async function openDraft(
  { files, pasted, options: all }: Draft,
  job: FileJob,
  fields: readonly Field[],
): Promise<void> {
  const options = all[job.task] ?? {};
  if (job.task === 'analyze') {
    const { reading, own } = splitReading(options, fields);
    const fleet = { name: stemOf(files[0].name), files, reading, options: { ...all, analyze: own } };
    const open = project.get().fleet;
    if (open && isFleetOf(open, files)) changeProject({ fleet: reopened(open, fleet) });
    else changeProject({ fleet }, open && homeWords(job.language).fleetReplaced);
    return navigate('#/fleet');
  }
  const cells = pasted ? await deskWorker.call('cells', { ...job, mostRows: MOST_GRID_ROWS }) : null;
  const sheet = cells ? sheetOfCells(cells, options) : { files, options };
  openNewAnalysis(job.task, { ...sheet, name: stemOf(files[0].name) });
}

/** A system model has no columns to preview. The other files are the life data that it names. */
export async function openModel({ files, options }: Draft, index: number): Promise<void> {
  const model = { name: files[index].name, text: await files[index].blob.text() };
  changeProject({ draft: undefined });
  const sheet = { name: stemOf(model.name), files: files.toSpliced(index, 1), model, options: options.system ?? {} };
  openNewAnalysis('system', sheet, true);
}

export async function sendToService({ files, options }: Draft, tables: readonly TableLayout[]): Promise<void> {
  const total = { added: 0, updated: 0, unchanged: 0 };
  for (const table of tables) {
    const file = files.find(({ name }) => name === table.reading.file) ?? files[0];
    const stored = await uploadTable(file, table, options.analyze ?? {});
    for (const key of ['added', 'updated', 'unchanged'] as const) total[key] += stored[key];
  }
  toast.set({ text: liveWords(language.get()).sent(total) });
  navigate('#/fleet');
}
