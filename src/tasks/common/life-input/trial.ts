import type { Estimate } from '../../../base/estimate.ts';
import type { Remedy } from '../../../base/input-error.ts';
import { sum } from '../../../base/sum.ts';
import type { Unit } from '../../../base/unit.ts';
import type { Reading } from '../../../tables/table.ts';
import type { Headline } from '../../asking/headline.ts';
import { badRowsOf } from '../../asking/offers.ts';
import { CELLS, INFINITE } from './vocabulary.ts';

interface Counted<Group = unknown> {
  readonly unit: Unit;
  readonly groups: readonly (Group & { readonly units: number; readonly failures: number })[];
}

function countsOf({ groups }: Counted): { failures: number; survivors: number } {
  const failures = sum(groups.map((group) => group.failures));
  return { failures, survivors: sum(groups.map(({ units }) => units)) - failures };
}

/** The headline of a result on life data. `life` is the typical life of a group. */
export function lifeHeadline<Group>(
  result: Counted<Group>,
  name: 'meanLife' | 'medianLife',
  life: (group: Group) => Estimate,
): Headline {
  const { groups, unit } = result;
  const counts = countsOf(result);
  return groups.length === 1
    ? { counts, estimates: { [name]: life(groups[0]) }, unit }
    : { counts: { groups: groups.length, ...counts }, estimates: {}, unit };
}

/** Whether a reading has failures and keeps the survivors: without them every life comes out too short. */
export function keepsSurvivors(result: Counted, input: readonly Reading[], remedy: Remedy): boolean {
  const { failures, survivors } = countsOf(result);
  const ignored = input.flatMap(({ codes }) => codes.filter(({ meaning }) => meaning === 'ignore'));
  const skipped = input.flatMap(badRowsOf).map(({ reason }) => reason.place?.value ?? '');
  if (
    remedy.skipBadRows &&
    skipped.some((text) => CELLS.survived(text) || INFINITE.test(text) || /^[>≥]|\d\s*\+$/.test(text))
  )
    return false;
  const marked = sum(
    input.flatMap(({ codes }) => codes.flatMap(({ meaning, count }) => (meaning === 'suspended' ? count : []))),
  );
  if (remedy.skipBadRows && survivors < marked / 2) return false;
  if (remedy.means && ignored.length > 0 && survivors === 0) return false;
  return failures > 0 || !remedy.column;
}
