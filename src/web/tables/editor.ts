import { language } from '../state/settings.ts';
import { createStore, reportFailure, toast } from '../state/store.ts';
import { checkCell } from './cell-text.ts';
import type { Column, Fault, Keeper, RowEdit, Sheet, Texts, Version } from './sheet.ts';

/** What was typed in a row and is not saved. It stays in the grid until it is saved or the user discards it. */
export interface Unsaved {
  readonly cells: Texts;
  readonly faults: readonly Fault[];
}

export interface EditorState {
  /** `undefined` until it is loaded, and `null` if the fleet has no such table. */
  readonly sheet?: Sheet | null;
  readonly unsaved: ReadonlyMap<number, Unsaved>;
  /** The rows that were added here. They are shown whatever the filter. */
  readonly added: ReadonlySet<number>;
  readonly busy: boolean;
  readonly error?: Error;
}

/** The edit as it would be saved: the cells that differ, in the way that their columns are written. */
function checked({ columns, rows }: Sheet, id: number, typed: Texts): RowEdit & { faults: Fault[] } {
  const [cells, faults] = [{} as Record<number, string>, [] as Fault[]];
  const before = rows.get(id)?.cells;
  for (const [index, column] of columns.entries()) {
    const [text, old] = [typed[index] ?? (before ? undefined : ''), before?.[index] ?? ''];
    if (text === undefined || (before && text === old)) continue;
    const result = checkCell(column, text, language.get());
    if ('fault' in result) faults.push({ column: index, text: result.fault });
    else if (result.text !== old) cells[index] = result.text;
  }
  return { id, cells, faults };
}

/** One table as it is being edited. It checks what is typed, and gives its keeper one thing to do at a time. */
export class Editor {
  readonly state = createStore<EditorState>({ unsaved: new Map(), added: new Set(), busy: false });
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #lastNewId = 0;

  constructor(readonly keeper: Keeper) {}

  #set(changes: Partial<EditorState>): void {
    this.state.set({ ...this.state.get(), ...changes });
  }

  /** Runs after all that was asked before, on the table as it then stands. */
  #inTurn(work: (sheet: Sheet) => Promise<void>): Promise<void> {
    this.#waiting++;
    this.#set({ busy: true });
    const done = this.#queue.then(async () => {
      try {
        const sheet = await this.#load();
        if (sheet) await work(sheet);
      } catch (error) {
        reportFailure(error);
      }
      this.#set({ busy: --this.#waiting > 0 });
    });
    this.#queue = done;
    return done;
  }

  async #load(): Promise<Sheet | null> {
    const known = this.state.get().sheet ?? null;
    try {
      const sheet = await this.keeper.load(known);
      const isOther = known !== null && sheet?.key !== known.key;
      this.#set({ sheet, error: undefined, ...(isOther && { unsaved: new Map(), added: new Set() }) });
      return isOther ? null : sheet;
    } catch (error) {
      this.#set({ error: error as Error });
      return null;
    }
  }

  refresh(): Promise<void> {
    return this.#inTurn(async () => {});
  }

  newId(): number {
    return --this.#lastNewId;
  }

  /** Shows the cells at once, without saving them. */
  type(edits: readonly RowEdit[]): void {
    const unsaved = new Map(this.state.get().unsaved);
    for (const { id, cells } of edits) {
      const old = unsaved.get(id);
      const faults = old?.faults.filter(({ column }) => column !== undefined && !(column in cells)) ?? [];
      unsaved.set(id, { cells: { ...old?.cells, ...cells }, faults });
    }
    this.#set({ unsaved });
  }

  /** Saves these rows as one step. A row with a bad cell stays unsaved, whole. */
  save(ids: readonly number[]): Promise<void> {
    return this.#inTurn(async (sheet) => {
      const sent = this.state.get().unsaved;
      const edits = ids.flatMap((id) => {
        const { cells = {} } = sent.get(id) ?? {};
        const isBlank = id < 0 && Object.values(cells).every((text) => text.trim() === '');
        return isBlank ? { id, cells: {}, faults: [] } : checked(sheet, id, cells);
      });
      const sound = edits.filter(({ cells, faults }) => faults.length === 0 && Object.keys(cells).length > 0);
      const saved = sound.length > 0 ? await this.keeper.save(sheet, sound) : undefined;
      const unsaved = new Map(this.state.get().unsaved);
      for (const { id, faults } of edits) {
        const [now, refusal] = [unsaved.get(id), saved?.refused.get(id)];
        if (now && (refusal || faults.length > 0)) unsaved.set(id, { ...now, faults: refusal ? [refusal] : faults });
        // What was typed meanwhile waits for its own turn.
        else if (now === sent.get(id) || id < 0) unsaved.delete(id);
      }
      const added = new Set(this.state.get().added);
      if (sound.some(({ id }) => id < 0))
        for (const id of saved?.sheet.rows.keys() ?? []) if (!sheet.rows.has(id)) added.add(id);
      this.#set({ sheet: saved?.sheet ?? sheet, unsaved, added });
      if (saved?.note) toast.set({ text: saved.note });
    });
  }

  write(edits: readonly RowEdit[]): Promise<void> {
    this.type(edits);
    return this.save(edits.map(({ id }) => id));
  }

  discard(ids: readonly number[]): void {
    const unsaved = new Map(this.state.get().unsaved);
    for (const id of ids) unsaved.delete(id);
    this.#set({ unsaved });
  }

  remove(ids: readonly number[], notice: string): Promise<void> {
    this.discard(ids);
    return this.#inTurn(async (sheet) => {
      const stored = ids.filter((id) => sheet.rows.has(id));
      if (stored.length === 0) return;
      const after = await this.keeper.remove(sheet, stored);
      this.#set({ sheet: after });
      const offer = { text: notice, undo: () => void this.step('undo') };
      toast.set(offer);
      // After another change the offer would undo that one.
      const stop = this.state.subscribe(() => {
        if (this.state.get().sheet?.rows === after.rows) return;
        if (toast.get() === offer) toast.set(null);
        stop();
      });
    });
  }

  addColumn(column: Column): Promise<void> {
    return this.#inTurn(async (sheet) => this.#set({ sheet: await this.keeper.addColumn(sheet, column) }));
  }

  step(way: 'undo' | 'redo'): Promise<void> {
    return this.#inTurn(async (sheet) => {
      if (!this.keeper.steps(sheet)[way]) return;
      await this.keeper.step(sheet, way);
      await this.#load();
    });
  }

  async history(id: number): Promise<Version[]> {
    await this.#queue;
    const { sheet } = this.state.get();
    return sheet && id >= 0 ? this.keeper.history(sheet, id) : [];
  }
}
