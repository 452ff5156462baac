import type { Issue } from '../../tasks/plan/workshop/issue.ts';

/** A file as the user gave it. The id stands for its bytes, which never change. */
export interface StoredFile {
  readonly id: string;
  readonly name: string;
  readonly blob: Blob;
  /** What was changed in its tables here, which every reading of the file applies. See `tables/corrections.ts`. */
  readonly corrections?: StoredFile;
  /** Later exports whose new rows are among the corrections. They are kept, and not read. */
  readonly merged?: readonly StoredFile[];
}

export type OptionValue = string | number | boolean | readonly (string | number)[];

/** Options of a task by name, as typed: the task checks them. */
export type OptionSet = Readonly<Record<string, OptionValue | undefined>>;

export type OptionsByTask = Readonly<Record<string, OptionSet | undefined>>;

/** Rows of cells, the header first. */
export type Cells = readonly (readonly string[])[];

/** The input of one calculator. It reads its `cells` or its `model` when it has them, and else the first file. */
export interface Worksheet {
  readonly name?: string;
  /** The time of the last change, in ISO form. */
  readonly changed?: string;
  readonly files: readonly StoredFile[];
  readonly cells?: Cells;
  readonly model?: { readonly name: string; readonly text: string };
  readonly options: OptionSet;
}

export interface Fleet {
  readonly name: string;
  /** None when the fleet is kept by a service. */
  readonly files: readonly StoredFile[];
  /** How to read the files, the same for every task. */
  readonly reading: OptionSet;
  readonly options: OptionsByTask;
  readonly example?: boolean;
  /** The plan that every later plan of these files revises. */
  readonly issued?: Issue;
}

/** Files on the preview screen, not yet given to a task. */
export interface Draft {
  readonly files: readonly StoredFile[];
  readonly pasted?: boolean;
  /** The user's choice; until there is one, the suggestion stands. */
  readonly task?: string;
  /** They start as a `bathtub.yaml` among the files gives them. */
  readonly options: OptionsByTask;
}

/** All of a user's work. */
export interface Project {
  readonly fleet?: Fleet;
  readonly draft?: Draft;
  /** By `TASK#ID`, or by task alone in version 1. A calculator that has none shows its example. */
  readonly worksheets: Readonly<Record<string, Worksheet | undefined>>;
}

/** Back leads to the preview of the files from which the open fleet was made. */
export function isFleetOf(fleet: Fleet, files: readonly StoredFile[]): boolean {
  return fleet.files[0]?.id === files[0].id && files.every((file) => fleet.files.some(({ id }) => id === file.id));
}

/** The open fleet after a second pass through its preview: read as chosen there, with its edits, pins and issued plan. */
export function reopened(open: Fleet, { reading, options }: Fleet): Fleet {
  const analyze = { ...open.options.analyze, ...options.analyze };
  return { ...open, reading, options: { ...options, ...open.options, analyze } };
}

export function storedFile(name: string, content: BlobPart): StoredFile {
  // `randomUUID` is missing on a host without HTTPS.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return { id, name, blob: new Blob([content]) };
}
