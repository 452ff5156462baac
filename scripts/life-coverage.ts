// Prints the tables of docs/validation.md: how often 90% bounds hold the truth, and how often the tests of fit reject a
// true law. Seeded; it takes about two minutes. Run with: npx tsx scripts/life-coverage.ts
import type { Estimate } from '../src/base/estimate.ts';
import { exponential } from '../src/distributions/exponential.ts';
import type { Law } from '../src/distributions/law.ts';
import { lognormal } from '../src/distributions/lognormal.ts';
import { weibull } from '../src/distributions/weibull.ts';
import { fitResult } from '../src/life/fitting/fit-law.ts';
import type { BoundsMethod } from '../src/life/fitting/fit-options.ts';
import type { Fit } from '../src/life/fitting/fit-result.ts';
import { type LifeSample, lifeSample } from '../src/life/sample/sample.ts';
import { type Random, seededRandom } from '../src/numerics/random.ts';

/** A test of `units` stopped at a number of failures. The gaps between ordered cumulative hazards are exponential. */
function stoppedTest(law: Law, failures: number, units: number, random: Random): LifeSample {
  let hazard = 0;
  const time = Array.from({ length: failures }, (_, failed) => {
    hazard += random.exponential() / (units - failed);
    return law.quantile(-Math.expm1(-hazard));
  });
  const failed = [...time.map(() => true), false];
  return lifeSample({ time: [...time, time[failures - 1]], failed, count: [...time.map(() => 1), units - failures] });
}

const percent = <Item>(items: readonly Item[], holds: (item: Item) => boolean): string =>
  ((100 * items.filter(holds).length) / items.length).toFixed(1);
const covers = ({ lower, upper }: Estimate, truth: number): boolean =>
  (lower ?? -Infinity) <= truth && truth <= (upper ?? Infinity);
const printRow = (...cells: readonly (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);

function printHeader(...cells: readonly string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

function printCoverage(
  law: Law,
  parameter: string,
  bounds: BoundsMethod,
  sizes: readonly number[],
  runs: number,
): void {
  for (const failures of sizes) {
    for (const units of [failures, 20 * failures]) {
      const random = seededRandom(units + failures);
      const fits = Array.from({ length: runs }, (_, seed) =>
        fitResult(stoppedTest(law, failures, units, random), law.distribution, { bounds, seed, resamples: 99 }),
      );
      printRow(
        law.distribution,
        bounds,
        failures,
        units > failures ? '95%' : 'none',
        percent(fits, (fit) => covers(fit.parameters[parameter], law.parameters[parameter])),
        percent(fits, (fit) => covers(fit.mean, law.mean())),
        percent(fits, (fit) => covers(fit.gammaLife[0], law.quantile(0.1))),
        percent(fits, (fit) => Number(fit.gammaLife[0].lower) > law.quantile(0.1)),
        fits[0].warnings.some(({ code }) => code === 'bounds-too-narrow') ? 'yes' : 'no',
      );
    }
  }
}

function printRejections(name: string, draw: (random: Random) => LifeSample): void {
  const random = seededRandom(1);
  const options = { bounds: 'fisher', goodness: true, resamples: 59 } as const;
  const fits = Array.from({ length: 1000 }, (_, run) =>
    fitResult(draw(random), 'weibull', { ...options, seed: run + 2 }),
  );
  const rejections = (['andersonDarling', 'kolmogorovSmirnov', 'pearson'] as const).map((test) => {
    const pOf = (fit: Fit): number[] => [fit.goodness?.[test].p ?? []].flat();
    return percent(fits.flatMap(pOf), (p) => p <= 0.05);
  });
  printRow(name, ...rejections);
}

const LAW = weibull(2, 100);
const hundred = (draw: () => number): number[] => Array.from({ length: 100 }, draw);
const lives = (random: Random): number[] => hundred(() => LAW.quantile(random.uniform()));
const cutAt = (time: readonly number[], limits: readonly number[]): LifeSample =>
  lifeSample({
    time: time.map((age, unit) => Math.min(age, limits[unit])),
    failed: time.map((age, unit) => age <= limits[unit]),
  });

printHeader('Law', 'Bounds', 'Failures', 'Suspended', 'Shape, σ or rate', 'Mean', 'B10', 'B10 overstated', 'Warns');
printCoverage(LAW, 'shape', 'likelihood', [3, 10, 20, 50], 4000);
printCoverage(LAW, 'shape', 'fisher', [3, 10, 20, 50], 4000);
printCoverage(LAW, 'shape', 'bootstrap', [3, 10, 50], 1000);
printCoverage(lognormal(4, 0.7), 'sigma', 'likelihood', [3, 10, 50], 4000);
printCoverage(exponential(0.01), 'rate', 'chi-square', [3, 10, 50], 4000);

printHeader('100 Weibull lives', 'Anderson–Darling', 'Kolmogorov–Smirnov', 'Pearson');
printRejections('Complete', (random) => lifeSample({ time: lives(random) }));
printRejections('Half suspended at one age', (random) =>
  cutAt(
    lives(random),
    hundred(() => LAW.quantile(0.5)),
  ),
);
printRejections('Half suspended at random ages', (random) => cutAt(lives(random), lives(random)));
printRejections('Rounded to a tenth of the scale', (random) =>
  lifeSample({ time: lives(random).map((age) => 10 * Math.max(1, Math.round(age / 10))) }),
);
