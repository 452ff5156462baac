import { sumOf } from '../base/sum.ts';

/**
 * What ends a run: a failure; a repair that is not counted as one, such as that of a failure mode left out; a planned
 * replacement, which makes the part new; or the end of observation.
 */
export type RunEnd = 'failure' | 'repair' | 'renewal' | 'open';

/** One place for a part on one machine, followed in operating time through runs that each end in one event. */
export interface Track {
  /** When observation began: the time since the machine was new or the part was replaced by plan. NaN if unknown. */
  readonly sinceNew: number;
  /** When observation began: the time since the last repair, or else since new. NaN if unknown. */
  readonly sinceRepair: number;
  /** The last run is `open`, and may have no length. So may the first. */
  readonly lengths: readonly number[];
  readonly ends: readonly RunEnd[];
  /** The opening part of each run that tells nothing of the part's life. None by default. */
  readonly blind?: readonly number[];
  /** How many alike places it stands for. One by default. */
  readonly weight?: number;
}

/** Lives from one repair or renewal to the next. */
export interface TrackLives {
  readonly time: Float64Array;
  /** 1 for those that ended in a failure, and in a planned replacement. */
  readonly failed: Uint8Array;
  readonly planned: Uint8Array;
  /** The age from which each was watched, unless all were from new. */
  readonly entry?: Float64Array;
  /** How many ended in each of those two ways. */
  readonly failures: number;
  readonly renewals: number;
}

/** The lives whose start is known, as if every repair renewed the part. */
export function livesOf(tracks: readonly Track[]): TrackLives {
  const most = sumOf(tracks, ({ lengths }) => lengths.length);
  const [time, failed, planned] = [new Float64Array(most), new Uint8Array(most), new Uint8Array(most)];
  const entry = tracks.some(({ sinceRepair, blind }) => sinceRepair > 0 || blind) ? new Float64Array(most) : undefined;
  let [count, failures, renewals] = [0, 0, 0];
  for (const { sinceRepair, lengths, ends, blind } of tracks) {
    for (let run = Number.isNaN(sinceRepair) ? 1 : 0; run < lengths.length; run++) {
      const before = run === 0 ? sinceRepair : 0;
      const unseen = blind ? blind[run] : 0;
      if (lengths[run] <= unseen) continue;
      time[count] = before + lengths[run];
      failed[count] = Number(ends[run] === 'failure');
      planned[count] = Number(ends[run] === 'renewal');
      if (entry) entry[count] = before + unseen;
      failures += failed[count];
      renewals += planned[count++];
    }
  }
  return {
    time: time.subarray(0, count),
    failed: failed.subarray(0, count),
    planned: planned.subarray(0, count),
    entry: entry?.subarray(0, count),
    failures,
    renewals,
  };
}

/** Whether it was watched for a while before the first repair or renewal on record. */
export const startsMidLife = ({ sinceRepair, lengths }: Track): boolean => Number.isNaN(sinceRepair) && lengths[0] > 0;

type Totals = Readonly<Record<'failure' | 'renewal' | 'time', number>>;

/** Each step of a fit asks for these again, and a large log has a million runs. */
const knownTotals = new WeakMap<readonly Track[], Totals>();

function totalsOf(tracks: readonly Track[]): Totals {
  const known = knownTotals.get(tracks);
  if (known) return known;
  const totals = { failure: 0, renewal: 0, time: 0 };
  for (const { lengths, ends, weight = 1 } of tracks) {
    for (let run = 0; run < lengths.length; run++) {
      totals.time += weight * lengths[run];
      if (ends[run] === 'failure') totals.failure++;
      else if (ends[run] === 'renewal') totals.renewal++;
    }
  }
  knownTotals.set(tracks, totals);
  return totals;
}

export const countEnds = (tracks: readonly Track[], end: 'failure' | 'renewal'): number => totalsOf(tracks)[end];

/** The operating time observed over the failures in it, or over one if there were none. */
export function meanGap(tracks: readonly Track[]): number {
  const { time, failure } = totalsOf(tracks);
  return time / Math.max(1, failure);
}

/** On a machine younger than this share of the mean run, the part has hardly had time to fail. */
const NEARLY_NEW = 0.1;

/** Takes the part of a machine that was nearly new when the log began for the original, so that its age is known. */
export function withOriginals<Kept extends Track>(tracks: readonly Kept[]): readonly Kept[] {
  const mayBeOriginal = ({ sinceNew, sinceRepair }: Track): boolean => sinceNew > 0 && Number.isNaN(sinceRepair);
  if (!tracks.some(mayBeOriginal)) return tracks;
  const failures = Math.max(1, countEnds(tracks, 'failure'));
  const run = (meanGap(tracks) * failures) / (failures + countEnds(tracks, 'renewal'));
  return tracks.map((track) =>
    mayBeOriginal(track) && track.sinceNew < NEARLY_NEW * run ? { ...track, sinceRepair: track.sinceNew } : track,
  );
}

/** The time since a track's last planned replacement, or else since new, at the end of each run. NaN where unknown. */
export function sincePlanned({ sinceNew, lengths, ends }: Track): number[] {
  let time = sinceNew;
  return lengths.map((length, run) => (time = (ends[run - 1] === 'renewal' ? 0 : time) + length));
}

/** Fewer silent places than this cost nothing to keep apart. */
const MANY_SILENT = 60;
const BINS_PER_E = { length: 12, age: 4 };

/** The same evidence in fewer tracks: places where nothing happened are pooled when they are alike in time and age. */
export function pooledSilent(tracks: readonly Track[]): readonly Track[] {
  const silent = tracks.filter(({ lengths }) => lengths.length === 1);
  if (silent.length <= MANY_SILENT) return tracks;
  const pools = new Map<string, { sinceNew: number; sinceRepair: number; length: number; weight: number }>();
  const bin = (value: number, bins: number): number => Math.round(bins * Math.log(value));
  for (const { sinceNew, sinceRepair, lengths, weight = 1 } of silent) {
    const key = `${bin(lengths[0], BINS_PER_E.length)} ${bin(sinceNew, BINS_PER_E.age)} ${bin(sinceRepair, BINS_PER_E.age)}`;
    const pool = pools.get(key) ?? { sinceNew: 0, sinceRepair: 0, length: 0, weight: 0 };
    pools.set(key, pool);
    pool.sinceNew += weight * sinceNew;
    pool.sinceRepair += weight * sinceRepair;
    pool.length += weight * lengths[0];
    pool.weight += weight;
  }
  return [
    ...tracks.filter(({ lengths }) => lengths.length > 1),
    ...[...pools.values()].map(
      ({ sinceNew, sinceRepair, length, weight }): Track => ({
        sinceNew: sinceNew / weight,
        sinceRepair: sinceRepair / weight,
        lengths: [length / weight],
        ends: ['open'],
        weight,
      }),
    ),
  ];
}

const FEWEST_PLACES = 30;

/**
 * About `share` of the evidence, picked without regard to how any run ended: evenly spaced places, and where places
 * are few, evenly spaced runs of each. The other runs still age the part.
 */
export function thinned(tracks: readonly Track[], share: number): readonly Track[] {
  if (share > 0.7) return tracks;
  const ofPlaces = Math.min(1, Math.max(share, FEWEST_PLACES / tracks.length));
  const isPicked = (index: number, part: number): boolean => Math.floor((index + 1) * part) > Math.floor(index * part);
  const places = tracks.filter((_, index) => isPicked(index, ofPlaces));
  if (ofPlaces === share) return places;
  return places.map((track) => ({
    ...track,
    blind: track.lengths.map((length, run) => (isPicked(run, share / ofPlaces) ? (track.blind?.[run] ?? 0) : length)),
  }));
}
