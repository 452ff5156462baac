import { sum, sumOf } from '../base/sum.ts';
import { fitProcess, type ProcessFit } from './fit-process.ts';
import { Process } from './process.ts';
import { meanGap, type RunEnd, type Track } from './track.ts';
import { RENEWAL } from './virtual-age.ts';

/**
 * Takes every failure that comes `within` so long of the one before for a repeat of it. The life runs on through the
 * repeats and is not watched until `within` after the last, so the fit is sound even where some were true failures.
 */
export function withoutRework<Kept extends Track>(tracks: readonly Kept[], within: number): readonly Kept[] {
  if (within === 0) return tracks;
  return tracks.map((track) => {
    const [lengths, blind]: number[][] = [[], []];
    const ends: RunEnd[] = [];
    let repeating = 0;
    track.lengths.forEach((length, run) => {
      const guarded = track.ends[run - 1] === 'failure' ? within : 0;
      if (guarded > 0 && length <= guarded && track.ends[run] === 'failure') {
        repeating += length;
        return;
      }
      lengths.push(repeating + length);
      blind.push(repeating + Math.max(Math.min(guarded, length), track.blind?.[run] ?? 0));
      ends.push(track.ends[run]);
      repeating = 0;
    });
    return { ...track, lengths, ends, blind };
  });
}

/** The watched runs that follow a failure: all their lengths, and those that ended in another failure. */
function runsAfterFailure(tracks: readonly Track[]): { lengths: number[]; delays: number[] } {
  const [lengths, delays]: number[][] = [[], []];
  for (const track of tracks) {
    for (let run = 1; run < track.lengths.length; run++) {
      if (track.ends[run - 1] !== 'failure' || track.blind?.[run]) continue;
      lengths.push(track.lengths[run]);
      if (track.ends[run] === 'failure') delays.push(track.lengths[run]);
    }
  }
  return { lengths, delays };
}

/** The spans that are tried, and the longest that is used, as shares of the mean time between failures. */
const SPANS = [1 / 810, 1 / 270, 1 / 90, 1 / 30, 1 / 10];
const LONGEST = 1 / 6;
/** What 2ℓ must gain to find rework, and then to find more of it. The best of several spans is taken, so both are strict. */
const GAIN = { first: 7, further: 5 };
/** Repeats are taken to have died away after so many of their mean delays. */
const DELAYS = 6;

/**
 * How long after a failure the next one counts as rework; 0 where there is no sign of it. A span has rework if giving
 * its k failures in exposure E a rate of their own, ℓ = k·ln(k/E) − k, fits clearly better than the Weibull distribution
 * of all the lives, and k is over twice what the other lives predict. In a log of whole days, `step` is a day's
 * operating time: orders of one day then stand for the first half step, and every span ends between two steps.
 */
export function reworkSpan(tracks: readonly Track[], step = 0, longest = Infinity, repair = RENEWAL): number {
  const { lengths, delays } = runsAfterFailure(tracks);
  const gap = meanGap(tracks);
  const betweenSteps = (span: number): number => (step > 0 ? step * (Math.floor(span / step) + 0.5) : span);
  const fits = new Map<number, ProcessFit | null>();
  const fitBeyond = (span: number): ProcessFit | null => {
    if (!fits.has(span)) fits.set(span, fitProcess(new Process(withoutRework(tracks, span), repair)));
    return fits.get(span) ?? null;
  };
  const inBand = (from: number, to: number): number[] => delays.filter((delay) => delay > from && delay <= to);
  const gainOf = (from: number, to: number): number => {
    const count = inBand(from, to).length;
    const [all, others] = count > 0 ? [fitBeyond(from), fitBeyond(to)] : [];
    if (!all || !others) return 0;
    const [location, logSpread] = others.point;
    if (count < 2 * (all.process.hazard(location, logSpread) - others.process.hazard(location, logSpread))) return 0;
    const exposure = sumOf(lengths, (length) => Math.max(0, Math.min(length, to) - from));
    return 2 * (others.logLikelihood + count * (Math.log(count / exposure) - 1) - all.logLikelihood);
  };

  const most = Math.min(longest, LONGEST * gap);
  const spans = SPANS.map((share) => betweenSteps(Math.min(most, share * gap)));
  let within = step / 2;
  for (let needed = GAIN.first; ; needed = GAIN.further) {
    const from = within;
    const gains = spans.map((span) => (span > from ? gainOf(from, span) : 0));
    if (Math.max(...gains) < needed) return within;
    const span = spans[gains.indexOf(Math.max(...gains))];
    const repeats = inBand(from, span);
    const reach = from + DELAYS * (sum(repeats) / repeats.length - from);
    within = Math.max(span, betweenSteps(Math.min(most, reach)));
  }
}
