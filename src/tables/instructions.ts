import { InputError } from '../base/input-error.ts';
import { nameMatcher } from '../base/names.ts';
import { unitNamed } from './cells/units.ts';
import { IGNORE, meaningNamed } from './columns/meanings.ts';
import { placeOf } from './grid.ts';
import type { Assignment, Chosen } from './headers/assign-roles.ts';
import type { Binding } from './headers/binding.ts';
import { type Heading, headingNamed, type Layout } from './headers/layout.ts';
import { wordsOf } from './headers/wording.ts';
import { splitConditions, splitPairs } from './pairs.ts';
import type { TableSchema } from './schema.ts';
import type { ReadOptions } from './source.ts';

/** One `--means`. */
export interface Rule {
  readonly matches: (code: string) => boolean;
  readonly meaning: string;
}

/** All the `--where` of one column, where a row stays if it has any of the values; or one that `excludes` its value. */
export interface Filter {
  readonly heading: Heading;
  readonly values: readonly string[];
  readonly excludes: boolean;
  /** In a further table a blank stays: a meter reading has no component, and still counts for the one asked for. */
  readonly keepsBlanks: boolean;
}

/** What `--means` and `--where` say about one table. */
export interface Instructions {
  readonly rules: ReadonlyMap<string, readonly Rule[]>;
  readonly filters: readonly Filter[];
}

const keyOf = (name: string): string => wordsOf(name).join('');

/** The name without its `table.` prefix, or `null` if the prefix is another table's. */
function within(name: string, schema: TableSchema, schemas: readonly TableSchema[]): string | null {
  const scope = schemas.find((other) => name.startsWith(`${other.name}.`));
  return scope ? (scope.name === schema.name ? name.slice(scope.name.length + 1) : null) : name;
}

function roleNamed(name: string | null, schema: TableSchema): string | undefined {
  return Object.keys(schema.columns).find((role) => name !== null && keyOf(role) === keyOf(name));
}

/** `HEADER`, or `HEADER:UNIT` to state the unit of its numbers. */
function choiceOf(layout: Layout, text: string): Pick<Binding, 'heading' | 'unit'> | undefined {
  const [, header = '', written = ''] = /^(.+):([^:]+)$/.exec(text) ?? [];
  const unit = unitNamed(written);
  const bare = unit && !layout.headings.some((heading) => heading.text === text) && headingNamed(layout, header.trim());
  if (bare) return { heading: bare, unit };
  const heading = text === '' ? undefined : headingNamed(layout, text);
  return heading && { heading };
}

/** The columns of a sheet that `--column` picks for a schema. */
export function chosenColumns(
  layout: Layout,
  schema: TableSchema,
  schemas: readonly TableSchema[],
  options: ReadOptions,
): Chosen {
  const chosen = new Map<string, Pick<Binding, 'heading' | 'unit'> | null>();
  for (const [name, header] of splitPairs('column', options.column)) {
    const role = roleNamed(within(name, schema, schemas), schema);
    if (!role) continue;
    const choice = choiceOf(layout, header);
    const heading = choice?.heading;
    // A column's number means nothing in the other tables.
    const byNumber = heading && /^\d+$/.test(header) && (heading.text !== header || heading.wordings.length === 0);
    const first = schemas.find((other) => roleNamed(within(name, other, schemas), other));
    if (choice && (!byNumber || first === schema)) chosen.set(role, choice);
    else if (/^(?:none|)$/i.test(header)) chosen.set(role, null);
  }
  return chosen;
}

/** Refuses a `--column` that applies to none of the tables. */
export function checkColumns(
  found: readonly Assignment[],
  schemas: readonly TableSchema[],
  options: ReadOptions,
): void {
  for (const [name, header] of splitPairs('column', options.column)) {
    const hasRole = (schema: TableSchema): boolean => roleNamed(within(name, schema, schemas), schema) !== undefined;
    if (!schemas.some(hasRole)) {
      const roles = new Set(
        schemas.flatMap(({ columns }) => Object.keys(columns).filter((role) => columns[role].header === undefined)),
      );
      throw new InputError({ code: 'role-unknown', role: name, roles: [...roles] });
    }
    const layouts = found.filter(({ schema }) => hasRole(schema)).map(({ layout }) => layout);
    if (/^(?:none|)$/i.test(header) || layouts.some((layout) => choiceOf(layout, header))) continue;
    if (layouts.length === 0) throw new InputError({ code: 'role-without-table', role: name });
    throw headerUnknown(header, layouts);
  }
}

function headerUnknown(header: string, layouts: readonly Layout[]): InputError {
  const headers = [...new Set(layouts.flatMap(({ headings }) => headings.map(({ text }) => text)))];
  return new InputError({
    code: 'header-unknown',
    header,
    headers,
    ...(layouts.length === 1 && { place: placeOf(layouts[0].grid) }),
  });
}

/**
 * A rule applies to the columns that have its meaning. One that ignores a code applies to all; but `*=ignore` would
 * empty them, so it goes only with the other rules, or else to the first column of codes.
 */
function rulesByColumn(found: readonly Assignment[], options: ReadOptions): Map<Binding, Rule[]> {
  const pairs = splitPairs('means', options.means);
  const coded = found.flatMap(({ bindings }) =>
    bindings.flatMap((binding) => (binding.column.type === 'code' ? [{ binding, column: binding.column }] : [])),
  );
  const meanings = pairs.map(([, meaning]) => meaning).filter((meaning) => meaning !== IGNORE);
  if (pairs.length > 0 && coded.length === 0)
    throw new InputError({ code: 'means-without-codes', place: placeOf(found[0].layout.grid) });
  const unknown = meanings.find((meaning) => !coded.some(({ column }) => meaningNamed(column, meaning)));
  if (unknown !== undefined) {
    const choices = [...new Set(coded.flatMap(({ column }) => Object.keys(column.meanings))), IGNORE];
    throw new InputError({ code: 'not-a-choice', name: 'means', value: unknown, choices });
  }
  const addressed = coded.filter(({ column }, i) =>
    meanings.length > 0 ? meanings.some((meaning) => meaningNamed(column, meaning)) : i === 0,
  );
  return new Map(
    coded.map((entry) => [
      entry.binding,
      pairs.flatMap(([code, name]) => {
        const meaning = name === IGNORE ? name : meaningNamed(entry.column, name);
        return meaning && (code !== '*' || addressed.includes(entry)) ? [{ matches: nameMatcher(code), meaning }] : [];
      }),
    ]),
  );
}

/** A header in one table also filters the columns of its role in the others. */
function filtersByTable(found: readonly Assignment[], options: ReadOptions): Filter[][] {
  const schemas = found.map(({ schema }) => schema);
  const filters = found.map(() => new Map<string, Filter>());
  for (const { name, value, excludes } of splitConditions(options.where)) {
    const named = found.map(({ layout, schema, bindings }) => {
      const own = within(name, schema, schemas);
      return own === null
        ? undefined
        : (headingNamed(layout, own) ?? bindings.find(({ role }) => role === roleNamed(own, schema))?.heading);
    });
    const first = named.findIndex((heading) => heading !== undefined);
    if (first < 0)
      throw headerUnknown(
        name,
        found.map(({ layout }) => layout),
      );
    const shared = found[first].bindings.find(
      ({ heading, column }) => heading === named[first] && column.type === 'name',
    );
    found.forEach(({ schema, bindings }, i) => {
      const sameRole =
        within(name, schema, schemas) === null ? undefined : bindings.find(({ role }) => role === shared?.role);
      const heading = named[i] ?? sameRole?.heading;
      if (!heading) return;
      const key = excludes ? `${heading.index}!=${value}` : `${heading.index}`;
      const values = [...new Set([...(filters[i].get(key)?.values ?? []), value])];
      filters[i].set(key, { heading, values, excludes, keepsBlanks: i > first });
    });
  }
  return filters.map((byHeading) => [...byHeading.values()]);
}

/** Shares `--means` and `--where` out among the tables found, and refuses one that applies to none. */
export function instructionsFor(found: readonly Assignment[], options: ReadOptions): Instructions[] {
  const rules = rulesByColumn(found, options);
  const filters = filtersByTable(found, options);
  return found.map(({ bindings }, i) => ({
    rules: new Map(bindings.map((binding) => [binding.role, rules.get(binding) ?? []])),
    filters: filters[i],
  }));
}
