import { calculatorPath } from '../shell/places.ts';
import type { Project, Worksheet } from '../state/project.ts';
import { addressOf, navigate } from '../state/route.ts';
import { createStore } from '../state/store.ts';
import { changeProject, offerUndo, project } from '../state/work.ts';

/** A worksheet of the project. Its key is `TASK#ID`, or the task alone for one of the first release. */
export interface Analysis {
  readonly key: string;
  readonly task: string;
  readonly sheet: Worksheet;
}

/** By task, the key that this tab showed last; `null` for the example. */
export const lastShown = createStore<Readonly<Record<string, string | null | undefined>>>({});

export const showLast = (task: string, key: string | null): void => lastShown.set({ ...lastShown.get(), [task]: key });

const idOf = (key: string): string => key.split('#')[1] ?? 'first';

export const addressOfAnalysis = (key: string): string =>
  addressOf(calculatorPath(key.split('#')[0]), { analysis: idOf(key) });

/** The latest changed first. */
export function analysesIn({ worksheets }: Project, task?: string): Analysis[] {
  return Object.entries(worksheets)
    .flatMap(([key, sheet]) => (sheet ? { key, task: key.split('#')[0], sheet } : []))
    .filter((analysis) => task === undefined || analysis.task === task)
    .sort((left, right) => (right.sheet.changed ?? '').localeCompare(left.sheet.changed ?? ''));
}

/** The one that the address names, else the one shown last, else the latest. None means the example. */
export function currentAnalysis(work: Project, task: string, id?: string | null): Analysis | undefined {
  const [all, last] = [analysesIn(work, task), lastShown.get()[task]];
  const named = all.find(({ key }) => idOf(key) === id);
  return named ?? (last === null ? undefined : (all.find(({ key }) => key === last) ?? all[0]));
}

/** With a `notice`, Undo takes back this analysis alone, whatever has been done to the others since. */
export function saveAnalysis(key: string, sheet: Worksheet | undefined, notice?: string): void {
  const put = (value: Worksheet | undefined): void =>
    changeProject({ worksheets: { ...project.get().worksheets, [key]: value } });
  const before = project.get().worksheets[key];
  put(sheet && { ...sheet, name: sheet.name ?? before?.name, changed: new Date().toISOString() });
  if (!notice) return;
  const undo = (): void => {
    showLast(key.split('#')[0], before ? key : null);
    put(before);
  };
  offerUndo(notice, undo, ({ worksheets }) => [worksheets[key]]);
}

/** Keeps a worksheet as a new analysis, under a name that no other of its task has, and gives its key. */
export function addAnalysis(task: string, sheet: Worksheet, notice?: string): string {
  const key = `${task}#${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
  const taken = new Set(analysesIn(project.get(), task).map((other) => other.sheet.name));
  let { name } = sheet;
  for (let count = 2; name && taken.has(name); count++) name = `${sheet.name} (${count})`;
  showLast(task, key);
  saveAnalysis(key, { ...sheet, name }, notice);
  return key;
}

export function openNewAnalysis(task: string, sheet: Worksheet, replace = false): void {
  navigate(addressOfAnalysis(addAnalysis(task, sheet)), { replace });
}
