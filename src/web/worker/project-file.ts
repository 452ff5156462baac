import * as z from 'zod/mini';
import { InputError } from '../../base/input-error.ts';
import type { Issue } from '../../tasks/plan/workshop/issue.ts';
import { type Project, type StoredFile, storedFile } from '../state/project.ts';
import { correctionsOf, withCorrections } from '../tables/corrections.ts';

// Zod would otherwise try to compile its checks, which the content security policy reports.
z.config({ jitless: true });

const FORMAT = 'bathtub-project';
const VERSION = 2;

const SCALAR = z.union([z.string(), z.number()]);
const OPTIONS = z.record(z.string(), z.union([SCALAR, z.boolean(), z.array(SCALAR)]));
/** The rest of an issued plan is checked when it is used. */
const ISSUE = z.object({
  at: z.string(),
  freeze: z.int(),
  plan: z.custom<Issue['plan']>((plan) => z.object({ start: z.string(), end: z.string() }).safeParse(plan).success),
});
const INDEX = z.int().check(z.nonnegative(), z.lt(2 ** 24));
const CELLS = z.record(z.string().check(z.regex(/^\d{1,4}$/)), z.nullable(SCALAR));
const CHANGES = z.array(z.object({ row: INDEX, cleared: z.optional(z.boolean()), cells: z.optional(CELLS) }));
const CORRECTION = z.object({
  at: z.iso.datetime(),
  action: z.enum(['correct', 'remove', 'import', 'draft']),
  sheet: z.nullable(z.string()),
  groundwork: z.optional(CHANGES),
  rows: CHANGES,
});
const FILE = { name: z.string(), base64: z.string() };
const FILES = z.array(
  z.object({ ...FILE, corrections: z.optional(z.array(CORRECTION)), merged: z.optional(z.array(z.object(FILE))) }),
);
const HEAD = z.object({ format: z.literal(FORMAT), version: z.int().check(z.positive()) });
const BODY = z.object({
  fleet: z.optional(
    z.object({
      name: z.string(),
      files: FILES,
      reading: OPTIONS,
      options: z.record(z.string(), OPTIONS),
      example: z.optional(z.boolean()),
      issued: z.optional(ISSUE),
    }),
  ),
  worksheets: z.record(
    z.string(),
    z.object({
      name: z.optional(z.string()),
      changed: z.optional(z.string()),
      files: FILES,
      cells: z.optional(z.array(z.array(z.string())).check(z.minLength(1))),
      model: z.optional(z.object({ name: z.string(), text: z.string() })),
      options: OPTIONS,
    }),
  ),
});

type PackedFiles = z.infer<typeof FILES>;

function base64Of(bytes: Uint8Array): string {
  const step = 0x6000;
  const pieces = Array.from({ length: Math.ceil(bytes.length / step) }, (_, index) =>
    btoa(String.fromCharCode(...bytes.subarray(index * step, (index + 1) * step))),
  );
  return pieces.join('');
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

async function packedFile(file: StoredFile): Promise<object> {
  return {
    name: file.name,
    base64: base64Of(new Uint8Array(await file.blob.arrayBuffer())),
    corrections: file.corrections && (await correctionsOf(file)),
    merged: file.merged && (await Promise.all(file.merged.map(packedFile))),
  };
}

function unpackedFile({ name, base64, corrections = [], merged }: PackedFiles[number]): StoredFile {
  return withCorrections({ ...storedFile(name, bytesOf(base64)), merged: merged?.map(unpackedFile) }, corrections);
}

async function packed<Part extends { readonly files: readonly StoredFile[] }>(part: Part): Promise<object> {
  return { ...part, files: await Promise.all(part.files.map(packedFile)) };
}

function unpacked<Part extends { files: PackedFiles }>(part: Part): Omit<Part, 'files'> & { files: StoredFile[] } {
  return { ...part, files: part.files.map(unpackedFile) };
}

/** A project as one JSON file, with every input file in it byte for byte. */
export async function packProject({ fleet, worksheets }: Project): Promise<Blob> {
  const sheets = Object.entries(worksheets).map(async ([task, sheet]) => [task, sheet && (await packed(sheet))]);
  const content = {
    format: FORMAT,
    version: VERSION,
    fleet: fleet && (await packed(fleet)),
    worksheets: Object.fromEntries(await Promise.all(sheets)),
  };
  return new Blob([`${JSON.stringify(content, null, 2)}\n`], { type: 'application/json' });
}

export async function unpackProject(file: File): Promise<Project> {
  const text = await file.text();
  try {
    const content: unknown = JSON.parse(text);
    const { version } = HEAD.parse(content);
    if (version > VERSION) throw new InputError({ code: 'project-too-new', file: file.name, version });
    const { fleet, worksheets } = BODY.parse(content);
    return {
      fleet: fleet && unpacked(fleet),
      worksheets: Object.fromEntries(Object.entries(worksheets).map(([task, sheet]) => [task, unpacked(sheet)])),
    };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError({ code: 'project-malformed', file: file.name });
  }
}
