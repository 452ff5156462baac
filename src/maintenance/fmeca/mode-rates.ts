import { nameKey } from '../../base/names.ts';
import type { Notice } from '../../base/notice.ts';
import { sum } from '../../base/sum.ts';
import { poissonMeanBounds } from '../../numerics/poisson.ts';
import type { WorksheetComponent } from './worksheet.ts';

/** What a log shows of one component. */
export interface LoggedComponent {
  readonly component: string;
  /** Of all the machines that carry it. */
  readonly operatingTime: number;
  readonly failures: number;
  /** Of the failures whose mode is named. */
  readonly modes: readonly { readonly mode: string; readonly failures: number }[];
}

export interface ModeRate {
  readonly rate: number | null;
  readonly modeRatio: number | null;
  readonly rateFrom: 'worksheet' | 'log' | null;
  /** Logged failures of this mode. */
  readonly failures: number | null;
  /** Bounds on modeRatio × rate, where the rate comes from a log. */
  readonly bounds: { readonly lower: number; readonly upper: number } | null;
}

const RATIO_TOLERANCE = 0.02;

/**
 * A rate written once holds for all the component's modes. Without any ratio, a lone mode has all the failures, and
 * modes that each give a different rate are taken to give their own.
 */
function worksheetRates({ component, modes }: WorksheetComponent, warnings: Notice[]): ModeRate[] {
  const rates = new Set(modes.flatMap(({ rate }) => rate ?? []));
  const ratios = modes.flatMap(({ modeRatio }) => modeRatio ?? []);
  const own = ratios.length === 0 && (modes.length === 1 || rates.size > 1);
  const total = sum(ratios);
  if (
    rates.size <= 1 &&
    ratios.length > 0 &&
    (total > 1 + RATIO_TOLERANCE || (ratios.length === modes.length && total < 1 - RATIO_TOLERANCE))
  ) {
    warnings.push({ code: 'fmeca-ratios-off', component, total });
  }
  return modes.map((mode) => {
    const rate = mode.rate ?? (rates.size === 1 ? [...rates][0] : null);
    const modeRatio = own && rate !== null ? 1 : mode.modeRatio;
    return { rate, modeRatio, rateFrom: rate === null ? null : 'worksheet', failures: null, bounds: null };
  });
}

function countBounds(count: number, perFailure: number, confidence: number): ModeRate['bounds'] {
  const [fewest, most] = poissonMeanBounds(count, (1 - confidence) / 2);
  return { lower: perFailure * fewest, upper: perFailure * most };
}

/** Failures of unnamed mode are shared like the named ones. Rows of one mode share its ratio equally. */
function loggedRates({ modes }: WorksheetComponent, logged: LoggedComponent, confidence: number): ModeRate[] {
  const rate = logged.failures / logged.operatingTime;
  const counts = new Map(logged.modes.map(({ mode, failures }) => [nameKey(mode), failures]));
  const named = logged.modes.reduce((sum, { failures }) => sum + failures, 0);
  return modes.map(({ mode, modeRatio: stated }) => {
    if (named === 0) {
      const modeRatio = stated ?? (modes.length === 1 || logged.failures === 0 ? 1 / modes.length : null);
      const bounds =
        modeRatio === null ? null : countBounds(logged.failures, modeRatio / logged.operatingTime, confidence);
      return { rate, modeRatio, rateFrom: 'log', failures: logged.failures === 0 ? 0 : null, bounds };
    }
    const failures = counts.get(nameKey(mode)) ?? 0;
    const perFailure = 1 / named / modes.filter((other) => nameKey(other.mode) === nameKey(mode)).length;
    const bounds = countBounds(failures, rate * perFailure, confidence);
    return { rate, modeRatio: failures * perFailure, rateFrom: 'log', failures, bounds };
  });
}

/** The rate and ratio of each of a component's modes: the log's where it knows the component, else the worksheet's. */
export function modeRates(
  component: WorksheetComponent,
  logged: LoggedComponent | undefined,
  confidence: number,
  warnings: Notice[],
): ModeRate[] {
  return logged && logged.operatingTime > 0
    ? loggedRates(component, logged, confidence)
    : worksheetRates(component, warnings);
}
