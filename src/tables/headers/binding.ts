import type { ColumnSchema, TableSchema } from '../schema.ts';
import type { Heading } from './layout.ts';

/** A column that has, or could have, a role. */
export interface Binding {
  readonly role: string;
  readonly column: ColumnSchema;
  readonly heading: Heading;
  readonly rank: number;
  /** The time of day, when it stands in a column of its own. */
  readonly clock?: Heading;
  /** The role whose date it shares. An earlier time than that role's is on the next day. */
  readonly follows?: string;
}

/** The roles given out so far. */
export type Bound = Map<string, Binding>;

export function missingOf(schema: TableSchema, bound: Bound): (readonly string[])[] {
  const required = Object.entries(schema.columns).flatMap(([role, column]) => (column.required ? [[role]] : []));
  return [...required, ...(schema.oneOf ?? [])].filter((roles) => !roles.some((role) => bound.has(role)));
}

export function isTaken(bound: Bound, heading: Heading): boolean {
  return [...bound.values()].some((binding) => binding.heading === heading || binding.clock === heading);
}
