import { textOfCells } from '../input/cells.ts';
import { refreshFleet, service } from '../live/service.ts';
import { storedFile } from '../state/project.ts';
import { language } from '../state/settings.ts';
import { reportFailure, toast } from '../state/store.ts';
import { changeFleet } from '../state/work.ts';
import { deskWorker } from '../worker/client.ts';
import { type Correction, withCorrection } from './corrections.ts';
import { fileOf, fleetFiles, replaceFile } from './file-keeper.ts';
import { ask, undoing } from './live-keeper.ts';
import type { TableName } from './sheet.ts';
import type { MadeTable } from './worker/fleet-tables.ts';

/** A file with a header alone, named so that the reader takes it for this table. Its rows come as corrections. */
function emptyFile(table: TableName, headers: readonly string[]): ReturnType<typeof storedFile> {
  const isTaken = (name: string): boolean => fleetFiles().files.some((file) => file.name === name);
  const name = isTaken(`${table}.tsv`) ? `${table}.txt` : `${table}.tsv`;
  return storedFile(name, `\ufeff${textOfCells([headers])}`);
}

/** Adds a table without rows to the fleet's files. A service has every table from the start. */
export async function startTable(table: TableName): Promise<void> {
  const columns = await deskWorker.call('roleColumns', { table, language: language.get() });
  const headers = columns.filter(({ starting }) => starting).map(({ header }) => header);
  changeFleet({ files: [...fleetFiles().files, emptyFile(table, headers)] });
}

/** Makes these rows the whole table, as one step that can be undone. */
export async function putTable(table: TableName, { headers, rows }: MadeTable, notice: string): Promise<void> {
  if (service.get()) {
    const records = rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
    const stored = await ask<Record<'added' | 'updated' | 'removed' | 'revision', number>>(
      'POST',
      `${table}?replace`,
      records,
    );
    const undo = (): void => void undoing(stored.revision)().then(refreshFleet).catch(reportFailure);
    toast.set({ text: notice, undo: stored.added + stored.updated + stored.removed > 0 ? undo : undefined });
    return refreshFleet();
  }
  const sheet = await deskWorker.call('fileSheet', { ...fleetFiles(), table });
  const lines = [headers, ...rows];
  const correction: Correction = {
    at: new Date().toISOString(),
    action: 'draft',
    sheet: sheet?.sheet ?? null,
    rows: Array.from({ length: Math.max(lines.length, sheet?.end ?? 0) }, (_, row) => ({
      row,
      cleared: true,
      cells: Object.fromEntries(
        [...(lines[row] ?? []).entries()].filter(([, value]) => value !== null && value !== ''),
      ),
    })),
  };
  if (sheet) replaceFile(withCorrection(fileOf(sheet), correction), notice);
  else changeFleet({ files: [...fleetFiles().files, withCorrection(emptyFile(table, headers), correction)] }, notice);
}
