import { finiteOrNull } from '../../base/estimate.ts';
import type { Notices } from '../../base/notice.ts';
import type { Distribution } from '../../distributions/law.ts';
import { seededRandom } from '../../numerics/random.ts';
import { MOST_SIMULATED, MOST_UNITS } from '../bounds/bootstrap.ts';
import { estimateLaw, type PointEstimate } from '../fitting/estimate-law.ts';
import type { FitSettings } from '../fitting/fit-options.ts';
import type { Goodness, TestOfFit } from '../fitting/fit-result.ts';
import { simulator } from '../fitting/simulate.ts';
import { prepare } from '../models/models.ts';
import type { LifeSample } from '../sample/sample.ts';
import { type Distances, distancesOf } from './distances.ts';

export type DistanceTests = Omit<Goodness, 'pearson'>;
type Cause = Notices['test-of-fit-impossible']['cause'];

/** By default simulation stops when this many samples have fitted worse, since the p-value is then plainly not small. */
const ENOUGH_WORSE = { best: 20, other: 10 };
/** Above this many units, by default only the best distribution is tested, and only if it is a simple one. */
const MOST_FOR_EVERY_LAW = 500;
const STATISTICS = ['andersonDarling', 'kolmogorovSmirnov'] as const;

function untested(cause: Cause, observed?: Distances): DistanceTests {
  const test = (name: keyof Distances): TestOfFit => ({
    statistic: finiteOrNull(observed?.[name]),
    p: null,
    reason: { code: 'test-of-fit-impossible', cause },
  });
  return { andersonDarling: test('andersonDarling'), kolmogorovSmirnov: test('kolmogorovSmirnov'), resamples: 0 };
}

/** The distances of simulated samples from their own fits; `null` for one that has no estimate. */
function resampler(
  sample: LifeSample,
  distribution: Distribution,
  { model, point }: PointEstimate,
  settings: FitSettings,
): () => Distances | null {
  const law = model.law(point);
  const offset = Math.max(0, -law.quantile(1e-12));
  const draw = simulator(sample, law, offset);
  const random = seededRandom(settings.seed);
  const shifted = { ...settings, edges: settings.edges?.map((edge) => edge + offset) };
  // These two have a faster or a safer search of their own.
  const near = distribution === 'weibull' || distribution === 'weibull3' ? undefined : point.with(0, point[0] + offset);
  return () => {
    const simulated = draw(random);
    const refit = estimateLaw(prepare(simulated, [distribution]), distribution, shifted, near);
    return 'code' in refit ? null : distancesOf(simulated, refit.model.law(refit.point));
  };
}

/**
 * Anderson–Darling and Kolmogorov–Smirnov with parametric bootstrap p-values: (worse + 1)/(samples + 1), or
 * worse/samples on stopping early (Besag and Clifford). Each sample is censored like the data and fitted anew.
 */
export function distanceTests(
  sample: LifeSample,
  distribution: Distribution,
  estimate: PointEstimate,
  settings: FitSettings,
  isBest: boolean,
): DistanceTests {
  const { resamples } = settings;
  if (sample.intervals.failures > 0) return untested('inspected');
  if (sample.failures <= estimate.point.length) return untested('too-few');
  if (sample.units > (resamples ? MOST_UNITS : MOST_SIMULATED)) return untested('too-large');
  const observed = distancesOf(sample, estimate.model.law(estimate.point));
  if (resamples === 0) return untested('not-asked', observed);
  const costly = !isBest || estimate.point.length > 2;
  if (!resamples && costly && sample.units > MOST_FOR_EVERY_LAW) return untested('too-large', observed);
  const thorough = isBest && estimate.point.length < 3 && sample.units <= MOST_FOR_EVERY_LAW;
  const most = resamples ?? (thorough ? 499 : 99);
  const enough = resamples ? Infinity : ENOUGH_WORSE[isBest ? 'best' : 'other'];
  const next = resampler(sample, distribution, estimate, settings);
  const tallies = STATISTICS.map((name) => ({ name, worse: 0, samples: 0 }));
  const open = (): typeof tallies => tallies.filter(({ worse, samples }) => worse < enough && samples < most);
  for (let tries = 0; open().length > 0; tries++) {
    if (tries > 4 * most) return untested('refits-fail', observed);
    const distances = next();
    for (const tally of distances ? open() : []) {
      tally.samples++;
      if (distances && distances[tally.name] >= observed[tally.name] * (1 - 1e-9)) tally.worse++;
    }
  }
  const [andersonDarling, kolmogorovSmirnov] = tallies.map(({ name, worse, samples }) => ({
    statistic: finiteOrNull(observed[name]),
    p: worse >= enough ? worse / samples : (worse + 1) / (samples + 1),
  }));
  return { andersonDarling, kolmogorovSmirnov, resamples: Math.max(...tallies.map(({ samples }) => samples)) };
}
