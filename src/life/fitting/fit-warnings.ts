import type { Notice } from '../../base/notice.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import { hasStraightPaper } from '../methods/ranks.ts';
import type { Prepared } from '../models/models.ts';
import { isComplete, type LifeSample } from '../sample/sample.ts';
import { earliestEntry } from '../table/table-edges.ts';
import type { BoundsMethod, FitSettings } from './fit-options.ts';
import type { LifeFigures } from './fit-result.ts';
import type { Solution } from './solve-law.ts';

/** Below these many failures the bounds cover the truth markedly less often than they say: see docs/validation.md. */
const ENOUGH_FAILURES: Readonly<Record<BoundsMethod, number>> = {
  'chi-square': 0,
  conditional: 0,
  likelihood: 20,
  fisher: 50,
  bootstrap: 50,
};
const ENOUGH_FOR_ONE_PARAMETER = 5;
const ENOUGH_FOR_FOUR_PARAMETERS = 50;
/** A figure this many times the oldest age rests on the distribution's form more than on the data. */
const FAR = 2;
/** So does one at this many times the share that has failed, or at a share this many times less than one unit. */
const FAR_SHARE = 2.5;
const RARE = 5.01;
const NOTABLE_SHARE = 0.01;

function enoughFailures(bounds: BoundsMethod, free: number): number {
  if (free === 1) return Math.min(ENOUGH_FAILURES[bounds], ENOUGH_FOR_ONE_PARAMETER);
  return free > 3 ? ENOUGH_FOR_FOUR_PARAMETERS : ENOUGH_FAILURES[bounds];
}

function narrowBounds(sample: LifeSample, distribution: Distribution, bounds: BoundsMethod, free: number): Notice[] {
  const bootstrapIsExact = isComplete(sample) && sample.intervals.failures === 0 && hasStraightPaper(distribution);
  const { failures, exactRows, intervals } = sample;
  // Conditional bounds fall short too where no failure has an age, or a lower limit of one.
  const untimed = exactRows === 0 && intervals.from.every((age) => age === 0);
  const enough = enoughFailures(bounds === 'conditional' && untimed ? 'likelihood' : bounds, free);
  if (failures >= enough || (bounds === 'bootstrap' && bootstrapIsExact)) return [];
  return [{ code: 'bounds-too-narrow', failures, bounds }];
}

function farthestFigure({ mean, gammaLife }: LifeFigures, { at, age = 0, assigned = 0 }: FitSettings): number {
  let farthest = Math.max(mean.value ?? 0, assigned, age);
  for (const life of gammaLife) farthest = Math.max(farthest, life.value ?? 0);
  for (const time of at) farthest = Math.max(farthest, age + time);
  return farthest;
}

/** A figure that needs a share failed far above the one reached, or far below one unit of the sample. */
function shareWarnings(law: Law, { units, oldest }: LifeSample, figures: LifeFigures, farthest: number): Notice[] {
  const [observed, share] = [law.unreliability(oldest), law.unreliability(farthest)];
  if (share > FAR_SHARE * observed) return [{ code: 'beyond-observed-share', share, observed }];
  const least = Math.min(...figures.gammaLife.map(({ gamma }) => (100 - gamma) / 100));
  return least * units * RARE < 1 ? [{ code: 'below-observed-share', share: least, units }] : [];
}

export function warningsOf(
  { sample, whole: { oldest, zeros, firstFailure, entered } }: Prepared,
  distribution: Distribution,
  { model, point, bounds }: Solution,
  figures: LifeFigures,
  settings: FitSettings,
): Notice[] {
  const warnings: Notice[] = [];
  if (!model || !bounds) return warnings;
  if (zeros > 0) warnings.push({ code: 'failures-at-zero', count: zeros, before: firstFailure });
  if (settings.bounds && settings.bounds !== bounds) {
    warnings.push({ code: 'bounds-replaced', asked: settings.bounds, used: bounds });
  }
  if (point) warnings.push(...narrowBounds(sample, distribution, bounds, point.length));
  if (figures.mean.reason?.code === 'bound-not-found') warnings.push(figures.mean.reason);
  else if (settings.method !== 'mle' && bounds === 'fisher') warnings.push({ code: 'bounds-borrowed' });
  const farthest = farthestFigure(figures, settings);
  if (farthest > FAR * oldest) warnings.push({ code: 'beyond-observed-ages', time: farthest, oldest });
  else if (point) warnings.push(...shareWarnings(model.law(point), sample, figures, farthest));
  const entry = entered.time.length > 0 && point ? earliestEntry(sample) : 0;
  const unseen = point && entry > 0 ? model.law(point).unreliability(entry) : 0;
  if (unseen > NOTABLE_SHARE) warnings.push({ code: 'before-observed-ages', entry, share: unseen });
  const negative = point && distribution === 'normal' ? model.law(point).unreliability(0) : 0;
  if (negative > NOTABLE_SHARE) warnings.push({ code: 'law-below-zero', share: negative });
  return warnings;
}
