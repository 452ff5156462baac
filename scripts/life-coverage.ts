// Prints the tables of docs/validation.md: how often 90% bounds hold the truth, and how often the tests of fit reject a
// true distribution. Seeded; it takes about two minutes. Run with: npx tsx scripts/life-coverage.ts [RUNS] [DESIGN]
import type { Estimate } from '../src/base/estimate.ts';
import type { Law } from '../src/distributions/law.ts';
import { loglogistic } from '../src/distributions/loglogistic.ts';
import { lognormal } from '../src/distributions/lognormal.ts';
import { normal } from '../src/distributions/normal.ts';
import { weibull } from '../src/distributions/weibull.ts';
import { fitResult } from '../src/life/fitting/fit-law.ts';
import type { BoundsMethod } from '../src/life/fitting/fit-options.ts';
import type { Fit } from '../src/life/fitting/fit-result.ts';
import { type LifeSample, lifeSample } from '../src/life/sample/sample.ts';
import { type Random, seededRandom } from '../src/numerics/random.ts';

const [RUNS, ONLY] = [Number(process.argv[2] ?? 600), process.argv[3] ?? ''];

type Design = (law: Law, random: Random) => LifeSample;

const livesOf = (law: Law, units: number, random: Random): number[] =>
  Array.from({ length: units }, () => law.quantile(random.uniform()));
const cutAt = (time: readonly number[], limits: readonly number[], entry?: readonly number[]): LifeSample =>
  lifeSample({
    time: time.map((age, unit) => Math.min(age, limits[unit])),
    failed: time.map((age, unit) => age <= limits[unit]),
    entry,
  });
const stopped =
  (units: number, limit: (law: Law, lives: readonly number[], random: Random) => number): Design =>
  (law, random) => {
    const lives = livesOf(law, units, random);
    return cutAt(
      lives,
      lives.map(() => limit(law, lives, random)),
    );
  };

/** Each unit is inspected at the ages by which these shares fail. */
const inspected =
  (units: number, shares: (random: Random) => readonly number[]): Design =>
  (law, random) => {
    const rows = livesOf(law, units, random).map((life) => {
      const ages = shares(random).map(law.quantile);
      return [ages.findLast((age) => age < life) ?? 0, ages.find((age) => age >= life) ?? Number.NaN];
    });
    return lifeSample({ from: rows.map(([from]) => from), to: rows.map(([, to]) => to) });
  };

/** The first `late` units are of mixed ages when observation begins. It lasts for this part of the median life. */
const entering =
  (units: number, late: number, part: number): Design =>
  (law, random) => {
    const entry = Array.from({ length: units }, (_, unit) => (unit < late ? law.quantile(0.6 * random.uniform()) : 0));
    const lives = entry.map((age) => law.quantile(1 - law.reliability(age) * random.uniform()));
    return cutAt(
      lives,
      entry.map((age) => age + part * law.quantile(0.5)),
      entry,
    );
  };

const DESIGNS: Readonly<Record<string, Design>> = {
  '3 units, all failed': stopped(3, () => Infinity),
  '40, stopped at the 3rd failure': stopped(40, (_, lives) => lives.toSorted((one, other) => one - other)[2]),
  '10, stopped at the median age': stopped(10, (law) => law.quantile(0.5)),
  '100, stopped when 5% should fail': stopped(100, (law) => law.quantile(0.05)),
  '30 of mixed ages': stopped(30, (law, _, random) => law.quantile(0.5) * random.uniform()),
  '10, inspected 6 times': inspected(10, () => [0.05, 0.15, 0.3, 0.5, 0.7, 0.9]),
  '60, inspected 4 times until 12% fail': inspected(60, () => [0.02, 0.05, 0.08, 0.12]),
  '30, each inspected once': inspected(30, (random) => [0.8 * random.uniform()]),
  '12, half entered late': entering(12, 6, 0.7),
  '20, all entered late': entering(20, 20, 0.3),
};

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

/** The percent of runs that held the spread, that held B10, and that overstated it; then those that warned of it. */
function coverage(law: Law, design: Design, bounds?: BoundsMethod): string {
  const random = seededRandom(1);
  const spread = ['shape', 'sigma', 'sd'].find((name) => name in law.parameters) ?? 'rate';
  const fits: Fit[] = [];
  while (fits.length < RUNS) {
    const sample = design(law, random);
    const fit = sample.failures > 1 && fitResult(sample, law.distribution, { bounds, resamples: 99 });
    if (fit && fit.status === 'estimated') fits.push(fit);
  }
  const warned = percent(fits, ({ warnings }) => warnings.some(({ code }) => code === 'bounds-too-narrow'));
  return [
    percent(fits, (fit) => covers(fit.parameters[spread], law.parameters[spread])),
    percent(fits, (fit) => covers(fit.gammaLife[0], law.quantile(0.1))),
    percent(fits, (fit) => (fit.gammaLife[0].lower ?? -Infinity) > law.quantile(0.1)) +
      (Number(warned) > 50 ? ' †' : ''),
  ].join(' / ');
}

function printRejections(name: string, draw: (random: Random) => LifeSample): void {
  if (!name.includes(ONLY)) return;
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

const FAMILIES = [LAW, lognormal(4, 1), loglogistic(3, 100), normal(100, 15)];
printHeader('Units', 'Weibull', 'Lognormal', 'Log-logistic', 'Normal', 'Weibull, `likelihood`');
for (const [name, design] of Object.entries(DESIGNS))
  if (name.includes(ONLY))
    printRow(name, ...FAMILIES.map((law) => coverage(law, design)), coverage(LAW, design, 'likelihood'));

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
printRejections('Given as the middles of unequal classes', (random) => {
  const edges = [0, 30, 50, 70, 90, 110, 140, 180, 240, 400];
  const middle = (age: number, next = edges.findIndex((edge) => edge >= age)): number =>
    (edges[next - 1] + edges[next]) / 2;
  return lifeSample({ time: lives(random).map((age) => middle(age)) });
});
