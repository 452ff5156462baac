import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { inHours, unitNamed } from '../../tables/cells/units.ts';
import { wordsOf } from '../../tables/headers/wording.ts';
import type { UnitsTable } from './unit-list.ts';

/** Handbooks give rates per a million or a billion hours. Taken as written, they would be wrong by that factor. */
const SCALED = /10|\de|%|\bfit\b|fpmh|million|billion|thousand|млн|млрд|тыс/i;

/** The time that a table's rates are given for. A header that hints at a factor needs it stated. */
export function ratePerOf({ columns: { rate }, reading }: UnitsTable, stated: number | undefined): number {
  if (!rate || stated !== undefined || !SCALED.test(rate.header)) return stated ?? 1;
  const header = rate.header.normalize('NFKC');
  const likeliest = /\bfit\b|billion|млрд|9/i.test(header)
    ? 1e9
    : /thousand|тыс|1000\b(?![ ,]0)|3/i.test(header)
      ? 1e3
      : 1e6;
  const factors = [...new Set([likeliest, 1e6, 1])];
  throw new InputError(
    { code: 'allocation-rate-scale', header: rate.header, place: { file: reading.file } },
    factors.map((ratePer) => ({ ratePer })),
  );
}

/** `km` for a header such as `rate, 1/km` or `MTBF (km)`. The t of λ(t) is not a tonne. */
function unitIn({ columns: { rate, mtbf } }: UnitsTable): string | null {
  if (mtbf) return mtbf.unit;
  const words = wordsOf(rate?.header ?? '').filter((word) => word !== 't');
  return words.map(unitNamed).findLast((unit) => unit !== null) ?? null;
}

/** Bare repair times are hours, which whoever counts the rest in days may not expect. */
export function bareRepairTimes(tables: readonly UnitsTable[], unit: string): Notice[] {
  const bare = tables.some(({ columns: { mttr } }) => mttr && !wordsOf(mttr.header).some(unitNamed));
  return bare && unit !== 'h' && inHours(1, unit) > 0 ? [{ code: 'allocation-repairs-in-hours', unit }] : [];
}

/** The one unit of rates and times: that asked for, or the tables', or hours. */
export function unitOf(tables: readonly UnitsTable[], asked: string | undefined): string {
  let expected = asked && (unitNamed(asked) ?? asked);
  for (const table of tables) {
    const unit = unitIn(table);
    if (unit && expected && unit !== expected) {
      throw new InputError({ code: 'allocation-units-differ', unit, expected, place: { file: table.reading.file } });
    }
    expected ||= unit ?? undefined;
  }
  return expected || 'h';
}
