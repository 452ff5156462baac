import { InputError } from '../../base/input-error.ts';
import { nameKey } from '../../base/names.ts';
import { sumOf } from '../../base/sum.ts';
import { type FailureModeRow, readWorksheet } from '../../maintenance/fmeca/worksheet.ts';
import type { Observation } from '../observation/observation.ts';
import { loggedComponents } from './fleet-fmeca.ts';

export type DraftRow = Omit<FailureModeRow, 'place'> & {
  readonly component: string;
  /** Logged failures of this mode. */
  readonly failures: number | null;
  /** False for a row of the worksheet that the fleet already has. */
  readonly added: boolean;
};

/**
 * A worksheet to fill in: the rows that there already are, and one for each other mode that the log has, commonest
 * first. Rates and ratios are the log's. Scores are left empty, since only people can judge them.
 */
export function draftWorksheet(observation: Observation): DraftRow[] {
  const { fleet } = observation;
  const logged = loggedComponents(observation).filter(({ failures }) => failures > 0);
  if (logged.length === 0) throw new InputError({ code: 'fmeca-draft-empty' });
  const worksheet = readWorksheet(fleet.fmeca);
  const kept: DraftRow[] = worksheet.flatMap(({ parent, roles, modes }) =>
    modes.map(({ place, ...mode }) => ({
      ...mode,
      parent,
      role: mode.role ?? [...roles][0],
      failures: null,
      added: false,
    })),
  );
  const rows = logged
    .sort((left, right) => right.failures - left.failures)
    .flatMap(({ component, operatingTime, failures, modes }) => {
      const own = kept.filter((row) => nameKey(row.component) === nameKey(component));
      const role =
        own[0]?.role ?? fleet.components.find((row) => row.component === component && row.role)?.role ?? null;
      const named = sumOf(modes, (mode) => mode.failures);
      const added = (modes.length > 0 || own.length > 0 ? modes : [{ mode: null, failures }])
        .filter(({ mode }) => !own.some((row) => nameKey(row.mode ?? '') === nameKey(mode ?? '')))
        .map((mode): DraftRow => ({ parent: own[0]?.parent, component, role, ...mode, added: true }));
      const rate = operatingTime > 0 ? failures / operatingTime : null;
      return [...own, ...added].map((row, _, all) => {
        if (named === 0) return { ...row, rate, modeRatio: row.added ? 1 : row.modeRatio };
        const isAlike = ({ mode }: Pick<DraftRow, 'mode'>): boolean => nameKey(mode ?? '') === nameKey(row.mode ?? '');
        const count = modes.find(isAlike)?.failures ?? 0;
        return { ...row, rate, failures: count, modeRatio: count / named / all.filter(isAlike).length };
      });
    });
  const seen = new Set(logged.map(({ component }) => nameKey(component)));
  return [...rows, ...kept.filter(({ component }) => !seen.has(nameKey(component)))];
}
