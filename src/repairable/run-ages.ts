import { type FirstStretch, firstStretch } from './first-stretch.ts';
import { meanGap, type Track } from './track.ts';
import { followAge, type Repair } from './virtual-age.ts';

/** The runs of some tracks in virtual age. Ages are logarithms; powers are taken over the oldest, so that none overflows. */
export interface Ages {
  readonly to: number[];
  /** −∞ for a run from age 0. */
  readonly from: number[];
  readonly failed: boolean[];
  /** Where the runs of each track end in those lists. */
  readonly stops: number[];
  readonly failures: Float64Array;
  readonly stretches: (FirstStretch | undefined)[];
  readonly logOldest: number;
  /** Σ ln age at the failures. */
  readonly logFailureAges: number;
}

export function agesOf(tracks: readonly Track[], repair: Repair, withFirst: boolean): Ages {
  const [to, from, stops]: number[][] = [[], [], []];
  const flags: boolean[] = [];
  const failures = new Float64Array(tracks.length);
  const stretches: Ages['stretches'] = [];
  const gap = meanGap(tracks);
  let [logOldest, logFailureAges] = [-Infinity, 0];
  tracks.forEach((track, place) => {
    const { lengths, ends, blind, sinceNew } = track;
    followAge(track, repair, gap, (run, known) => {
      const unseen = blind ? blind[run] : 0;
      if (lengths[run] <= unseen) return;
      const failed = ends[run] === 'failure';
      const age = Number.isNaN(known) && withFirst && repair.kind === 'minimal' ? sinceNew || 0 : known;
      if (Number.isNaN(age)) {
        if (withFirst && repair.kind === 'renewal') stretches[place] = firstStretch(lengths[0], failed, sinceNew, gap);
        return;
      }
      const logAge = Math.log(age + lengths[run]);
      to.push(logAge);
      flags.push(failed);
      from.push(age + unseen > 0 ? Math.log(age + unseen) : -Infinity);
      if (logAge > logOldest) logOldest = logAge;
      if (!failed) return;
      failures[place]++;
      logFailureAges += logAge;
    });
    stops.push(to.length);
  });
  return {
    to,
    from,
    failed: flags,
    stops,
    failures,
    stretches,
    logOldest: to.length > 0 ? logOldest : 0,
    logFailureAges,
  };
}
