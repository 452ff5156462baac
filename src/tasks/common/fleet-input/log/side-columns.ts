import type { LocationLevel } from '../../../../fleet/input/event-log.ts';
import type { NumberColumn, Table } from '../../../../tables/table.ts';
import type { UnreadColumn } from '../../../../tables/unread-columns.ts';
import type { Stems } from '../../../../tables/word-lists.ts';
import { STATUS_STEMS, HEADER_STEMS as STEMS } from '../vocabulary.ts';

const MOST_LEVELS = 3;

type Sided = Pick<Table, 'unread'>;

export const statusColumn = (table: Sided): ReturnType<Sided['unread']>[number] | undefined =>
  table
    .unread()
    .find(({ header, profile }) => /status|state|статус|состояние/i.test(header) && profile.kind !== 'empty');

/** Marks the rows whose order has such a status, if the log keeps one. */
export function withStatus(table: Sided, such: Stems): Uint8Array | undefined {
  const texts = statusColumn(table)?.texts();
  if (!texts) return undefined;
  const found = new Set([...new Set(texts)].filter((text) => text !== null && such(text)));
  return found.size > 0 ? Uint8Array.from(texts, (text) => Number(found.has(text))) : undefined;
}

/** An order is closed if its status says so, or if it has an end that could not be used. */
export function closedOrders(table: Sided, end: NumberColumn | undefined): Uint8Array | undefined {
  const closed = withStatus(table, STATUS_STEMS.closed);
  return end?.marked?.map((slipped, row) => slipped || (closed?.[row] ?? 0)) ?? closed;
}

/** The column in which the service marks the failures that it holds open. */
export const STILL_DOWN = 'still down';

export function reportedFailures(table: Sided): Uint8Array | undefined {
  const texts = table
    .unread()
    .find(({ header }) => header === STILL_DOWN)
    ?.texts();
  return texts && Uint8Array.from(texts, (text) => Number(text === STILL_DOWN));
}

/** Whether each place of the lower level lies in one of the upper. */
function liesIn(lower: LocationLevel, upper: LocationLevel): boolean {
  const above = new Map<string | null, string | null>();
  let strays = 0;
  lower.values.forEach((place, row) => {
    if (!above.has(place)) above.set(place, upper.values[row]);
    else if (place !== null && above.get(place) !== upper.values[row]) strays++;
  });
  return strays <= lower.values.length / 20;
}

/** `AB-01-PMP-003` lies in `AB-01-PMP`, which lies in `AB-01`. */
function levelsOfPath({ name, values }: LocationLevel): LocationLevel[] {
  const paths = [...new Set(values)].filter((path) => path !== null);
  const pieces = new Map(paths.map((path) => [path, path.split(/(?=[-/.>\\])/)]));
  const depths = [...pieces.values()].map(({ length }) => length).sort((left, right) => left - right);
  const depth = depths[depths.length >> 1];
  if (!(depth >= 3) || paths.some((path) => /\p{L} \p{L}/u.test(path) && !/[>\\]/.test(path)))
    return [{ name, values }];
  return Array.from({ length: depth }, (_, level) => {
    const upper = new Map(
      [...pieces].map(([path, all]) => [
        path,
        all
          .slice(0, level + 1)
          .join('')
          .trim(),
      ]),
    );
    return {
      name: `${name} ${level + 1}`,
      values: values.map((path) => (path === null ? null : (upper.get(path) ?? null))),
    };
  });
}

function isPlace({ header, profile }: UnreadColumn): boolean {
  const worded = ['category', 'identifier', 'text'].includes(profile.kind);
  return STEMS.place(header) && !STEMS.mode(header) && !STEMS.kind(header) && worded && profile.filledShare > 0.5;
}

/** The columns of places as the levels of one hierarchy, the widest first. They stay free to group and to filter by. */
export function locationsOf(table: Sided): LocationLevel[] | undefined {
  const levels = table
    .unread()
    .filter(isPlace)
    .flatMap(({ header, texts }) => levelsOfPath({ name: header, values: texts() }))
    .map((level) => ({ level, places: new Set(level.values).size }))
    .filter(({ level, places }) => places > 1 && places <= Math.max(4, level.values.length / 2))
    .sort((left, right) => left.places - right.places);
  const chain: typeof levels = [];
  for (const own of levels) {
    const upper = chain.at(-1);
    if (!upper || (own.places > upper.places && liesIn(own.level, upper.level))) chain.push(own);
  }
  return chain.length > 0 ? chain.slice(0, MOST_LEVELS).map(({ level }) => level) : undefined;
}
