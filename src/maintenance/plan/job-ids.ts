import { InputError } from '../../base/input-error.ts';
import { DAY, isoDate, type Moment, parseIso } from '../../base/wall-clock.ts';
import { jobIdOf } from '../../base/words/russian-keys.ts';
import { countBelow } from '../../numerics/sort.ts';
import type { Asset } from './asset.ts';
import { parseDay } from './calendar.ts';
import type { Plan } from './result.ts';

/** Stands for the first job of every asset. */
export const EVERY_JOB = '*';
/** Where the log had no such job, one done so long before a plan and entered later is taken for the plan's first. */
export const ENTERED_LATE = 3 * DAY;
const NUMBERED = /^(.*\/(?:service|renewal))-(\d+)$/s;

/** An id without its number, and that number. A one-off job has none, and gets 0. */
export function splitId(id: string): { chain: string; number: number } {
  const [, chain = id, number = 0] = NUMBERED.exec(id) ?? [];
  return { chain, number: Number(number) };
}

/** The days of an option's `JOB=DATE` pairs, by job id. */
export function daysByJob(name: string, pairs: readonly string[]): Map<string, Moment> {
  return new Map(
    [pairs]
      .flat()
      .map(String)
      .map((pair) => {
        const cut = pair.lastIndexOf('=');
        if (cut < 1) throw new InputError({ code: 'option-malformed', name, value: pair, expected: 'pair' });
        return [jobIdOf(pair.slice(0, cut).trim()), parseDay(name, pair.slice(cut + 1))];
      }),
  );
}

/** The day from which the first job of a chain, in a plan made at `start`, is the first in the log. */
export function firstFrom(follows: string | null, start: Moment): Moment {
  return follows === null ? start - ENTERED_LATE : parseIso(follows) + DAY;
}

/** The `JOB=DATE` of `idsFrom` that keeps the ids of this job and of its asset's later ones; `null` if there are none. */
export function idsFromOf({ start, jobs }: Pick<Plan, 'start' | 'jobs'>, id: string): string | null {
  const { chain, number } = splitId(id);
  const [first] = jobs
    .filter((job) => splitId(job.id).chain === chain)
    .sort((left, right) => splitId(left.id).number - splitId(right.id).number);
  return first && number > 0 ? `${first.id}=${isoDate(firstFrom(first.follows, parseIso(start)))}` : null;
}

/**
 * Ids count an asset's jobs in the log, so older history would raise them. Each of the `marks` says that a job is the
 * first of its kind from a day on; the jobs before that day then count only as far as its number allows.
 */
export function numberedFrom(marks: Iterable<readonly [string, Moment]>): (asset: Asset) => Asset {
  const byChain = new Map<string, { before: number; from: Moment }[]>();
  for (const [id, from] of marks) {
    const { chain, number } = splitId(id);
    byChain.set(chain, [...(byChain.get(chain) ?? []), { before: Math.max(0, number - 1), from }]);
  }
  return (asset) => {
    if (!asset.logged || byChain.size === 0) return asset;
    const added = (kind: 'service' | 'renewal', logged: readonly Moment[]): number => {
      const own = [EVERY_JOB, `${asset.key}/${kind}`].flatMap((chain) => byChain.get(chain) ?? []);
      return Math.max(0, ...own.map(({ before, from }) => countBelow(logged, from) - before));
    };
    return {
      ...asset,
      servicesDone: asset.servicesDone - added('service', asset.logged.services),
      renewalsDone: asset.renewalsDone - added('renewal', asset.logged.renewals),
    };
  };
}
