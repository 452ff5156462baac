import { InputError } from '../../src/base/input-error.ts';
import type { FileSource } from '../../src/tables/source.ts';

export function file(text: string, name = 'table.csv'): FileSource {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** The error with which a call, or a promise, is refused. */
export async function refusalOf(work: Promise<unknown> | (() => unknown)): Promise<InputError> {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('It was not refused.');
}

type Notices = readonly { readonly code: string }[];

/** The codes of some notices, or of a result's warnings. */
export function codesOf(from: Notices | { readonly warnings: Notices }): string[] {
  return ('warnings' in from ? from.warnings : from).map(({ code }) => code);
}
