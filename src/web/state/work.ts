import { loadProject, saveChanges } from './database.ts';
import type { Fleet, Project } from './project.ts';
import { createStore, toast } from './store.ts';

export const project = createStore<Project>({ worksheets: {} });

/** `failed` when the browser has no room or no storage: the work would then not survive a reload. */
export const storage = createStore<'saved' | 'saving' | 'failed'>('saved');

const otherTabs = new BroadcastChannel('bathtub');
let saved = project.get();
let writes = 0;

/** Brings back the work of the last visit, or of another tab. */
export async function restoreProject(): Promise<void> {
  try {
    const before = project.get();
    const restored = await loadProject();
    if (project.get() !== before) return;
    saved = restored;
    project.set(restored);
  } catch {
    storage.set('failed');
  }
}
otherTabs.onmessage = restoreProject;

async function save(next: Project): Promise<void> {
  const write = ++writes;
  const before = saved;
  saved = next;
  storage.set('saving');
  try {
    await saveChanges(before, next);
    if (write === writes) storage.set('saved');
    otherTabs.postMessage('changed');
  } catch {
    // The next write then carries this change too.
    saved = before;
    storage.set('failed');
  }
}

let withdrawOffer: (() => void) | undefined;

/** Offers the way back for as long as `partsOf` the project stay the same: taken later, it would drop newer work too. */
export function offerUndo(text: string, undo: () => void, partsOf: (work: Project) => readonly unknown[]): void {
  withdrawOffer?.();
  const [offer, parts] = [{ text, undo }, partsOf(project.get())];
  toast.set(offer);
  withdrawOffer = project.subscribe(() => {
    if (toast.get() === offer && partsOf(project.get()).some((part, index) => part !== parts[index])) toast.set(null);
  });
}

/** With a `notice`, the change replaces work, and the user is offered the way back. */
export function changeProject(changes: Partial<Project>, notice?: string): void {
  const before = project.get();
  project.set({ ...before, ...changes });
  void save(project.get());
  if (!notice) return;
  const replaced = Object.fromEntries(Object.keys(changes).map((key) => [key, before[key as keyof Project]]));
  offerUndo(
    notice,
    () => changeProject(replaced),
    ({ fleet, worksheets }) => ['fleet' in changes && fleet?.files, 'worksheets' in changes && worksheets],
  );
}

export function changeFleet(changes: Partial<Fleet>, notice?: string): void {
  const { fleet = { name: '', files: [], reading: {}, options: {} } } = project.get();
  changeProject({ fleet: { ...fleet, ...changes } }, notice);
}
