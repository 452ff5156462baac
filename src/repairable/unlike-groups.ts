import { betaAbove } from '../numerics/beta.ts';
import { chiSquareAbove } from '../numerics/chi-square.ts';
import { fitProcess, type ProcessFit } from './fit-process.ts';
import { Process } from './process.ts';
import { pooledSilent, type Track } from './track.ts';
import { RENEWAL } from './virtual-age.ts';

/** The chance allowed of parting two groups that are alike. */
const LEVEL = 0.01;
/** Thousands of failures can prove a difference that is of no use to anyone. */
const TRIFLING = Math.log(1.15);
const FEWEST_FOR_SHAPE = 5;
const SCATTER_LEVEL = 0.1;

/** Some of the given sets of tracks, fitted with a constant failure rate and, where they allow it, with a Weibull life. */
interface Group {
  readonly members: readonly number[];
  readonly tracks: readonly Track[];
  readonly constant: ProcessFit | null;
  readonly weibull: ProcessFit | null;
}

function groupOf(members: readonly number[], all: readonly Track[]): Group {
  const tracks = pooledSilent(all);
  const lives = new Process(tracks, RENEWAL);
  return {
    members,
    tracks,
    constant: fitProcess(new Process(tracks.map(ofUnknownAge), RENEWAL, true), { fixed: true }),
    weibull: lives.failures >= FEWEST_FOR_SHAPE ? fitProcess(lives) : null,
  };
}

/** Under a constant rate the machine's age does not matter, and the likelihood is quicker without it. */
const ofUnknownAge = (track: Track): Track => ({ ...track, sinceNew: Number.NaN });

/**
 * The p-value of the likelihood ratio of `parts` against their `whole`. The ratio is divided by the scatter between the
 * machines within each part, Σ(n − H)²/Σn, so that one bad machine is not mistaken for a bad model.
 */
function ratioTest(parts: readonly ProcessFit[], whole: ProcessFit, degrees: number): number {
  let [ratio, squares, places] = [-2 * whole.logLikelihood, 0, 0];
  for (const { process, point, logLikelihood } of parts) {
    const scatter = process.scatter(point[0], point[1]);
    ratio += 2 * logLikelihood;
    squares += scatter.squares;
    places += scatter.places;
  }
  const apart = (index: number): number => Math.abs(parts[0].point[index] - parts[1].point[index]);
  if (parts.length > 1 && Math.max(apart(0), apart(1)) < TRIFLING) return 1;
  const freedom = places - parts.length;
  const scatter = freedom > 0 ? Math.max(1, (squares * places) / (whole.process.failures * freedom)) : 1;
  const statistic = Math.max(0, ratio / scatter);
  if (scatter === 1 || chiSquareAbove(scatter * freedom, freedom) > SCATTER_LEVEL)
    return chiSquareAbove(statistic, degrees);
  return betaAbove(statistic / (statistic + freedom), degrees / 2, freedom / 2);
}

/** Every member counts in the degrees of freedom, since the two were picked out of them for being far apart. */
function join(one: Group, other: Group): { whole: Group; p: number } {
  const whole = groupOf([...one.members, ...other.members], [...one.tracks, ...other.tracks]);
  const degrees = whole.members.length - 1;
  const rates = [one.constant, other.constant].filter((fit) => fit !== null);
  const byRate = whole.constant && rates.length > 0 ? ratioTest(rates, whole.constant, degrees) : 1;
  const byLife =
    one.weibull && other.weibull && whole.weibull
      ? ratioTest([one.weibull, other.weibull], whole.weibull, 2 * degrees)
      : 1;
  return { whole, p: 2 * Math.min(byRate, byLife) };
}

/**
 * Gathers sets of tracks, such as those of each machine model, into groups that differ. The sets are put in order of
 * failure rate, and the most similar neighbours are joined until all differ. Returns the indices of each group's sets.
 */
export function unlikeGroups(sets: readonly (readonly Track[])[]): (readonly number[])[] {
  if (sets.length < 2) return [[...sets.keys()]];
  const meanLife = ({ constant }: Group): number => constant?.point[0] ?? Number.MAX_VALUE;
  const groups = sets.map((tracks, index) => groupOf([index], tracks)).sort((a, b) => meanLife(a) - meanLife(b));
  const joins = groups.slice(1).map((group, index) => join(groups[index], group));
  while (joins.length > 0) {
    const closest = joins.reduce((best, { p }, index) => (p > joins[best].p ? index : best), 0);
    if (joins[closest].p < LEVEL) break;
    groups.splice(closest, 2, joins[closest].whole);
    joins.splice(closest, 1);
    for (const index of [closest - 1, closest]) if (joins[index]) joins[index] = join(groups[index], groups[index + 1]);
  }
  return groups.map(({ members }) => members.toSorted((a, b) => a - b));
}
