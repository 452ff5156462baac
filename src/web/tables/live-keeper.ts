import { refusalIn } from '../input/question.tsx';
import { refreshFleet, service } from '../live/service.ts';
import { language } from '../state/settings.ts';
import { deskWorker } from '../worker/client.ts';
import { storedValue } from './cell-text.ts';
import { rightsOf } from './rights.ts';
import { tableWords } from './ru.ts';
import type { Column, Fault, Keeper, Row, RowEdit, Saved, Sheet, TableName, Version } from './sheet.ts';
import type { RowRequest } from './worker/fleet-tables.ts';

type StoredRow = Readonly<Record<string, string | number>> & { readonly rowId: number };

interface Page {
  readonly rows: readonly StoredRow[];
  readonly next: string | null;
  readonly units?: Readonly<Record<string, string>>;
}

export interface LiveSheet extends Sheet {
  readonly revision: number;
  readonly language: string;
}

/** Takes a change back, and gives the way to make it again. */
type Step = () => Promise<Step>;

export async function ask<Answer>(method: RowRequest['method'], path: string, body?: object): Promise<Answer> {
  const connection = service.get();
  if (!connection) throw new Error('This page was not served with a fleet.');
  return (await deskWorker.call('rowRequest', { connection, method, path, body, language: language.get() })) as Answer;
}

export function undoing(revision: number): Step {
  return async () => undoing((await ask<{ revision: number }>('POST', `changes/${revision}/undo`, {})).revision);
}

const keyOf = ({ role, header }: Column): string => role ?? header;

function textsOf(row: StoredRow, columns: readonly Column[]): string[] {
  return columns.map((column) => {
    const text = String((Object.hasOwn(row, keyOf(column)) ? row[keyOf(column)] : null) ?? '');
    return column.type === 'date' ? text.replace(/T(\d\d:\d\d)(?::00$)?/, ' $1') : text;
  });
}

function bodyOf({ columns }: Sheet, { cells }: RowEdit): Record<string, string | number | null> {
  return Object.fromEntries(
    Object.entries(cells).map(([index, text]) => [keyOf(columns[+index]), storedValue(columns[+index], text)]),
  );
}

/** A table of the shared fleet. Each change is one of the service's, with its author. */
export class LiveKeeper implements Keeper<LiveSheet> {
  /** For each thing that the user did, the steps that take it back, the first to run last. */
  readonly #steps: Record<'undo' | 'redo', Step[][]> = { undo: [], redo: [] };

  constructor(readonly table: TableName) {}

  async #list(query: string): Promise<Omit<Page, 'next'>> {
    const pages: Page[] = [];
    for (let cursor: string | null = '0'; cursor !== null; cursor = pages[pages.length - 1].next)
      pages.push(await ask<Page>('GET', `${this.table}?limit=50000&cursor=${cursor}&${query}`));
    return { rows: pages.flatMap(({ rows }) => rows), units: pages[0].units };
  }

  async load(last: LiveSheet | null): Promise<LiveSheet> {
    const revision = service.get()?.fleet?.revision ?? 0;
    const known = last?.language === language.get() && last.revision <= revision ? last : null;
    if (known?.revision === revision) return known;
    const since = known ? `since=${known.revision}` : '';
    const [{ rows: news, units }, removed] = [
      await this.#list(`units&${since}`),
      known ? (await this.#list(`removed&${since}`)).rows : [],
    ];
    if (known && news.length + removed.length === 0) return { ...known, revision };
    const roles = await deskWorker.call('roleColumns', { table: this.table, language: language.get(), units });
    const used = new Set<string>();
    for (const row of news) for (const key in row) used.add(key);
    const isNew = !known && news.length === 0;
    // Columns keep their places, since cells that wait to be saved are known by them.
    const earlier = (last?.columns ?? []).map((column) => roles.find(({ role }) => role === column.role) ?? column);
    const columns = [
      ...earlier,
      ...[
        ...roles.filter(({ role, starting }) => used.has(role) || (starting && (isNew || this.table !== 'events'))),
        ...[...used]
          .filter((key) => key !== 'rowId' && !roles.some(({ role }) => role === key))
          .map((header): Column => ({ header, type: 'text' })),
      ].filter((column) => !earlier.some((other) => keyOf(other) === keyOf(column))),
    ];
    const rows = new Map<number, Row>(known?.rows);
    for (const row of news) rows.set(row.rowId, { id: row.rowId, cells: textsOf(row, columns) });
    for (const { rowId } of removed) rows.delete(rowId);
    const absent = roles.filter((column) => column.addable && !columns.includes(column));
    return { key: this.table, columns, absent, rows, revision, language: language.get() };
  }

  #did(steps: Step[]): void {
    if (steps.length === 0) return;
    this.#steps.undo.push(steps);
    this.#steps.redo = [];
  }

  /** A mechanic may not undo changes, but may write the old cells back while nobody has changed them since. */
  #writingBack(sheet: Sheet, id: number, from: readonly string[], to: readonly string[]): Step {
    return async () => {
      const path = `${this.table}/${id}`;
      const now = textsOf((await ask<{ row: StoredRow }>('GET', path)).row, sheet.columns);
      const changed = [...sheet.columns.keys()].filter((index) => (from[index] ?? '') !== (to[index] ?? ''));
      if (changed.some((index) => now[index] !== (from[index] ?? '')))
        throw new Error(tableWords(language.get()).changedSince);
      const cells = Object.fromEntries(changed.map((index) => [index, to[index] ?? '']));
      await ask('PATCH', path, bodyOf(sheet, { id, cells }));
      return this.#writingBack(sheet, id, to, from);
    };
  }

  async save(sheet: LiveSheet, edits: readonly RowEdit[]): Promise<Saved> {
    const [refused, steps] = [new Map<number, Fault>(), [] as Step[]];
    const mayUndo = rightsOf(service.get(), this.table).remove;
    const words = tableWords(language.get());
    const faultsOf = (error: unknown): (Fault & { row?: number })[] =>
      refusalIn(error as Error)?.problems.map(({ text, place }) => {
        const column = sheet.columns.findIndex((each) => keyOf(each) === place?.column);
        return { text, row: place?.row, column: column < 0 ? undefined : column };
      }) ?? [{ text: words.notSent }];
    let away: Fault | undefined;
    for (const edit of edits.filter(({ id }) => id >= 0)) {
      try {
        if (away) throw away;
        const path = `${this.table}/${edit.id}`;
        const { row, revision } = await ask<{ row: StoredRow; revision: number }>('PATCH', path, bodyOf(sheet, edit));
        const [before, after] = [sheet.rows.get(edit.id)?.cells ?? [], textsOf(row, sheet.columns)];
        // A request that changes nothing answers with the revision of an earlier change.
        if (revision > sheet.revision && after.some((text, index) => text !== (before[index] ?? '')))
          steps.push(mayUndo ? undoing(revision) : this.#writingBack(sheet, edit.id, after, before));
      } catch (error) {
        refused.set(edit.id, faultsOf(error)[0]);
        if (!refusalIn(error as Error)) away = faultsOf(error)[0];
      }
    }
    let note: string | undefined;
    // A batch is stored whole or not at all, so it is sent again without the rows that were refused.
    for (
      let news = edits.filter(({ id }) => id < 0);
      news.length > 0;
      news = news.filter(({ id }) => !refused.has(id))
    ) {
      try {
        const body = news.map((edit) => bodyOf(sheet, edit));
        const stored = await ask<Record<'added' | 'updated' | 'unchanged' | 'revision', number>>(
          'POST',
          this.table,
          body,
        );
        if (mayUndo && stored.added + stored.updated > 0) steps.push(undoing(stored.revision));
        if (stored.added < news.length) note = words.matched(stored);
        break;
      } catch (error) {
        const faults = faultsOf(error);
        const placed = faults.filter(({ row = 0 }) => news[row - 1]);
        for (const fault of placed) refused.set(news[(fault.row ?? 0) - 1].id, fault);
        if (placed.length === 0) for (const { id } of news) refused.set(id, faults[0]);
      }
    }
    this.#did(steps);
    return { sheet: await this.#after(sheet), refused, note };
  }

  /** What was saved stays saved though the answer to this is lost; the page catches up when the service is back. */
  #after(sheet: LiveSheet): Promise<LiveSheet> {
    return refreshFleet()
      .then(() => this.load(sheet))
      .catch(() => sheet);
  }

  async remove(sheet: LiveSheet, ids: readonly number[]): Promise<LiveSheet> {
    const setting =
      (id: number, removed: boolean): Step =>
      async () => {
        await (removed ? ask('DELETE', `${this.table}/${id}`) : ask('POST', `${this.table}/${id}/restore`, {}));
        return setting(id, !removed);
      };
    const steps: Step[] = [];
    try {
      for (const id of ids) steps.push(await setting(id, true)());
    } finally {
      this.#did(steps);
    }
    return this.#after(sheet);
  }

  async addColumn(sheet: LiveSheet, column: Column): Promise<LiveSheet> {
    const absent = sheet.absent.filter(({ role }) => role !== column.role);
    return { ...sheet, columns: [...sheet.columns, column], absent };
  }

  async history({ columns }: LiveSheet, id: number): Promise<Version[]> {
    type Stored = Omit<Version, 'cells'> & { removed: boolean; row: StoredRow };
    const { history } = await ask<{ history: Stored[] }>('GET', `${this.table}/${id}/history`);
    return history.map(({ at, author, action, removed, row }) => ({
      ...{ at, author, action },
      cells: removed ? null : textsOf(row, columns),
    }));
  }

  steps(): { undo: boolean; redo: boolean } {
    return { undo: this.#steps.undo.length > 0, redo: this.#steps.redo.length > 0 };
  }

  async step(_: LiveSheet, way: 'undo' | 'redo'): Promise<void> {
    const [steps, back] = [this.#steps[way].pop() ?? [], [] as Step[]];
    try {
      for (; steps.length > 0; steps.pop()) back.push(await steps[steps.length - 1]());
    } catch (error) {
      // A step that the service refused would be refused again. One that did not reach it can be tried later.
      if (service.get()?.status !== 'live') this.#steps[way].push(steps);
      throw error;
    } finally {
      if (back.length > 0) this.#steps[way === 'undo' ? 'redo' : 'undo'].push(back);
      await refreshFleet().catch(() => {});
    }
  }
}
