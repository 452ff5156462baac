/** What a row is known by. A list stands for each of its items. */
export type RowKey = string | number | null | readonly string[];

/** A key passes when it is this value, one of these, or a number strictly between the two. */
export type KeyTest = string | number | readonly string[] | { readonly above?: number; readonly below?: number };

/** The rows that make a figure, a bar or a point. */
export type Behind =
  | {
      /** The id of a table of the same document. */
      readonly table: string;
      /** Places in the table, from 0. */
      readonly rows?: readonly number[];
      /** Tests of the table's keys, by name. A row must pass them all. */
      readonly where?: Readonly<Record<string, KeyTest>>;
    }
  /** Rows of a fleet's own table that the document does not list. */
  | { readonly input: string; readonly machine: string | null; readonly component: string | null };

function passes(key: RowKey, test: KeyTest): boolean {
  if (key === null) return false;
  if (typeof key === 'object') return key.some((item) => passes(item, test));
  if (typeof test !== 'object') return key === test;
  if ('length' in test) return test.includes(String(key));
  return Number(key) > (test.above ?? -Infinity) && Number(key) < (test.below ?? Infinity);
}

/** The places of the chosen rows among `count`. */
export function rowsBehind(
  { rows, where = {} }: Extract<Behind, { table: string }>,
  count: number,
  keys: Readonly<Record<string, readonly RowKey[]>> = {},
): number[] {
  const tests = Object.entries(where);
  return (rows ?? Array.from({ length: count }, (_, row) => row)).filter((row) =>
    tests.every(([name, test]) => passes(keys[name]?.[row] ?? null, test)),
  );
}
