import type { Problem, Remedy } from '../../base/input-error.ts';
import type { Language } from '../../base/words/language.ts';
import type { Host } from '../../tasks/task.ts';
import type { Connection } from '../live/request.ts';
import type { OptionSet, StoredFile } from '../state/project.ts';

export interface Progress {
  readonly stage: Parameters<NonNullable<Host['progress']>>[0];
  readonly share: number | null;
}

/** An `InputError` in the reader's language. `text` leaves the place out, and `where` words it. */
export interface Refusal {
  readonly problems: readonly (Problem & { readonly text: string; readonly where: string })[];
  readonly remedies: readonly Remedy[];
  /** What each remedy gives, where they were tried. */
  readonly outcomes: readonly string[];
}

export type Reply =
  | { readonly progress: Progress }
  | { readonly value: unknown }
  | { readonly refusal: Refusal }
  | { readonly fault: string };

export type InputFile = StoredFile | { readonly name: string; readonly text: string };

/** A fleet that a service keeps. `revision` changes whenever its data does. */
export interface ServiceInput extends Connection {
  readonly revision: number;
}

/** A task with its input. Pages differ in nothing else between files on this computer and a live fleet. */
export interface Job {
  readonly task: string;
  readonly input: readonly InputFile[] | ServiceInput;
  readonly options: OptionSet;
  readonly language: Language;
}
