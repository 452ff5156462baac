import { InputError } from '../../../base/input-error.ts';
import { nameMatcher } from '../../../base/names.ts';
import type { Notice } from '../../../base/notice.ts';
import type { Attribute } from '../../../fleet/input/attribute.ts';
import type { EventLog, Texts } from '../../../fleet/input/event-log.ts';
import type { Selection } from '../../../fleet/observation/observation.ts';

const VALUES_LISTED = 13;

/** `eventsOnly` marks a column that cannot describe a machine; `meanings` are those of its codes. */
export type FilterColumn = Attribute & { readonly eventsOnly?: boolean; readonly meanings?: Texts };

/** All the `--where` of one column: any of the patterns may match. A code also matches by its meaning. */
export interface Condition {
  readonly attribute: FilterColumn;
  readonly patterns: readonly string[];
  /** What matches is left out instead. */
  readonly excludes: boolean;
}

/** The values of the column that the patterns match. A pattern that matches none is most likely mistyped. */
function matchedValues({ attribute, patterns }: Condition): Set<string | null> {
  const present = [...new Set([...new Set(attribute.values.values()), ...new Set(attribute.meanings)])];
  return new Set(
    patterns.flatMap((value) => {
      const matches = nameMatcher(value);
      const taken = present.filter((text) => (text === null ? value === '' : matches(text)));
      if (taken.length > 0) return taken;
      const values = present.filter((text) => text !== null).slice(0, VALUES_LISTED);
      throw new InputError({ code: 'fleet-filter-empty', column: attribute.name, value, values });
    }),
  );
}

/** A column in which most machines keep one value, such as the site, still says which machines are meant. */
function machinesMeant(log: EventLog, values: Texts, taken: ReadonlySet<string | null>): Set<string> | null {
  const seen = new Map<string, { first: string | null; rows: number; mixed: boolean; meant: boolean }>();
  values.forEach((value, event) => {
    const own = seen.get(log.machine[event]) ?? { first: value, rows: 0, mixed: false, meant: false };
    if (own.rows++ === 0) seen.set(log.machine[event], own);
    own.mixed ||= value !== own.first;
    own.meant ||= taken.has(value);
  });
  const telling = [...seen.values()].filter(({ rows }) => rows > 2);
  const settled = telling.filter(({ mixed, first }) => !mixed && first !== null);
  return settled.length > telling.length / 2
    ? new Set([...seen].flatMap(([name, { meant }]) => (meant ? name : [])))
    : null;
}

export function selectionOf(
  log: EventLog,
  conditions: readonly Condition[],
): { selection: Selection; warnings: Notice[] } {
  let machines: Set<string> | undefined;
  let events: Uint8Array | undefined;
  const keep = (names: Iterable<string>): void => {
    machines = new Set([...names].filter((name) => machines?.has(name) ?? true));
  };
  for (const condition of conditions) {
    const { attribute, excludes } = condition;
    const matched = matchedValues(condition);
    const taken = excludes
      ? new Set([...new Set(attribute.values.values())].filter((value) => !matched.has(value)))
      : matched;
    if (attribute.of === 'machine') {
      keep([...attribute.values].flatMap(([name, value]) => (taken.has(value) ? name : [])));
      continue;
    }
    const { values, meanings } = attribute;
    const matches = (event: number): boolean =>
      (matched.has(values[event]) || matched.has(meanings?.[event] ?? values[event])) !== excludes;
    events = (events ?? new Uint8Array(log.length).fill(1)).map((kept, event) => kept && Number(matches(event)));
    const meant = attribute.eventsOnly ? null : machinesMeant(log, values, taken);
    if (meant) keep(meant);
  }
  if (machines?.size === 0) throw new InputError({ code: 'fleet-filters-exclusive' });
  const columns = conditions.flatMap(({ attribute }) => (attribute.of === 'event' ? attribute.name : []));
  return { selection: { machines, events }, warnings: events ? [{ code: 'fleet-filter-on-events', columns }] : [] };
}
