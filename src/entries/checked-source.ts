import { InputError } from '../base/input-error.ts';
import type { Source } from '../tables/source.ts';
import { checked } from './arguments.ts';

const SOURCE = {
  name: 'text',
  bytes: 'any',
  rows: 'any',
  columns: 'any',
  headers: 'texts',
  rowNumbers: 'column',
} as const;

/** A named file's bytes, rows or columns. A path or a file's text in its place is refused. */
export function checkedSource(given: Source): Source {
  const source = checked('source', given, SOURCE);
  const filled =
    'bytes' in source
      ? ArrayBuffer.isView(source.bytes)
      : 'rows' in source
        ? Array.isArray(source.rows)
        : source.columns;
  if (source.name === undefined || !filled)
    throw new InputError({
      code: 'argument-malformed',
      name: 'source',
      found: `{ ${Object.keys(source).join(', ')} }`,
      expected: 'source',
    });
  return source;
}
