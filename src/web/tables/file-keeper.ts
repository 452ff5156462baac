import type { StoredFile } from '../state/project.ts';
import { language } from '../state/settings.ts';
import { changeFleet, project } from '../state/work.ts';
import { deskWorker } from '../worker/client.ts';
import { storedValue } from './cell-text.ts';
import { type Correction, correctionsOf, type RowChange, withCorrection, withCorrections } from './corrections.ts';
import { tableWords } from './ru.ts';
import {
  type Column,
  type Keeper,
  type RowEdit,
  type Saved,
  type TableName,
  type Version,
  withTexts,
} from './sheet.ts';
import type { FileSheet, FleetFiles } from './worker/file-sheets.ts';

export function fleetFiles(): FleetFiles {
  const { files = [], reading = {} } = project.get().fleet ?? {};
  return { files, reading, language: language.get() };
}

export function fileOf(sheet: Pick<FileSheet, 'file'>): StoredFile {
  const file = fleetFiles().files.find(({ id }) => id === sheet.file);
  if (!file) throw new Error(tableWords(language.get()).fileGone);
  return file;
}

export function replaceFile(file: StoredFile, notice?: string): void {
  changeFleet({ files: fleetFiles().files.map((other) => (other.id === file.id ? file : other)) }, notice);
}

/** A table in the fleet's files. Its changes are corrections beside the file, and undo takes the last one back. */
export class FileKeeper implements Keeper<FileSheet> {
  /** The state of the files that the last sheet shows. */
  #shown = '';
  #undone: { corrections: Correction[]; file?: string } = { corrections: [] };

  constructor(
    readonly table: TableName,
    readonly title?: string,
  ) {}

  async load(known: FileSheet | null): Promise<FileSheet | null> {
    const files = fleetFiles();
    if (known && JSON.stringify(files) === this.#shown) return known;
    const sheet = await deskWorker.call('fileSheet', { ...files, table: this.table, title: this.title });
    this.#shown = JSON.stringify(files);
    return sheet;
  }

  #correct(sheet: FileSheet, action: Correction['action'], rows: readonly RowChange[]): FileSheet {
    const { groundwork } = sheet;
    const at = new Date().toISOString();
    replaceFile(withCorrection(fileOf(sheet), { at, action, sheet: sheet.sheet, groundwork, rows }));
    this.#shown = JSON.stringify(fleetFiles());
    return { ...sheet, groundwork: [], corrections: sheet.corrections + 1 };
  }

  async save(sheet: FileSheet, edits: readonly RowEdit[]): Promise<Saved> {
    const { columns, shift } = sheet;
    const rows = new Map(sheet.rows);
    let { end } = sheet;
    const changes = edits.map((edit) => {
      const id = edit.id < 0 ? end++ + shift : edit.id;
      rows.set(id, { id, cells: withTexts(rows.get(id)?.cells ?? [], edit.cells, columns.length) });
      const values = Object.entries(edit.cells).map(([index, text]) => [index, storedValue(columns[+index], text)]);
      return { row: id - shift, cells: Object.fromEntries(values) };
    });
    const next: FileSheet = { ...this.#correct(sheet, 'correct', changes), rows, end };
    return { sheet: next, refused: new Map() };
  }

  async remove(sheet: FileSheet, ids: readonly number[]): Promise<FileSheet> {
    const rows = new Map(sheet.rows);
    for (const id of ids) rows.delete(id);
    const changes = ids.map((id) => ({ row: id - sheet.shift, cleared: true }));
    return { ...this.#correct(sheet, 'remove', changes), rows };
  }

  async addColumn(sheet: FileSheet, { header }: Column): Promise<FileSheet> {
    this.#correct(sheet, 'correct', [{ row: sheet.headerRow ?? 0, cells: { [sheet.columns.length]: header } }]);
    return (await this.load(null)) ?? sheet;
  }

  history({ columns, shift }: FileSheet, id: number): Promise<Version[]> {
    const { table, title } = this;
    return deskWorker.call('fileHistory', { ...fleetFiles(), table, title, columns, row: id - shift });
  }

  #stateOf(sheet: FileSheet): string {
    return JSON.stringify(fleetFiles().files.find(({ id }) => id === sheet.file) ?? null);
  }

  steps(sheet: FileSheet): { undo: boolean; redo: boolean } {
    const { corrections, file } = this.#undone;
    return { undo: sheet.corrections > 0, redo: corrections.length > 0 && file === this.#stateOf(sheet) };
  }

  async step(sheet: FileSheet, way: 'undo' | 'redo'): Promise<void> {
    const undone = this.steps(sheet).redo ? this.#undone.corrections : [];
    const all = await correctionsOf(fileOf(sheet));
    const last = all.findLastIndex((correction) => correction.sheet === sheet.sheet);
    if (way === 'redo') all.push(...undone.splice(-1));
    else if (last >= 0) undone.push(...all.splice(last, 1));
    replaceFile(withCorrections(fileOf(sheet), all));
    this.#undone = { corrections: undone, file: this.#stateOf(sheet) };
  }
}
