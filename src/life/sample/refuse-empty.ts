import { InputError, type Remedy } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Fit } from '../fitting/fit-result.ts';

/** A bound alone is a result too. */
export const saysSomething = ({ bounds }: Fit): boolean => bounds !== null;

function waysOut({ code }: Notice): Remedy[] {
  if (code === 'no-time-observed') return [];
  if (code === 'method-unsuited' || code === 'method-has-no-solution') return [{ method: 'mle' }];
  const richer = [
    'shift-runs-to-first-failure',
    'shift-runs-away',
    'no-two-risks',
    'no-defective-fraction',
    'no-two-populations',
    'tends-to-exponential',
  ];
  return [{ dist: [richer.includes(code) ? 'weibull' : 'exponential'] }];
}

/** Refuses when nothing asked for gave even a bound, with the reasons and the way out. */
export function refuseEmpty(fits: readonly Fit[]): void {
  if (fits.some(saysSomething)) return;
  const reasons = [...new Map(fits.flatMap(({ reason }) => (reason ? [[reason.code, reason]] : []))).values()];
  throw new InputError(reasons, waysOut(reasons[0]));
}
