import type { FleetTableName } from '../../tasks/fleet-input/schemas.ts';
import { agree, contentOf, rolesOf, supersedes } from './identity.ts';
import type { Row } from './row.ts';

/** Beyond this many unmatched rows with one key on both sides, only exact copies are looked for. */
const MOST_COMPARISONS = 250_000;

/**
 * Finds which sent rows are stored already. All have one key. A stored row stands for one sent row at most, so two
 * real orders that look alike both stay, and sending both again adds neither.
 * Surer matches go first: exact copies, then rows that only add cells (an order that has since been closed), then
 * new versions.
 */
export function matchRows<Stored extends { readonly versions: readonly Row[] }>(
  table: FleetTableName,
  sent: readonly Row[],
  stored: readonly Stored[],
): (Stored | undefined)[] {
  const free = new Set(stored);
  const claim = (candidate: Stored | undefined): Stored | undefined =>
    candidate && free.delete(candidate) ? candidate : undefined;

  const byContent = new Map<string, Stored[]>();
  for (const candidate of stored.toReversed()) {
    for (const content of new Set(candidate.versions.map((row) => contentOf(table, row)))) {
      const copies = byContent.get(content) ?? [];
      copies.push(candidate);
      byContent.set(content, copies);
    }
  }
  const matches = sent.map((row) => {
    const copies = byContent.get(contentOf(table, row)) ?? [];
    let match: Stored | undefined;
    while (!match && copies.length > 0) match = claim(copies.pop());
    return match;
  });
  if (free.size === 0 || free.size * matches.filter((match) => !match).length > MOST_COMPARISONS) return matches;

  const roles = rolesOf(table);
  const rules = [
    (old: Row, row: Row) => agree(table, old, row, roles),
    (old: Row, row: Row) => supersedes(table, old, row),
  ];
  for (const isSame of rules) {
    sent.forEach((row, index) => {
      matches[index] ??= claim([...free].find(({ versions }) => versions.some((old) => isSame(old, row))));
    });
  }
  return matches;
}
